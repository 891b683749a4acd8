package org.ringarray.ui.editor;

import java.util.concurrent.CancellationException;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.handlers.HandlerUtil;
import org.ringarray.model.design.Design;
import org.ringarray.model.quantity.Unit;
import org.ringarray.operations.units.ConversionRequest;
import org.ringarray.ui.ErrorDialogs;
import org.ringarray.ui.Jobs;
import org.ringarray.ui.session.DesignSession;

/** Restates the lengths of the active editor's design in a unit, as one undoable step. */
public final class ConvertHandler extends AbstractHandler {
  private static final String UNIT = "org.ringarray.ui.convert.unit";
  private static final String TITLE = "Convert Lengths";

  @Override
  public Object execute(ExecutionEvent event) {
    Unit unit = ConversionRequest.lengthUnit(event.getParameter(UNIT));
    DesignSession.activeIn(HandlerUtil.getActiveWorkbenchWindow(event).getActivePage())
        .ifPresent(session -> convert(session, unit));
    return null;
  }

  private static void convert(DesignSession session, Unit unit) {
    Design design = session.upToDate();
    Design converted;
    try {
      converted = Jobs.waitFor(new ConversionRequest(design, unit)::run);
    } catch (CancellationException e) {
      return;
    } catch (RuntimeException e) {
      ErrorDialogs.show(TITLE, e);
      return;
    }
    // The user cannot type meanwhile, but the editor follows its file on disk.
    if (session.content().text().equals(design.text())) {
      session.replaceText(TITLE, converted.text());
    } else {
      ErrorDialogs.show(TITLE, "The design changed meanwhile. Convert it again.");
    }
  }
}

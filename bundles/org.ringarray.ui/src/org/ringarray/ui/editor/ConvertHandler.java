package org.ringarray.ui.editor;

import java.lang.reflect.InvocationTargetException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;
import org.ringarray.model.design.Design;
import org.ringarray.model.quantity.Unit;
import org.ringarray.operations.units.ConversionRequest;
import org.ringarray.ui.ErrorDialogs;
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
    AtomicReference<Design> converted = new AtomicReference<>();
    try {
      PlatformUI.getWorkbench()
          .getProgressService()
          .busyCursorWhile(
              monitor ->
                  converted.set(new ConversionRequest(design, unit).run(monitor::isCanceled)));
    } catch (InvocationTargetException e) {
      if (!(e.getCause() instanceof CancellationException)) {
        ErrorDialogs.show(TITLE, e.getCause() instanceof Exception cause ? cause : e);
      }
      return;
    } catch (InterruptedException cancelled) {
      return;
    }
    // The user cannot type meanwhile, but the editor follows its file on disk.
    if (session.content().text().equals(design.text())) {
      session.replaceText(TITLE, converted.get().text());
    } else {
      ErrorDialogs.show(TITLE, "The design changed meanwhile. Convert it again.");
    }
  }
}

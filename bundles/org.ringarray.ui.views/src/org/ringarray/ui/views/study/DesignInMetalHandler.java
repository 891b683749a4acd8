package org.ringarray.ui.views.study;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.ringarray.operations.study.Proposals;

/** Fills in the search of metal for the active design, for the user to run. */
public final class DesignInMetalHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    try {
      StudyFixes.propose(
          Proposals::inMetal, HandlerUtil.getActiveWorkbenchWindow(event).getActivePage());
    } catch (PartInitException e) {
      throw new ExecutionException("Cannot open the Studies view", e);
    }
    return null;
  }
}

package org.ringarray.ui.editor;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.handlers.HandlerUtil;

/** Makes every ideal aperture of the active editor's design metal. */
public final class MakeMetalHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    if (HandlerUtil.getActiveWorkbenchWindow(event).getActivePage().getActiveEditor()
        instanceof DesignEditor editor) {
      editor.showDesignPage().makeAllMetal();
    }
    return null;
  }
}

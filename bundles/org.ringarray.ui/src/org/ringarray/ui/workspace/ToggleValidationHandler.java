package org.ringarray.ui.workspace;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.ringarray.ui.ErrorDialogs;

/** Gives the selected project the {@link DesignNature}, or takes it away. */
public final class ToggleValidationHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    Object selected = HandlerUtil.getCurrentStructuredSelection(event).getFirstElement();
    IProject project = Adapters.adapt(selected, IProject.class);
    try {
      if (project != null) {
        DesignNature.enable(project, !project.hasNature(DesignNature.ID));
      }
    } catch (CoreException e) {
      ErrorDialogs.show("Cannot configure " + project.getName(), e);
    }
    return null;
  }
}

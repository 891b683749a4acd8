package org.ringarray.ui.workspace;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.ringarray.ui.ErrorDialogs;

/** A marker's remedy, which opens the design and goes on in its editor. */
public record MarkerFix(String label, IFile file, Step step) implements IMarkerResolution {
  /** What follows the opening. */
  public interface Step {
    void run(IEditorPart editor) throws CoreException;
  }

  @Override
  public String getLabel() {
    return label;
  }

  @Override
  public void run(IMarker marker) {
    try {
      IWorkbenchPage page = PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
      step.run(DesignOpener.open(page, file));
    } catch (CoreException e) {
      ErrorDialogs.show("Cannot open " + file.getName(), e);
    }
  }
}

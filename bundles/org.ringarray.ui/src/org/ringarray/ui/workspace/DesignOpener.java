package org.ringarray.ui.workspace;

import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.ISetSelectionTarget;

/** Opens a file in the design editor, and shows its place in the Project Explorer. */
public final class DesignOpener {
  public static final String EDITOR_ID = "org.ringarray.ui.editor";

  private DesignOpener() {}

  public static IEditorPart open(IWorkbenchPage page, Path path) throws CoreException {
    return open(page, ExternalFiles.inWorkspace(path));
  }

  public static IEditorPart open(IWorkbenchPage page, IFile file) throws CoreException {
    if (page.findView(IPageLayout.ID_PROJECT_EXPLORER) instanceof ISetSelectionTarget explorer) {
      explorer.selectReveal(new StructuredSelection(file));
    }
    return IDE.openEditor(page, file, EDITOR_ID);
  }
}

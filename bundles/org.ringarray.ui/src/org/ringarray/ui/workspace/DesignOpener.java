package org.ringarray.ui.workspace;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.ringarray.model.file.DesignFiles;
import org.ringarray.ui.session.DesignSession;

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

  /** The design file under a command's pop-up menu; without a design editor, the selected one. */
  public static Optional<IFile> pointedAt(ExecutionEvent event) {
    IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindow(event).getActivePage();
    ISelection pointedAt = HandlerUtil.getActiveMenuSelection(event);
    if (pointedAt == null && DesignSession.activeIn(page).isEmpty()) {
      pointedAt = HandlerUtil.getCurrentSelection(event);
    }
    return pointedAt instanceof IStructuredSelection selection
            && selection.getFirstElement() instanceof IFile file
            && DesignFiles.isDesign(file.getName())
        ? Optional.of(file)
        : Optional.empty();
  }
}

package org.ringarray.ui.git;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.ringarray.base.UserException;
import org.ringarray.ui.Controls;
import org.ringarray.ui.ErrorDialogs;
import org.ringarray.ui.session.DesignSession;
import org.ringarray.ui.workspace.DesignOpener;

/**
 * A command on the file of the design under the pop-up menu, which it opens, or else the editor's.
 */
abstract class GitHandler extends AbstractHandler {

  private final String failure;

  GitHandler(String failure) {
    this.failure = failure;
  }

  abstract void run(IEditorPart editor, Path file) throws IOException, CoreException;

  @Override
  public final Object execute(ExecutionEvent event) {
    IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindow(event).getActivePage();
    Optional<IFile> pointedAt = DesignOpener.pointedAt(event);
    try {
      if (pointedAt.isPresent()) {
        DesignOpener.open(page, pointedAt.get());
      }
      Path file =
          DesignSession.activeIn(page)
              .flatMap(DesignSession::file)
              .orElseThrow(
                  () ->
                      new UserException(
                          "this design is not in a folder on a local disk; save it in one"));
      run(page.getActiveEditor(), file);
    } catch (CancellationException e) {
      // The user has stopped it, and needs no word of that.
    } catch (IOException | CoreException | UserException e) {
      ErrorDialogs.show(failure, e);
    }
    return null;
  }

  static boolean agrees(Shell shell, String title, String question, String button) {
    return Controls.ask(shell, title, question, button, IDialogConstants.CANCEL_LABEL) == 0;
  }
}

package org.ringarray.ui.export;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.ringarray.model.design.Design;
import org.ringarray.report.document.Export;
import org.ringarray.ui.ErrorDialogs;
import org.ringarray.ui.Jobs;
import org.ringarray.ui.WidgetText;
import org.ringarray.ui.session.DesignSession;
import org.ringarray.ui.workspace.DesignMarkers;
import org.ringarray.ui.workspace.DesignOpener;

/** Exports the design under the pop-up menu, or else the active editor's, saved or not. */
public final class ExportHandler extends AbstractHandler {
  static final String COMMAND = "org.ringarray.ui.export";
  static final String KIND = "org.ringarray.ui.export.kind";

  private String lastFolder;

  @Override
  public Object execute(ExecutionEvent event) {
    Export export = Export.valueOf(event.getParameter(KIND));
    Shell shell = HandlerUtil.getActiveShell(event);
    designOf(event)
        .filter(design -> isWanted(shell, export, design))
        .ifPresent(design -> ask(shell, export, design));
    return null;
  }

  private static Optional<Design> designOf(ExecutionEvent event) {
    IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindow(event).getActivePage();
    return DesignOpener.pointedAt(event)
        .filter(file -> file.getLocation() != null)
        .map(file -> Jobs.compute(() -> DesignMarkers.designOf(file)))
        .or(() -> DesignSession.activeIn(page).map(DesignSession::upToDate));
  }

  private static boolean isWanted(Shell shell, Export export, Design design) {
    if (design.isValid()) {
      return true;
    }
    String problem = "The design has an error: " + design.errors().get(0).message() + ".";
    if (design.antenna().isEmpty()) {
      ErrorDialogs.show(export.label(), problem);
      return false;
    }
    return MessageDialog.openQuestion(
        shell, export.label(), WidgetText.literal(problem) + "\n\nWrite the file all the same?");
  }

  private void ask(Shell shell, Export export, Design design) {
    FileDialog dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setText(export.label());
    dialog.setFilterExtensions("*." + export.extension());
    dialog.setFileName(export.fileName(design));
    dialog.setOverwrite(true);
    dialog.setFilterPath(
        lastFolder != null
            ? lastFolder
            : design.file().map(file -> file.getParent().toString()).orElse(null));
    String chosen = dialog.open();
    if (chosen != null) {
      lastFolder = dialog.getFilterPath();
      new ExportJob(export, design, Path.of(chosen)).schedule();
    }
  }
}

package org.ringarray.ui.export;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.ringarray.model.design.Design;
import org.ringarray.model.file.DesignFiles;
import org.ringarray.report.document.Export;
import org.ringarray.ui.ErrorDialogs;
import org.ringarray.ui.Jobs;
import org.ringarray.ui.WidgetText;
import org.ringarray.ui.session.DesignSession;
import org.ringarray.ui.workspace.DesignMarkers;
import org.ringarray.ui.workspace.DesignOpener;

/**
 * Exports the design under the pop-up menu, or else the active editor's, saved or not. Several
 * selected designs go into one report.
 */
public final class ExportHandler extends AbstractHandler {
  static final String COMMAND = "org.ringarray.ui.export";
  static final String KIND = "org.ringarray.ui.export.kind";

  private String lastFolder;

  @Override
  public Object execute(ExecutionEvent event) {
    Export export = Export.valueOf(event.getParameter(KIND));
    Shell shell = HandlerUtil.getActiveShell(event);
    List<Design> designs = export.group() == Export.Group.REPORT ? selected(event) : List.of();
    if (designs.isEmpty()) {
      designs = designOf(event).stream().toList();
    }
    if (!designs.isEmpty() && designs.stream().allMatch(it -> isWanted(shell, export, it))) {
      ask(shell, export, designs.get(0), designs.subList(1, designs.size()));
    }
    return null;
  }

  /** Empty unless the selection has several design files. */
  static List<IFile> several(ISelection selection) {
    List<IFile> files =
        Stream.of(selection instanceof IStructuredSelection items ? items.toArray() : new Object[0])
            .filter(IFile.class::isInstance)
            .map(IFile.class::cast)
            .filter(file -> DesignFiles.isDesign(file.getName()) && file.getLocation() != null)
            .toList();
    return files.size() > 1 ? files : List.of();
  }

  /** The report is of the first: the active editor's, if that is among them. */
  private static List<Design> selected(ExecutionEvent event) {
    IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindow(event).getActivePage();
    Optional<Path> edited = DesignSession.activeIn(page).flatMap(DesignSession::file);
    return several(page.getSelection()).stream()
        .map(file -> Jobs.compute(() -> DesignMarkers.designOf(file)))
        .sorted(Comparator.comparing(design -> !design.file().equals(edited)))
        .toList();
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
    String problem = design.title() + " has an error: " + design.errors().get(0).message() + ".";
    if (design.antenna().isEmpty()) {
      ErrorDialogs.show(export.label(), problem);
      return false;
    }
    return MessageDialog.openQuestion(
        shell, export.label(), WidgetText.literal(problem) + "\n\nWrite the file all the same?");
  }

  private void ask(Shell shell, Export export, Design design, List<Design> variants) {
    FileDialog dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setText(
        export.label() + (variants.isEmpty() ? "" : ": " + design.title() + " and its variants"));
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
      new ExportJob(export, design, variants, Path.of(chosen)).schedule();
    }
  }
}

package org.ringarray.ui.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.ringarray.base.UserException;
import org.ringarray.model.design.Design;
import org.ringarray.operations.git.Variant;
import org.ringarray.report.document.Export;
import org.ringarray.ui.ErrorDialogs;
import org.ringarray.ui.UiThread;
import org.ringarray.ui.WidgetText;
import org.ringarray.ui.storage.WorkspaceFiles;

/** Writes a report or an export in the background, and then says where it is. */
public final class ExportJob extends Job {
  private final Export export;
  private final Design design;
  private final List<Design> variants;
  private final Path target;

  public ExportJob(Export export, Design design, Path target) {
    this(export, design, List.of(), target);
  }

  public ExportJob(Export export, Design design, List<Design> variants, Path target) {
    super("Writing " + target.getFileName());
    this.export = export;
    this.design = design;
    this.variants = List.copyOf(variants);
    this.target = target;
    setUser(true);
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    monitor.beginTask(getName(), IProgressMonitor.UNKNOWN);
    try {
      List<Variant> others =
          variants.stream().map(it -> Variant.of(it, monitor::isCanceled)).toList();
      List<Path> files = export.write(design, others, target, monitor::isCanceled);
      files.forEach(WorkspaceFiles::refresh);
      List<String> notes = export.notes(design);
      UiThread.later(() -> announce(files, notes));
    } catch (IOException | UserException e) {
      ErrorDialogs.show("Cannot write " + target.getFileName(), e);
    } catch (CancellationException e) {
      return Status.CANCEL_STATUS;
    }
    return Status.OK_STATUS;
  }

  private void announce(List<Path> files, List<String> notes) {
    Path last = files.get(files.size() - 1);
    Shell shell = PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
    String text =
        WidgetText.literal(
            Stream.concat(files.stream().map(it -> "Wrote " + it), notes.stream())
                .collect(Collectors.joining("\n")));
    int kind = MessageDialog.INFORMATION;
    int answer = new MessageDialog(shell, export.label(), null, text, kind, 0, "OK", "Open").open();
    if (answer == 1 && !Program.launch(last.toString())) {
      ErrorDialogs.show(
          "Cannot open " + last.getFileName(),
          "This system has no program for ." + export.extension() + " files.");
    }
  }
}

package org.ringarray.ui.export;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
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
import org.ringarray.formats.io.AtomicFiles;
import org.ringarray.formats.io.AtomicFiles.Content;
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
      Map<Path, Content> contents = export.files(design, others, target, monitor::isCanceled);
      List<Path> files = List.copyOf(contents.keySet());
      if (!mayReplace(files)) {
        return Status.CANCEL_STATUS;
      }
      AtomicFiles.write(contents);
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

  /** The file dialog has asked only about the name that was typed. */
  private boolean mayReplace(List<Path> files) {
    List<String> taken =
        files.stream()
            .filter(it -> !it.equals(target) && Files.exists(it))
            .map(Path::toString)
            .toList();
    if (taken.isEmpty()) {
      return true;
    }
    Stream<String> question =
        Stream.concat(Stream.of("This export would replace:"), taken.stream());
    return PlatformUI.getWorkbench()
        .getDisplay()
        .syncCall(() -> chooses(MessageDialog.WARNING, question, "Cancel", "Replace"));
  }

  private boolean chooses(int kind, Stream<String> lines, String usual, String other) {
    Shell shell = PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
    String text = WidgetText.literal(lines.collect(Collectors.joining("\n")));
    return new MessageDialog(shell, export.label(), null, text, kind, 0, usual, other).open() == 1;
  }

  private void announce(List<Path> files, List<String> notes) {
    Path last = files.get(files.size() - 1);
    Stream<String> lines = Stream.concat(files.stream().map(it -> "Wrote " + it), notes.stream());
    if (chooses(MessageDialog.INFORMATION, lines, "OK", "Open")
        && !Program.launch(last.toString())) {
      ErrorDialogs.show(
          "Cannot open " + last.getFileName(),
          "This system has no program for ." + export.extension() + " files.");
    }
  }
}

package org.ringarray.ui.plot;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.ringarray.charts.paint.ChartFormat;
import org.ringarray.formats.io.AtomicFiles;
import org.ringarray.ui.ErrorDialogs;
import org.ringarray.ui.WidgetText;
import org.ringarray.ui.storage.WorkspaceFiles;

/** Asks where a picture or a table goes, and writes it there. */
final class FileExports {
  private static String lastFolder;

  private FileExports() {}

  /** A file whose name ends as one of the formats does; empty if the user cancels. */
  static Optional<Path> choose(Shell shell, String title, ChartFormat... formats) {
    List<ChartFormat> offered = List.of(formats);
    FileDialog dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setText("Export");
    dialog.setOverwrite(true);
    dialog.setFilterPath(lastFolder);
    dialog.setFilterExtensions(offered.stream().map(f -> "*" + ending(f)).toArray(String[]::new));
    dialog.setFileName(
        title.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]+", " ").strip().replace(' ', '-'));
    String name = dialog.open();
    if (name == null) {
      return Optional.empty();
    }
    lastFolder = dialog.getFilterPath();
    ChartFormat filtered = offered.get(Math.max(0, dialog.getFilterIndex()));
    Optional<ChartFormat> named = ChartFormat.of(Path.of(name)).filter(offered::contains);
    // GTK proposes the first format's ending, and leaves it there when another filter is chosen.
    if (named.isPresent() && (named.get() == filtered || named.get() != offered.get(0))) {
      return Optional.of(Path.of(name));
    }
    String stem = name.substring(0, name.length() - named.map(f -> ending(f).length()).orElse(0));
    Path file = Path.of(stem + ending(filtered));
    String question = WidgetText.literal(file + " exists. Replace it?");
    return Files.exists(file) && !MessageDialog.openQuestion(shell, "Export", question)
        ? Optional.empty()
        : Optional.of(file);
  }

  /** Makes the content in a job, and writes it whole or not at all. */
  static void write(Path file, Supplier<byte[]> content) {
    ICoreRunnable work =
        monitor -> {
          try {
            AtomicFiles.write(file, content.get());
            WorkspaceFiles.refresh(file);
          } catch (IOException e) {
            ErrorDialogs.show("Nothing was exported", e);
          }
        };
    Job.create("Exporting " + file.getFileName(), work).schedule();
  }

  private static String ending(ChartFormat format) {
    return "." + format.name().toLowerCase(Locale.ROOT);
  }
}

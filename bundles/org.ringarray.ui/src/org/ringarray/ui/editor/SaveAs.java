package org.ringarray.ui.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.ringarray.model.file.DesignFiles;
import org.ringarray.ui.session.DesignSession;

/** Asks for a new name anywhere on the disk, inside the workspace or not. */
final class SaveAs {
  private SaveAs() {}

  static Optional<Path> ask(Shell shell, DesignSession session) {
    FileDialog dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setText("Save Design As");
    dialog.setFilterExtensions("*" + DesignFiles.EXTENSION);
    dialog.setFileName(session.fileName());
    dialog.setOverwrite(true);
    session.file().ifPresent(file -> dialog.setFilterPath(file.getParent().toString()));
    return Optional.ofNullable(dialog.open()).map(SaveAs::withExtension);
  }

  /** The dialog has asked about the name as typed, so a longer one must not overwrite a file. */
  private static Path withExtension(String name) {
    Path completed = Path.of(name + DesignFiles.EXTENSION);
    return DesignFiles.isDesign(name) || Files.exists(completed) ? Path.of(name) : completed;
  }
}

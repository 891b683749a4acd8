package org.ringarray.ui.refactor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ui.PlatformUI;
import org.ringarray.model.file.DesignText;
import org.ringarray.model.file.LinkedPaths;
import org.ringarray.ui.ErrorDialogs;
import org.ringarray.ui.storage.FileLink;
import org.ringarray.ui.storage.WorkspaceFiles;

/**
 * Changes the names of a design's linked files, on disk and in its editor alike, so that unsaved
 * edits stay unsaved. It runs after a move, and is undone before the move is.
 */
final class Relink extends Change {
  private final IFile design;
  private final List<Path> locations;
  private final Map<String, String> names;

  /** The locations are the old and the new one, since an editor takes a moment to follow. */
  Relink(IFile design, List<Path> locations, Map<String, String> names) {
    this.design = design;
    this.locations = locations;
    this.names = names;
  }

  @Override
  public String getName() {
    return design.getName()
        + ": "
        + names.entrySet().stream()
            .map(name -> name.getKey() + " → " + name.getValue())
            .collect(Collectors.joining(", "));
  }

  @Override
  public Object getModifiedElement() {
    return design;
  }

  @Override
  public void initializeValidationData(IProgressMonitor monitor) {}

  /** Other edits do no harm, as only the names are replaced. */
  @Override
  public RefactoringStatus isValid(IProgressMonitor monitor) {
    return new RefactoringStatus();
  }

  @Override
  public Change perform(IProgressMonitor monitor) {
    try {
      WorkspaceFiles.keepInHistory(design);
      // In one turn of the UI thread, or the editor would take the write for someone else's.
      PlatformUI.getWorkbench().getDisplay().syncCall(this::write);
      WorkspaceFiles.refresh(design);
    } catch (IOException e) {
      // The move has happened, and the other designs must still follow it.
      ErrorDialogs.show(
          "Cannot update " + design.getName(),
          e.getMessage() + ". Change its links by hand. " + getName());
    }
    Map<String, String> back = new LinkedHashMap<>();
    names.forEach((old, fresh) -> back.putIfAbsent(fresh, old));
    return new Relink(design, locations, back);
  }

  private Void write() throws IOException {
    DesignText old = DesignText.read(WorkspaceFiles.pathOf(design));
    String text = LinkedPaths.rename(old.text(), names);
    if (!text.equals(old.text())) {
      old.withText(text).write(WorkspaceFiles.pathOf(design));
    }
    Designs.withEditors(locations, editor -> editor.getAdapter(FileLink.class).relinked(names));
    return null;
  }
}

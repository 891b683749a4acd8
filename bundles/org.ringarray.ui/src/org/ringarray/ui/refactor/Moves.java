package org.ringarray.ui.refactor;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.ringarray.model.file.LinkedPaths;

/** The files, folders and projects that one command renames or moves. */
final class Moves {
  private final Map<IPath, IPath> inWorkspace = new HashMap<>();
  private final Map<Path, Path> onDisk = new HashMap<>();

  void add(IResource resource, IContainer parent, String name) {
    inWorkspace.put(resource.getFullPath(), parent.getFullPath().append(name));
    IPath from = resource.getLocation();
    // Of a link, and of a project that lies elsewhere, only the name in the workspace changes.
    boolean stays =
        from == null
            || resource.isLinked()
            || resource instanceof IProject
                && !from.equals(parent.getLocation().append(resource.getName()));
    if (!stays && parent.getLocation() != null) {
      onDisk.put(from.toPath(), parent.getLocation().append(name).toPath());
    }
  }

  /** What must follow the moves; null if no link would break. */
  Change relinking() throws CoreException {
    CompositeChange all = new CompositeChange("Update the links of designs");
    Set<Path> seen = new HashSet<>();
    for (IFile design : Designs.all()) {
      Path old = design.getLocation().toPath();
      Map<String, String> names =
          LinkedPaths.changes(
              Designs.linksOf(design), old.getParent(), moved(old).getParent(), this::moved);
      // Nested projects show one file twice.
      if (!names.isEmpty() && seen.add(old)) {
        all.add(new Relink(moved(design), List.of(old, moved(old)), names));
      }
    }
    return all.getChildren().length == 0 ? null : all;
  }

  private Path moved(Path file) {
    return onDisk.entrySet().stream()
        .filter(move -> file.startsWith(move.getKey()))
        .map(move -> move.getValue().resolve(move.getKey().relativize(file)))
        .findAny()
        .orElse(file);
  }

  private IFile moved(IFile file) {
    IPath path = file.getFullPath();
    return inWorkspace.entrySet().stream()
        .filter(move -> move.getKey().isPrefixOf(path))
        .map(move -> move.getValue().append(path.makeRelativeTo(move.getKey())))
        .map(file.getWorkspace().getRoot()::getFile)
        .findAny()
        .orElse(file);
  }
}

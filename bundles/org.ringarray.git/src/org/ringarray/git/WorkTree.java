package org.ringarray.git;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.ringarray.base.UserException;

/** The folder that a Git repository keeps. Finding it needs no JGit, which is slow to load. */
public record WorkTree(Path root) {
  /** The innermost one around a file or folder, which need not exist. */
  public static Optional<WorkTree> around(Path file) {
    for (Path folder = real(file); folder != null; folder = folder.getParent()) {
      Path git = folder.resolve(".git");
      if (Files.isRegularFile(git) || Files.exists(git.resolve("HEAD"))) {
        return Optional.of(new WorkTree(folder));
      }
    }
    return Optional.empty();
  }

  public static WorkTree require(Path file) {
    return around(file)
        .orElseThrow(
            () ->
                new UserException(
                    file
                        + " is not in a Git repository; create one with 'git init', or with Design > Commit in the workbench"));
  }

  /** Git's name for the file that a path leads to. */
  public String nameOf(Path file) {
    return name(real(file));
  }

  /** Whether the file is in this work tree, and not in another one inside it. */
  public boolean holds(Path file) {
    return around(file).equals(Optional.of(this));
  }

  /** Git's name for the first symbolic link in this work tree that the path passes through. */
  public Optional<String> linkOnTheWayTo(Path file) {
    Path link = null;
    for (Path step = file.normalize();
        step.startsWith(root) && !step.equals(root);
        step = step.getParent()) {
      link = Files.isSymbolicLink(step) ? step : link;
    }
    return Optional.ofNullable(link).map(this::name);
  }

  private String name(Path file) {
    return root.relativize(file).toString().replace(File.separatorChar, '/');
  }

  /** Without symbolic links, as far as the path exists. */
  static Path real(Path file) {
    Path absolute = file.toAbsolutePath();
    try {
      return absolute.toRealPath();
    } catch (IOException e) {
      Path folder = absolute.getParent();
      return folder == null ? absolute : real(folder).resolve(absolute.getFileName()).normalize();
    }
  }
}

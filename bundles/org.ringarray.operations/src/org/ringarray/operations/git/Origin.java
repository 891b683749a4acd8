package org.ringarray.operations.git;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import org.ringarray.base.Monitor;
import org.ringarray.git.Commit;
import org.ringarray.git.WorkTree;
import org.ringarray.model.design.Design;

/**
 * Where a design comes from. It names no path, so every clone gives the same.
 *
 * @param commit the last that changed the design or a file that it links to; later commits of other
 *     files, such as its report, do not count
 */
public record Origin(Optional<Commit> commit, Set<Remark> remarks) {
  /** Why there is no commit, or why the commit does not tell all. */
  public enum Remark {
    NO_REPOSITORY,
    UNTRACKED,
    UNREADABLE,
    FILE_DIFFERS,
    UNSAVED_TEXT_DIFFERS,
    LINKED_FILE_DIFFERS,
    LINKED_FILE_OUTSIDE,
    /** The commit is the oldest of a shallow clone, and the change may be older. */
    SHALLOW
  }

  public Origin {
    remarks = Collections.unmodifiableSet(new TreeSet<>(remarks));
  }

  /** Of a file, or of its editor's text. Whatever is wrong with the repository is a remark. */
  public static Origin of(Design design, Monitor monitor) {
    Optional<Path> file = design.file().filter(it -> WorkTree.around(it).isPresent());
    if (file.isEmpty()) {
      return without(Remark.NO_REPOSITORY);
    }
    try (var history = new DesignHistory(file.get())) {
      return history.head().isEmpty() ? without(Remark.UNTRACKED) : in(history, design, monitor);
    } catch (CancellationException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // JGit reports much damage by unchecked exceptions.
      return without(Remark.UNREADABLE);
    }
  }

  /** Of a design that was read from the commit. */
  static Origin at(DesignHistory history, Commit commit) throws IOException {
    return new Origin(
        Optional.of(commit),
        history.outside(commit).isEmpty() ? Set.of() : Set.of(Remark.LINKED_FILE_OUTSIDE));
  }

  private static Origin without(Remark reason) {
    return new Origin(Optional.empty(), Set.of(reason));
  }

  private static Origin in(DesignHistory history, Design design, Monitor monitor)
      throws IOException {
    List<Commit> commits = history.commits(monitor);
    Commit commit = commits.get(0);
    Design committed = history.design(commit);
    if (committed.text().isEmpty()) {
      return without(Remark.UNREADABLE);
    }
    Set<Remark> remarks = new HashSet<>(at(history, commit).remarks);
    if (!sameText(design, committed)) {
      boolean saved = sameText(design, Design.load(design.file().orElseThrow()));
      remarks.add(saved ? Remark.FILE_DIFFERS : Remark.UNSAVED_TEXT_DIFFERS);
    }
    if (history.linksDiffer(commit, design)) {
      remarks.add(Remark.LINKED_FILE_DIFFERS);
    }
    if (commits.size() == 1 && !history.caveat().isEmpty()) {
      remarks.add(Remark.SHALLOW);
    }
    return new Origin(Optional.of(commit), remarks);
  }

  /** Git may have changed the line ends. */
  private static boolean sameText(Design one, Design other) {
    return one.text().lines().toList().equals(other.text().lines().toList());
  }

  /** Whether the design is known to be another than its commit has. */
  public boolean differs() {
    return !Collections.disjoint(
        remarks,
        Set.of(Remark.FILE_DIFFERS, Remark.UNSAVED_TEXT_DIFFERS, Remark.LINKED_FILE_DIFFERS));
  }
}

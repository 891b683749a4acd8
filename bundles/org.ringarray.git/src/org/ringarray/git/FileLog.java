package org.ringarray.git;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jgit.api.errors.CanceledException;
import org.eclipse.jgit.diff.ContentSource;
import org.eclipse.jgit.diff.DiffEntry;
import org.eclipse.jgit.diff.DiffEntry.ChangeType;
import org.eclipse.jgit.diff.RenameDetector;
import org.eclipse.jgit.errors.AmbiguousObjectException;
import org.eclipse.jgit.errors.CorruptObjectException;
import org.eclipse.jgit.errors.IncorrectObjectTypeException;
import org.eclipse.jgit.errors.MissingObjectException;
import org.eclipse.jgit.errors.RevisionSyntaxException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.NullProgressMonitor;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectReader;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevSort;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.treewalk.AbstractTreeIterator;
import org.eclipse.jgit.treewalk.CanonicalTreeParser;
import org.eclipse.jgit.treewalk.FileTreeIterator;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.eclipse.jgit.treewalk.filter.PathSuffixFilter;
import org.eclipse.jgit.treewalk.filter.TreeFilter;
import org.ringarray.base.Monitor;
import org.ringarray.base.UserException;

/**
 * One file's way through the commits. JGit's own log cannot also watch the files that it links to,
 * which differ from commit to commit.
 */
public final class FileLog {
  /** Git's own threshold. */
  private static final int RENAME_SIMILARITY_PERCENT = 50;

  public static final String CUT_OFF =
      "this clone is shallow, and lacks the older commits; run 'git fetch --unshallow'";

  /** Tells whether two commits are the same to the file: if their fingerprints are equal. */
  public interface Fingerprint {
    Object of(String commit, String path) throws IOException;
  }

  private final GitRepository repository;
  private final Repository jgit;
  private final String path;
  private volatile boolean cutOff;

  public FileLog(GitRepository repository, Path file) {
    this.repository = repository;
    jgit = repository.jgit();
    path = repository.tree().nameOf(file);
  }

  /** The commits that changed the file, newest first, and none before its descendants. */
  public List<Commit> commits(Fingerprint fingerprint, Monitor monitor) throws IOException {
    List<Commit> commits = new ArrayList<>();
    if (repository.head().isEmpty()) {
      return commits;
    }
    try (RevWalk walk = new RevWalk(jgit)) {
      Set<ObjectId> shallow = repository.shallowCommits();
      walk.assumeShallow(shallow);
      RevCommit head = walk.parseCommit(resolve(Constants.HEAD));
      Map<RevCommit, String> names = new HashMap<>(Map.of(head, nameAtHead(head)));
      walk.sort(RevSort.TOPO, true);
      walk.sort(RevSort.COMMIT_TIME_DESC, true);
      walk.markStart(head);
      for (RevCommit commit = walk.next(); commit != null; commit = walk.next()) {
        monitor.checkCancelled();
        String name = names.remove(commit);
        if (name == null) {
          continue;
        }
        Optional<RevCommit> same = sameParent(commit, name, fingerprint);
        if (same.isPresent()) {
          // As in Git's log, a branch that a merge took nothing from is left out.
          names.putIfAbsent(same.get(), name);
          continue;
        }
        if (has(commit, name)) {
          commits.add(describe(commit, name));
          if (shallow.contains(commit)) {
            cutOff = true;
          }
        }
        for (RevCommit parent : commit.getParents()) {
          names.putIfAbsent(parent, nameIn(parent, commit, name));
        }
      }
    } catch (CorruptObjectException | MissingObjectException e) {
      throw repository.failure("read", e);
    }
    return commits;
  }

  /** Whether {@link #commits} found the file in a commit whose parents this clone lacks. */
  public boolean wasCutOff() {
    return cutOff;
  }

  private static Optional<RevCommit> sameParent(
      RevCommit commit, String name, Fingerprint fingerprint) throws IOException {
    Object own = fingerprint.of(commit.name(), name);
    for (RevCommit parent : commit.getParents()) {
      if (own.equals(fingerprint.of(parent.name(), name))) {
        return Optional.of(parent);
      }
    }
    return Optional.empty();
  }

  /**
   * The commit that Git knows as "HEAD~2", "v1" or the like, with the name that the file has there.
   */
  public Commit at(String revision, Fingerprint fingerprint, Monitor monitor) throws IOException {
    RevCommit commit = resolve(revision);
    String name = path;
    try (RevWalk walk = new RevWalk(jgit)) {
      walk.assumeShallow(repository.shallowCommits());
      // The newest change that the commit descends from has the name, even if another file took it.
      for (Commit change : commits(fingerprint, monitor)) {
        ObjectId id = ObjectId.fromString(change.id());
        if (walk.isMergedInto(walk.parseCommit(id), walk.parseCommit(commit))) {
          name = nameIn(commit, jgit.parseCommit(id), change.path());
          break;
        }
      }
    }
    if (!has(commit, name)) {
      throw new UserException(
          "the revision "
              + revision
              + " does not have "
              + path
              + "; 'history' lists those that do");
    }
    return describe(commit, name);
  }

  private RevCommit resolve(String revision) throws IOException {
    try {
      Optional<ObjectId> id = repository.resolve(revision);
      if (id.isPresent()) {
        return jgit.parseCommit(id.get().copy());
      }
    } catch (AmbiguousObjectException e) {
      throw new UserException("several commits begin with " + revision + "; give more digits");
    } catch (RevisionSyntaxException | IncorrectObjectTypeException | MissingObjectException e) {
      // Reported below, like a name that nothing has.
    }
    throw new UserException(
        "the repository "
            + repository.tree().root()
            + " has no revision '"
            + revision
            + "'; name a commit, a branch or a tag, such as HEAD~1"
            + (repository.shallowCommits().isEmpty() ? "" : ". If it is one, " + CUT_OFF));
  }

  /** The file as the commit that is checked out has it, if it does. */
  public Optional<Commit> atHead() throws IOException {
    if (repository.head().isEmpty()) {
      return Optional.empty();
    }
    RevCommit head = resolve(Constants.HEAD);
    String name = nameAtHead(head);
    return has(head, name) ? Optional.of(describe(head, name)) : Optional.empty();
  }

  /** The name in the last commit, which is another if the file was renamed since. */
  private String nameAtHead(RevCommit head) throws IOException {
    if (has(head, path)) {
      return path;
    }
    TreeFilter alike = PathSuffixFilter.create(path.substring(Math.max(0, path.lastIndexOf('.'))));
    return origins(path, head, new FileTreeIterator(jgit), alike)
        .filter(former -> Files.notExists(repository.tree().root().resolve(former)))
        .findFirst()
        .orElse(path);
  }

  /** The name in one commit of the file that another commit has under the given name. */
  private String nameIn(RevCommit commit, RevCommit other, String name) throws IOException {
    if (has(commit, name) || !has(other, name)) {
      return name;
    }
    try (ObjectReader reader = jgit.newObjectReader()) {
      var tree = new CanonicalTreeParser(null, reader, other.getTree());
      return origins(name, commit, tree, TreeFilter.ANY_DIFF).findFirst().orElse(name);
    }
  }

  /** The files that were renamed or copied to the name. */
  private Stream<String> origins(
      String name, RevCommit from, AbstractTreeIterator to, TreeFilter filter) throws IOException {
    try (ObjectReader reader = jgit.newObjectReader();
        TreeWalk walk = new TreeWalk(jgit, reader)) {
      walk.addTree(from.getTree());
      walk.addTree(to);
      walk.setRecursive(true);
      walk.setFilter(filter);
      RenameDetector detector = new RenameDetector(jgit);
      detector.setRenameScore(RENAME_SIMILARITY_PERCENT);
      detector.addAll(DiffEntry.scan(walk));
      ContentSource stored = ContentSource.create(reader);
      var contents =
          new ContentSource.Pair(
              stored, to instanceof FileTreeIterator disk ? ContentSource.create(disk) : stored);
      return detector.compute(contents, NullProgressMonitor.INSTANCE).stream()
          .filter(
              entry -> Set.of(ChangeType.RENAME, ChangeType.COPY).contains(entry.getChangeType()))
          .filter(entry -> entry.getNewPath().equals(name))
          .map(DiffEntry::getOldPath);
    } catch (MissingObjectException e) {
      throw repository.failure("read", e);
    } catch (CanceledException e) {
      throw new IllegalStateException("Nothing can cancel this", e);
    }
  }

  private boolean has(RevCommit commit, String name) throws IOException {
    try (TreeWalk walk = TreeWalk.forPath(jgit, name, commit.getTree())) {
      return walk != null;
    } catch (MissingObjectException e) {
      throw repository.failure("read", e);
    }
  }

  private static Commit describe(RevCommit commit, String name) {
    PersonIdent author = commit.getAuthorIdent();
    return new Commit(
        commit.name(),
        OffsetDateTime.ofInstant(author.getWhenAsInstant(), author.getZoneId()),
        author.getName(),
        commit.getShortMessage(),
        name);
  }
}

package org.ringarray.git;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jgit.errors.MissingObjectException;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectLoader;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.ringarray.formats.io.LfsPointer;

/** The files of one commit, found by the paths that they would have if it were checked out. */
public final class CommitFiles {
  private static final int MOST_LINKS = 40;

  /** What a path comes to. Equal entries have equal content. */
  public sealed interface Entry {}

  /** The commit has the file. */
  public record Stored(String id) implements Entry {}

  /** The commit could have the file, but has not. */
  public record Missing() implements Entry {}

  /** The path leads out of the repository, or into a submodule. */
  public record Outside(Path file) implements Entry {}

  private final GitRepository repository;
  private final ObjectId tree;

  public CommitFiles(GitRepository repository, String commit) throws IOException {
    this.repository = repository;
    tree = repository.jgit().parseCommit(ObjectId.fromString(commit)).getTree();
  }

  /** Symbolic links lead where they did in the commit. */
  public Entry find(Path file) throws IOException {
    try {
      return find(file.toAbsolutePath().normalize(), MOST_LINKS);
    } catch (MissingObjectException e) {
      throw repository.failure("read", e);
    }
  }

  private Entry find(Path given, int linksLeft) throws IOException {
    Path root = repository.tree().root();
    Path file = given.startsWith(root) ? given : WorkTree.real(given);
    if (!file.startsWith(root)) {
      return new Outside(file);
    }
    ObjectId folder = tree;
    for (int depth = root.getNameCount(); depth < file.getNameCount() && linksLeft > 0; depth++) {
      Path reached = file.getRoot().resolve(file.subpath(0, depth + 1));
      try (TreeWalk walk =
          TreeWalk.forPath(repository.jgit(), file.getName(depth).toString(), folder)) {
        FileMode mode = walk == null ? FileMode.MISSING : walk.getFileMode(0);
        if (mode == FileMode.GITLINK) {
          return new Outside(file);
        } else if (mode == FileMode.SYMLINK) {
          String target = new String(repository.jgit().open(walk.getObjectId(0)).getBytes(), UTF_8);
          return find(
              reached.resolveSibling(target).resolve(reached.relativize(file)).normalize(),
              linksLeft - 1);
        } else if (mode != FileMode.TREE) {
          return walk != null && reached.equals(file)
              ? new Stored(walk.getObjectId(0).name())
              : new Missing();
        }
        folder = walk.getObjectId(0);
      }
    }
    return new Missing();
  }

  /** A file in Git LFS is read from what this clone has fetched. */
  public InputStream open(Stored file) throws IOException {
    ObjectId id = ObjectId.fromString(file.id());
    if (!repository.jgit().getObjectDatabase().has(id)) {
      throw new IOException(
          "this clone lacks the file's content; " + repository.remedyForMissingObjects());
    }
    ObjectLoader content = repository.jgit().open(id);
    Optional<String> sum =
        content.getSize() > LfsPointer.MOST_BYTES
            ? Optional.empty()
            : LfsPointer.idIn(content.getBytes());
    if (sum.isEmpty()) {
      return content.openStream();
    }
    String storage = repository.jgit().getConfig().getString("lfs", null, "storage");
    String name = sum.get();
    Path store = repository.shared(Objects.requireNonNullElse(storage, "lfs"));
    Path large =
        store.resolve(Path.of("objects", name.substring(0, 2), name.substring(2, 4), name));
    if (!Files.exists(large)) {
      throw new IOException("this clone lacks the file's content; run 'git lfs fetch --all'");
    }
    return Files.newInputStream(large);
  }
}

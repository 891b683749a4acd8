package org.ringarray.git;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.Status;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.eclipse.jgit.api.errors.JGitInternalException;
import org.eclipse.jgit.errors.MissingObjectException;
import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.IndexDiff;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;
import org.eclipse.jgit.treewalk.FileTreeIterator;
import org.eclipse.jgit.treewalk.filter.PathFilter;
import org.ringarray.base.UserException;

/** An open repository, which several threads may read at once. */
public final class GitRepository implements AutoCloseable {
  /** How a file on disk stands to the last commit. */
  public enum State {
    UNCHANGED,
    CHANGED,
    NEW,
    CONFLICTING,
    IGNORED
  }

  /** A revision that starts from a name which each work tree has for itself. */
  private static final Pattern FROM_OWN_NAME =
      Pattern.compile("(?s)((?:[A-Z_]+_)?HEAD)([~^:@].*|)");

  private final WorkTree tree;
  private final Repository jgit;

  public GitRepository(WorkTree tree) throws IOException {
    this.tree = tree;
    try {
      jgit =
          new FileRepositoryBuilder().setWorkTree(tree.root().toFile()).setMustExist(true).build();
    } catch (IOException | IllegalArgumentException e) {
      throw failure("open", e);
    }
    String format = jgit.getConfig().getString("extensions", null, "objectFormat");
    if (format != null && !format.equals("sha1")) {
      jgit.close();
      throw new UserException(
          "the repository "
              + tree.root()
              + " names its commits by "
              + format
              + ", and only sha1 can be read here; use Git itself");
    }
  }

  /** Makes the folder a repository without commits. */
  public static WorkTree create(Path folder) throws IOException {
    try {
      Git.init().setDirectory(folder.toFile()).call().close();
      return WorkTree.require(folder);
    } catch (GitAPIException | JGitInternalException e) {
      throw new IOException("cannot create a repository in " + folder + ": " + e.getMessage(), e);
    }
  }

  public WorkTree tree() {
    return tree;
  }

  /** The id of the commit that is checked out; empty before the first. */
  public Optional<String> head() throws IOException {
    return resolve(Constants.HEAD).map(ObjectId::name);
  }

  /** What Git knows by a name such as "HEAD~2" or "@". Nothing else may ask JGit for HEAD. */
  Optional<ObjectId> resolve(String revision) throws IOException {
    String spelt = revision.replaceFirst("^@(?!\\{)", Constants.HEAD);
    Optional<WorkTreeRefs> own = WorkTreeRefs.of(jgit);
    Matcher start = FROM_OWN_NAME.matcher(spelt);
    if (own.isPresent() && (spelt.startsWith("@{") || spelt.contains("HEAD@{"))) {
      throw new UserException(
          "'"
              + revision
              + "' cannot be read in a linked work tree of a reftable repository; name the commit that 'git rev-parse' gives for it");
    }
    if (own.isPresent() && start.matches()) {
      Optional<String> target = own.get().target(start.group(1));
      if (target.isEmpty()) {
        return Optional.empty();
      }
      spelt = target.get() + start.group(2);
    }
    return Optional.ofNullable(jgit.resolve(spelt));
  }

  /** The commits whose parents a shallow clone lacks. */
  Set<ObjectId> shallowCommits() throws IOException {
    Path file = shared("shallow");
    return Files.exists(file)
        ? Files.readAllLines(file).stream()
            .filter(ObjectId::isId)
            .map(ObjectId::fromString)
            .collect(Collectors.toSet())
        : Set.of();
  }

  String remedyForMissingObjects() {
    Config config = jgit.getConfig();
    return config.getSubsections("remote").stream()
        .filter(remote -> config.getBoolean("remote", remote, "promisor", false))
        .findFirst()
        .map(
            remote ->
                "it is a partial clone, so fetch the rest with 'git fetch --refetch --no-filter "
                    + remote
                    + "'")
        .orElse("see what 'git fsck' says there");
  }

  /** The state of a file that exists. */
  public State stateOf(String path) throws IOException {
    try {
      var diff =
          new IndexDiff(jgit, resolve(Constants.HEAD).orElse(null), new FileTreeIterator(jgit));
      diff.setFilter(PathFilter.create(path));
      diff.diff();
      Status status = new Status(diff);
      if (status.getConflicting().contains(path)) {
        return State.CONFLICTING;
      }
      if (status.getUntracked().contains(path) || status.getAdded().contains(path)) {
        return State.NEW;
      }
      if (status.getUncommittedChanges().contains(path)) {
        return State.CHANGED;
      }
      return jgit.readDirCache().findEntry(path) < 0 ? State.IGNORED : State.UNCHANGED;
    } catch (JGitInternalException | IOException e) {
      throw failure("read", e);
    }
  }

  /** A file of Git's own that all work trees share. */
  Path shared(String name) {
    return jgit.getCommonDirectory().toPath().resolve(name);
  }

  Repository jgit() {
    return jgit;
  }

  IOException failure(String verb, Exception cause) {
    Throwable reason =
        cause instanceof JGitInternalException && cause.getCause() != null
            ? cause.getCause()
            : cause;
    String explanation =
        reason instanceof MissingObjectException missing
            ? "it lacks the object "
                + missing.getObjectId().name()
                + "; "
                + remedyForMissingObjects()
            : reason.getMessage() + "; see what 'git status' says there";
    return new IOException(
        "cannot " + verb + " the repository " + tree.root() + ": " + explanation, cause);
  }

  @Override
  public void close() {
    jgit.close();
  }
}

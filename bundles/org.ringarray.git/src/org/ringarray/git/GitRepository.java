package org.ringarray.git;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.Status;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.eclipse.jgit.api.errors.JGitInternalException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;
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
    return Optional.ofNullable(jgit.resolve(Constants.HEAD)).map(ObjectId::name);
  }

  /** The state of a file that exists. */
  public State stateOf(String path) throws IOException {
    try {
      Status status = Git.wrap(jgit).status().addPath(path).call();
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
    } catch (GitAPIException | JGitInternalException | IOException e) {
      throw failure("read", e);
    }
  }

  Repository jgit() {
    return jgit;
  }

  IOException failure(String verb, Exception cause) {
    Throwable reason =
        cause instanceof JGitInternalException && cause.getCause() != null
            ? cause.getCause()
            : cause;
    return new IOException(
        "cannot "
            + verb
            + " the repository "
            + tree.root()
            + ": "
            + reason.getMessage()
            + "; see what 'git status' says there",
        cause);
  }

  @Override
  public void close() {
    jgit.close();
  }
}

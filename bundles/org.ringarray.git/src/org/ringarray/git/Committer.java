package org.ringarray.git;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.jgit.api.CommitCommand;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.errors.AbortedByHookException;
import org.eclipse.jgit.api.errors.EmptyCommitException;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.eclipse.jgit.api.errors.JGitInternalException;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.dircache.DirCacheBuilder;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.lib.RepositoryState;
import org.eclipse.jgit.lib.StoredConfig;
import org.eclipse.jgit.lib.UserConfig;
import org.ringarray.base.UserException;
import org.ringarray.formats.io.AtomicFiles;

/** Commits some files as they are on disk, and leaves all else as it is, staged or not. */
public final class Committer {
  private final GitRepository repository;
  private final Repository jgit;

  public Committer(GitRepository repository) {
    this.repository = repository;
    jgit = repository.jgit();
  }

  /** Without JGit's guesses from the names of the account and the machine. */
  public Identity identity() {
    UserConfig user = jgit.getConfig().get(UserConfig.KEY);
    return new Identity(
        user.isAuthorNameImplicit() ? "" : user.getAuthorName(),
        user.isAuthorEmailImplicit() ? "" : user.getAuthorEmail());
  }

  /** What the user should know before committing, as sentences. */
  public List<String> cautions() throws IOException {
    List<String> cautions = new ArrayList<>();
    if (!jgit.exactRef("HEAD").isSymbolic()) {
      cautions.add(
          "No branch is checked out. Create one with Git afterwards, or the commit will be hard to find.");
    }
    if (!jgit.getConfig().getSubsections("includeIf").isEmpty()) {
      cautions.add(
          "The includeIf sections of your Git settings are not read here. Check the author, and commit with Git itself if they ask for signing.");
    }
    return cautions;
  }

  /** Throws if the repository's state or settings rule out a commit from here. */
  public void requireReady() throws IOException {
    if (WorkTreeRefs.of(jgit).isPresent()) {
      // JGit would move the branch of the main work tree.
      throw new UserException(
          "this is a linked work tree of a reftable repository, where no commit can be made from here; commit with Git itself");
    }
    RepositoryState state = jgit.getRepositoryState();
    if (state != RepositoryState.SAFE || jgit.readDirCache().hasUnmergedPaths()) {
      String work =
          switch (state) {
            case SAFE, MERGING, MERGING_RESOLVED -> "a merge";
            case CHERRY_PICKING, CHERRY_PICKING_RESOLVED -> "a cherry-pick";
            case REVERTING, REVERTING_RESOLVED -> "a revert";
            case BISECTING -> "a bisection";
            default -> "a rebase";
          };
      throw new UserException(
          work
              + " is in progress in "
              + repository.tree().root()
              + "; finish or abort it with Git first");
    }
    if (jgit.getConfig().getBoolean("commit", "gpgSign", false)) {
      throw new UserException(
          "your Git settings ask for signed commits (commit.gpgSign), which cannot be made here; commit with Git itself");
    }
    Path lock = Path.of(jgit.getIndexFile() + ".lock");
    if (Files.exists(lock)) {
      throw new UserException(
          "another Git program is using the repository; try again when it has ended, or delete "
              + lock
              + " if none is running");
    }
  }

  /**
   * Returns the new commit's id. If it fails, the index is as it was.
   *
   * @param paths one that is not on disk is removed
   * @param author is kept in the repository's settings if Git has no identity yet
   */
  public String commit(List<String> paths, String message, Identity author) throws IOException {
    requireReady();
    if (message.isBlank() || !author.isComplete() || paths.isEmpty()) {
      throw new UserException(
          "a commit needs a changed file, a message, and its author's name and e-mail address");
    }
    if (!identity().isComplete()) {
      StoredConfig settings = jgit.getConfig();
      settings.setString("user", null, "name", author.name());
      settings.setString("user", null, "email", author.email());
      settings.save();
    }
    DirCache before = jgit.readDirCache();
    var said = new ByteArrayOutputStream();
    try (PrintStream hooks = new PrintStream(said, true, UTF_8)) {
      Git git = Git.wrap(jgit);
      var person = new PersonIdent(author.name(), author.email());
      CommitCommand commit =
          git.commit()
              .setMessage(message.strip().replace("\r\n", "\n") + "\n")
              .setAuthor(person)
              .setCommitter(person)
              .setAllowEmpty(false)
              .setHookOutputStream(hooks)
              .setHookErrorStream(hooks);
      for (String path : paths) {
        // Staged first, so that hooks see what they are to judge.
        git.add().addFilepattern(path).call();
        commit.setOnly(path);
      }
      String id = commit.call().name();
      mendReflog(id);
      return id;
    } catch (GitAPIException | JGitInternalException e) {
      unstage(paths, before);
      if (e instanceof AbortedByHookException hook) {
        throw new UserException(
            ("the repository's "
                    + hook.getHookName()
                    + " hook refused the commit.\n\n"
                    + said.toString(UTF_8))
                .strip());
      }
      if (e instanceof EmptyCommitException) {
        throw new UserException(
            "the files are as in the last commit, so there is nothing to commit");
      }
      throw repository.failure("commit to", e);
    }
  }

  /** JGit logs a linked work tree's commit as a move of the main work tree's HEAD. */
  private void mendReflog(String id) throws IOException {
    Path main = repository.shared("logs/HEAD");
    Path own = jgit.getDirectory().toPath().resolve("logs/HEAD");
    if (Files.exists(main) && Files.exists(own) && !Files.isSameFile(main, own)) {
      String log = Files.readString(main, ISO_8859_1);
      int last = log.lastIndexOf('\n', log.length() - 2) + 1;
      if (log.startsWith(id, last + id.length() + 1)) {
        Files.writeString(own, log.substring(last), ISO_8859_1, StandardOpenOption.APPEND);
        AtomicFiles.write(main, log.substring(0, last).getBytes(ISO_8859_1));
      }
    }
  }

  private void unstage(List<String> paths, DirCache before) throws IOException {
    DirCache index = jgit.lockDirCache();
    try {
      DirCacheBuilder restored = index.builder();
      for (int i = 0; i < index.getEntryCount(); i++) {
        if (!paths.contains(index.getEntry(i).getPathString())) {
          restored.add(index.getEntry(i));
        }
      }
      paths.stream().map(before::getEntry).filter(Objects::nonNull).forEach(restored::add);
      restored.commit();
    } finally {
      index.unlock();
    }
  }
}

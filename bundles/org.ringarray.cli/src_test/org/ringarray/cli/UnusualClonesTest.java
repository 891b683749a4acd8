package org.ringarray.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ringarray.base.Monitor;
import org.ringarray.base.UserException;
import org.ringarray.git.GitRepository;
import org.ringarray.git.WorkTree;
import org.ringarray.operations.git.CommitPlan;

/** Repositories that lack something, or keep it in another form. */
class UnusualClonesTest extends Sandbox {
  @BeforeEach
  void commitThreeTimes() throws Exception {
    for (String taper : List.of("0.1", "0.2", "0.3")) {
      write(design, taper);
      commit(taper);
    }
  }

  private Path cloned(String option) throws Exception {
    git("config", "uploadpack.allowFilter", "true");
    git("clone", option, "file://" + root, "../clone");
    return root.resolveSibling("clone/a.antenna");
  }

  private static String taperAt(Path file, String revision) throws IOException {
    write(file, "1");
    return Run.of("compare", file, "--rev", revision, "--format", "json").json("/changes/0/before");
  }

  @Test
  void anAtSignIsHead() throws IOException {
    assertEquals("0.3", taperAt(design, "@"));
    assertEquals("0.1", taperAt(design, "@~2"));
  }

  @Test
  void aShallowHistorySaysThatItIsCutOff() throws Exception {
    Path file = cloned("--depth=2");
    Run run = Run.of("history", file, "--format", "json");
    assertEquals("true", run.json("/cutOff"));
    assertTrue(run.err().contains("git fetch --unshallow"), run.err());
    assertEquals("0.2", taperAt(file, "HEAD~1"));
    assertTrue(Run.of("compare", file, "--rev", "HEAD~2").err().contains("--unshallow"));
    git("-C", "../clone", "fetch", "--unshallow");
    assertEquals("false", Run.of("history", file, "--format", "json").json("/cutOff"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"tree:0", "blob:none"})
  void aPartialCloneGetsARemedyThatWorks(String filter) throws Exception {
    Path file = cloned("--filter=" + filter);
    for (Run run : List.of(Run.of("history", file), Run.of("compare", file, "--rev", "@~2"))) {
      assertTrue(
          (run.out() + run.err()).contains("'git fetch --refetch --no-filter origin'"),
          run.toString());
    }
    git("-C", "../clone", "fetch", "--refetch", "--no-filter", "origin");
    assertEquals("0.1", taperAt(file, "@~2"));
  }

  /** Git before 2.45 writes no reftables, so JGit converts the repository. */
  @Test
  void aLinkedWorkTreeOfAReftableRepositoryHasItsOwnHead() throws Exception {
    git("worktree", "add", "-b", "w", "../linked");
    Path file = write(root.resolveSibling("linked/a.antenna"), "0.4");
    git("-C", "../linked", "commit", "-am", "0.4");
    try (Repository jgit = new FileRepositoryBuilder().setWorkTree(root.toFile()).build()) {
      jgit.getClass()
          .getMethod("convertRefStorage", String.class, boolean.class, boolean.class)
          .invoke(jgit, "reftable", false, false);
    }
    Path own = root.resolve(".git/worktrees/linked");
    Files.writeString(own.resolve("HEAD"), "ref: refs/heads/.invalid\n");
    // What Git 2.56 writes for a HEAD that names the branch w.
    Files.write(
        Files.createDirectory(own.resolve("reftable")).resolve("1.ref"),
        HexFormat.of()
            .parseHex(
                "52454654010010000000000000000001000000000000000172000035002348454144000c7265"
                    + "66732f68656164732f7700001c00015245465401001000000000000000000100000000000000"
                    + "0100000000000000000000000000000000000000000000000000000000000000000000000000"
                    + "000000b6bff78a"));
    Files.writeString(own.resolve("reftable/tables.list"), "1.ref\n");

    assertEquals("0.4", Run.of("history", file, "--format", "json").json("/revisions/0/subject"));
    assertEquals("0.3", Run.of("history", design, "--format", "json").json("/revisions/0/subject"));
    try (var repository = new GitRepository(WorkTree.require(file))) {
      assertEquals(GitRepository.State.UNCHANGED, repository.stateOf("a.antenna"));
    }
    assertEquals("0.4", taperAt(file, "HEAD"));
    assertEquals("0.3", taperAt(file, "@^"));
    String refusal =
        assertThrows(UserException.class, () -> CommitPlan.of(file, Monitor.NONE)).getMessage();
    assertTrue(refusal.contains("commit with Git itself"), refusal);
  }
}

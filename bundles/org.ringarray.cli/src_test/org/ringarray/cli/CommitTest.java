package org.ringarray.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ringarray.base.Monitor;
import org.ringarray.base.UserException;
import org.ringarray.git.Identity;
import org.ringarray.operations.git.CommitPlan;
import org.ringarray.report.content.CommitMessage;

class CommitTest extends Sandbox {
  private CommitPlan plan() throws IOException {
    return CommitPlan.of(design, Monitor.NONE);
  }

  private String commitDesign() throws IOException {
    CommitPlan plan = plan();
    return plan.commit(CommitMessage.of(plan), plan.author(), true);
  }

  private void assertRefused(String reason) throws Exception {
    String before = git("ls-files", "--stage") + git("rev-parse", "HEAD");
    String message = assertThrows(UserException.class, this::commitDesign).getMessage();
    assertTrue(message.contains(reason), message);
    assertEquals(before, git("ls-files", "--stage") + git("rev-parse", "HEAD"));
  }

  private void startAndChange() throws Exception {
    write(design, "1");
    commit("Start");
    write(design, "0");
  }

  @Test
  void theFirstCommitTakesTheDesignAndItsPatternAndNothingElse() throws Exception {
    Run.design(design, Run.SMALL.replace("taper='0'", "patternFile='horns/h.csv'"));
    Files.createDirectory(root.resolve("horns"));
    for (String name : List.of("horns/h.csv", "horns/other.csv", "staged.txt")) {
      Files.writeString(root.resolve(name), "text");
    }
    git("add", "staged.txt");
    Files.writeString(root.resolve("staged.txt"), "more text");
    assertEquals(commitDesign(), git("rev-parse", "main").strip());
    assertEquals("a.antenna\nhorns/h.csv\n", git("ls-tree", "-r", "--name-only", "HEAD"));
    assertEquals("AM staged.txt\n?? horns/other.csv\n", git("status", "--porcelain"));
    assertEquals("text", git("show", ":staged.txt"));
    assertEquals("Add a.antenna Тест test@example.org\n", git("log", "--format=%s %an %ae"));
    assertEquals(List.of(), plan().files());
    git("fsck", "--strict");
  }

  @Test
  void theMessageSaysWhatChangedAndWhatThatDid() throws Exception {
    startAndChange();
    String message = CommitMessage.of(plan());

    assertTrue(message.startsWith("Set receiver.taper to 0 in a.antenna\n\n"), message);
    // A parabolic taper has an efficiency of 3/4, or −1.25 dB.
    assertTrue(message.matches("(?s).*: 1 → 0\n\nSystem gain: .* → .*\\(.1\\.25.dB\\).*"), message);
    Run.design(design, Run.SMALL.replace("taper='0'", "illumination='shaped' profile='1 0.5'"));
    assertTrue(CommitMessage.of(plan()).contains("With ideal apertures."));
  }

  @Test
  void autocrlfStoresLineFeedsAndLeavesTheFile() throws Exception {
    git("config", "core.autocrlf", "true");
    startAndChange();
    String text = Files.readString(design);
    Files.writeString(design, text.replace("\n", "\r\n"));
    commitDesign();
    assertEquals(text, git("show", "HEAD:a.antenna"));
    assertEquals(text.replace("\n", "\r\n"), Files.readString(design));
    assertEquals("", git("status", "--porcelain"));
    assertEquals(List.of(), plan().files());
  }

  @Test
  void aLinkedWorkTreeCommitsToItsOwnBranch() throws Exception {
    write(design, "1");
    String start = commit("Start");
    git("worktree", "add", "-b", "side", "../linked");
    git("gc", "--quiet");
    design = write(root.resolveSibling("linked/a.antenna"), "0");
    String id = commitDesign();
    assertEquals(
        start + "\n" + id + "\n" + start + "\n", git("rev-parse", "HEAD", "side", "side~"));
    assertEquals(
        "", git("status", "--porcelain") + git("-C", "../linked", "status", "--porcelain"));
    assertEquals(start, Run.of("history", design, "--format", "json").json("/revisions/1/commit"));
    assertEquals(id + "\n", git("-C", "../linked", "reflog", "-1", "--format=%H"));
    assertEquals(start + "\n", git("reflog", "-1", "--format=%H"));

    git("-C", "../linked", "checkout", "--detach");
    write(design, "0.5");
    assertTrue(plan().cautions().get(0).startsWith("No branch"));
    String detached = commitDesign();
    assertEquals(detached + "\n" + id + "\n", git("-C", "../linked", "rev-parse", "HEAD", "side"));
    assertEquals(start + "\n", git("rev-parse", "HEAD"));

    write(design, "0.6");
    refusingHook("pre-commit");
    assertRefused("not on a Friday");
  }

  @Test
  void aHeldLockStaysAndSigningIsNotSkipped() throws Exception {
    startAndChange();
    Path lock = Files.createFile(root.resolve(".git/index.lock"));
    assertRefused("index.lock");
    assertEquals(0, Run.of("history", design).status());
    Files.delete(lock);
    git("config", "--global", "commit.gpgsign", "true");
    assertRefused("signed commits");
  }

  @Test
  void aHooksRefusalIsShownAndLeavesTheIndex() throws Exception {
    startAndChange();
    git("add", "a.antenna");
    write(design, "0.5");
    for (String name : List.of("commit-msg", "pre-commit")) {
      refusingHook(name);
      assertRefused(name + " hook refused the commit.\n\nnot on a Friday");
    }
  }

  private void refusingHook(String name) throws IOException {
    Path hook = Files.createDirectories(root.resolve(".git/hooks")).resolve(name);
    Files.writeString(hook, "#!/bin/sh\necho not on a Friday\nexit 1\n");
    assertTrue(hook.toFile().setExecutable(true));
  }

  @Test
  void aMergeInProgressIsLeftToGit() throws Exception {
    startAndChange();
    git("checkout", "-b", "side");
    commit("Side");
    git("checkout", "main");
    git("merge", "--no-ff", "--no-commit", "side");
    assertRefused("a merge is in progress");
  }

  @Test
  void ignoredFilesAreNamedAndLeftOut() throws Exception {
    Files.writeString(root.resolve(".gitignore"), "*.csv\nscratch/\n");
    commit("Ignore");
    Files.writeString(root.resolve("h.csv"), "text");
    Run.design(design, Run.SMALL.replace("taper='0'", "patternFile='h.csv'"));
    assertEquals(List.of("a.antenna"), plan().files());
    assertTrue(plan().cautions().toString().contains("h.csv is left out"));
    design = write(root.resolve("scratch/b.antenna"), "1");
    assertRefused("ignore scratch/b.antenna");
  }

  @Test
  void aMissingIdentityIsNotGuessedAndIsKeptOnceGiven() throws Exception {
    Files.writeString(home.resolve(".gitconfig"), "");
    write(design, "1");
    assertEquals(new Identity("", ""), plan().author());
    plan().commit("First", new Identity("Tester", "t@example.org"), false);
    assertEquals("Tester t@example.org\n", git("log", "--format=%cn %ce"));
    assertEquals("Tester\n", git("config", "--local", "user.name"));
  }
}

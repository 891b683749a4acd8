package org.ringarray.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.ringarray.base.Monitor;
import org.ringarray.git.Commit;
import org.ringarray.operations.git.CommitPlan;
import org.ringarray.operations.git.DesignHistory;

class HistoryTest extends Sandbox {
  private static final String HORN =
      "<receiver radius='6 lambda' taper='1'/>\n<ring count='10' elementRadius='2 lambda' patternFile='%s'/>\n";

  /** A uniform dish has the gain (2πa/λ)², and a taper τ costs 3 (1 + τ)² / 4 (1 + τ + τ²). */
  private static double dishDb(double taper) {
    return 10
        * Math.log10(
            Math.pow(12 * Math.PI, 2)
                * 0.75
                * (1 + taper)
                * (1 + taper)
                / (1 + taper + taper * taper));
  }

  private static Run history(Path file) {
    return Run.of("history", file, "--format", "json");
  }

  private static List<String> subjects(Path file) throws IOException {
    try (var history = new DesignHistory(file)) {
      return history.commits(Monitor.NONE).stream().map(Commit::subject).toList();
    }
  }

  private static void writeHorn(Path file, double peakDb) throws IOException {
    StringBuilder table = new StringBuilder("theta_deg,gain_dbi\n");
    for (int theta = 0; theta <= 90; theta++) {
      table.append(theta + "," + (peakDb - Math.min(60, 0.04 * theta * theta)) + "\n");
    }
    Files.writeString(file, table);
  }

  @Test
  void aPackedHistoryFollowsRenamesAndGivesTheReasonForABrokenRevision() throws Exception {
    write(design, "1");
    String first = commit("Uniform");
    Files.writeString(root.resolve("notes.txt"), "notes");
    commit("Unrelated");
    Files.delete(design);
    Path moved = write(root.resolve("new folder/b c.antenna"), "0");
    commit("Moved and tapered");
    Files.writeString(moved, "\n<antenna");
    commit("Broken");
    git("gc", "--quiet");
    git("checkout", "--detach");
    Run run = history(moved);
    assertEquals(List.of("Broken", "Moved and tapered", "Uniform"), subjects(moved));
    assertTrue(run.json("/revisions/0/error").startsWith("line 2: "));
    assertEquals("null", run.json("/revisions/0/system"));
    assertEquals(dishDb(0), run.number("/revisions/1/receive/gainDb"), 0.05);
    assertEquals(dishDb(1), run.number("/revisions/2/receive/gainDb"), 0.05);
    assertEquals(first, run.json("/revisions/2/commit"));
    assertEquals("Тест", run.json("/revisions/2/author"));
    assertEquals(
        git("log", "-1", "--format=%at", first).strip(),
        "" + OffsetDateTime.parse(run.json("/revisions/2/date")).toEpochSecond());
    assertTrue(Run.of("history", moved).out().contains("invalid"));

    write(moved, "0.5");
    Run compared = Run.of("compare", moved, "--rev", "HEAD~2", "--format", "json");
    assertEquals("1", compared.json("/changes/0/before"));
    assertEquals(dishDb(1), compared.number("/before/receive/gainDb"), 0.05);
    assertEquals(dishDb(0.5), compared.number("/after/receive/gainDb"), 0.05);
    assertTrue(
        Run.of("compare", moved, "--rev", "HEAD").err().contains("b c.antenna at HEAD:2: error"));
  }

  @Test
  void cyrillicPathsAreFollowed() throws Exception {
    assumeTrue(Charset.forName(System.getProperty("sun.jnu.encoding")).newEncoder().canEncode('я'));
    write(root.resolve("старая/антенна.antenna"), "1");
    commit("One");
    git("mv", "старая", "новая папка");
    Path file = root.resolve("новая папка/антенна.antenna");
    assertEquals(List.of("One"), subjects(file));
    write(file, "0");
    CommitPlan plan = CommitPlan.of(file, Monitor.NONE);
    plan.commit("Два", plan.author(), true);
    assertEquals(List.of("Два", "One"), subjects(file));
    assertEquals("", git("status", "--porcelain"));
  }

  @Test
  void eachRevisionHasThePatternOfItsOwnCommit() throws Exception {
    Path horn = root.resolve("horn.csv");
    for (String name : List.of("horn.csv", "../my antennas/horn.csv", horn.toString())) {
      Run.design(design, HORN.formatted(name));
      writeHorn(horn, 20);
      commit("Weak horn");
      writeHorn(horn, 21);
      commit("Only the pattern");
      Files.delete(horn);
      commit("Lost");
      writeHorn(horn, 15);
      Run run = history(design);
      assertTrue(run.json("/revisions/0/error").contains("not in this commit"), run.out());
      // Ten elements add 10 dB.
      assertEquals(31, run.number("/revisions/1/transmit/gainDb"), 0.01);
      assertEquals(30, run.number("/revisions/2/transmit/gainDb"), 0.01);
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aSymbolicLinkLeadsWhereItDidThen() throws Exception {
    Run.design(design, HORN.formatted("horn.csv"));
    writeHorn(root.resolve("old.csv"), 20);
    Path link = Files.createSymbolicLink(root.resolve("horn.csv"), Path.of("old.csv"));
    commit("Old");
    writeHorn(root.resolve("new.csv"), 21);
    Files.delete(link);
    Files.createSymbolicLink(link, Path.of("new.csv"));
    CommitPlan plan = CommitPlan.of(design, Monitor.NONE);
    plan.commit("New", plan.author(), false);
    assertEquals("", git("status", "--porcelain"));
    assertEquals(31, history(design).number("/revisions/0/transmit/gainDb"), 0.01);
    assertEquals(30, history(design).number("/revisions/1/transmit/gainDb"), 0.01);
  }

  @Test
  void aCouplingFileIsCommittedAndFollowedLikeAPattern() throws Exception {
    Run.design(
        design,
        Run.SMALL
            + "<radar amplifierPower='1 W' transmitterNoise='-130 dBc/Hz' couplingFile='a.s11p'/>\n");
    for (String text : List.of("! first", "! second try")) {
      Files.writeString(root.resolve("a.s11p"), text);
      CommitPlan plan = CommitPlan.of(design, Monitor.NONE);
      plan.commit(text, plan.author(), false);
    }
    assertEquals("", git("status", "--porcelain"));
    assertEquals(List.of("! second try", "! first"), subjects(design));
  }

  @Test
  void aPatternOutsideTheRepositoryIsReadAsItIsAndSaidToBe() throws Exception {
    Path horn = home.resolve("horn.csv");
    writeHorn(horn, 20);
    String before = Files.readString(horn);
    Run.design(design, HORN.formatted("../horn.csv"));
    commit("Outside");
    assertEquals(30, history(design).number("/revisions/0/transmit/gainDb"), 0.01);
    assertTrue(Run.of("history", design).out().contains("as it is today"));
    assertTrue(Run.of("compare", design, "--rev", "HEAD").err().contains("as it is today"));
    assertEquals(before, Files.readString(horn));
  }

  @Test
  void aPatternInLargeFileStorageIsReadFromTheClone() throws Exception {
    String id = "0123456789abcdef".repeat(4);
    Run.design(design, HORN.formatted("horn.csv"));
    Files.writeString(
        root.resolve("horn.csv"),
        "version https://git-lfs.github.com/spec/v1\noid sha256:" + id + "\nsize 9\n");
    commit("Pointer");
    assertTrue(history(design).json("/revisions/0/error").contains("git lfs fetch"));
    writeHorn(Files.createDirectories(root.resolve(".git/lfs/objects/01/23")).resolve(id), 20);
    assertEquals(30, history(design).number("/revisions/0/transmit/gainDb"), 0.01);
    Files.move(root.resolve(".git/lfs"), home.resolve("large"));
    git("config", "lfs.storage", home.resolve("large").toString());
    assertEquals(30, history(design).number("/revisions/0/transmit/gainDb"), 0.01);
  }

  @Test
  void randomBranchesAndMergesListWhatGitLists() throws Exception {
    Random random = new Random(7);
    write(design, "1");
    commit("Start");
    git("branch", "side");
    for (int step = 0; step < 40; step++) {
      boolean onMain = random.nextBoolean();
      git("checkout", "--quiet", onMain ? "main" : "side");
      switch (random.nextInt(4)) {
        case 0 ->
            git(
                "merge",
                "--no-edit",
                "-X",
                random.nextBoolean() ? "ours" : "theirs",
                onMain ? "side" : "main");
        case 1 -> git("commit", "--allow-empty", "--message", "Other " + step);
        default -> {
          write(design, "0." + (10 + step));
          commit("Step " + step);
        }
      }
      if (step % 5 == 4) {
        assertEquals(
            git("log", "--format=%s", "--", "a.antenna").lines().sorted().toList(),
            subjects(design).stream().sorted().toList());
      }
    }
  }

  @Test
  void whatCannotBeListedSaysWhy() throws Exception {
    write(design, "1");
    assertTrue(history(design).out().contains("\"revisions\": []"));
    assertRefused("has no revision 'HEAD'", Run.of("compare", design, "--rev", "HEAD"));
    assertRefused("not in a Git repository", history(write(home.resolve("x.antenna"), "1")));
    commit("One");
    assertRefused("check the path", history(root.resolve("typo.antenna")));
    for (String name : List.of("nope", "HEAD~5", "HEAD^{tree}", "a b", "", "1".repeat(40))) {
      assertRefused("has no revision", Run.of("compare", design, "--rev", name));
    }
    assertRefused(
        "does not have b.antenna",
        Run.of("compare", write(root.resolve("b.antenna"), "1"), "--rev", "HEAD"));
    assertEquals(2, Run.of("compare", design).status());
    assertEquals(2, Run.of("compare", design, design, "--rev", "HEAD").status());
  }

  private static void assertRefused(String reason, Run run) {
    assertEquals(1, run.status(), run.err());
    assertTrue(run.err().contains(reason), run.err());
  }
}

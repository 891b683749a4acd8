package org.ringarray.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.ringarray.base.Monitor;
import org.ringarray.git.Commit;
import org.ringarray.git.GitRepository;
import org.ringarray.git.Head;
import org.ringarray.git.Reference;
import org.ringarray.git.WorkTree;
import org.ringarray.operations.git.CommitPlan;
import org.ringarray.operations.git.DesignHistory;
import org.ringarray.operations.git.Revision;
import org.ringarray.report.content.CommitMessage;
import org.ringarray.report.content.HistoryContent;

class VersionsTest extends Sandbox {
  private static final String RADAR =
      "<requirements minGain='10 dB' leastReflectivity='30 dBZ' reflectivityRange='%s' minYield='90 %%'/>\n"
          + "<radar amplifierPower='%s' noiseFigure='5 dB' integrationTime='10 ms' requiredSnr='3 dB' rangeResolution='30 m'/>\n<tolerances phase='1' trials='20'/>\n";

  private void writeRadar(String power, String range) throws IOException {
    Run.design(design, Run.SMALL + RADAR.formatted(range, power));
  }

  @Test
  void aThirdOfThePowerShowsInEveryAccountOfTwoVersionsThatPass() throws Exception {
    double lossDb = 10 * Math.log10(3);
    writeRadar("3 W", "1 km");
    commit("Strong");
    git("tag", "-a", "v1", "-m", "Reviewed");
    writeRadar("1 W", "1 km");

    String message = CommitMessage.of(CommitPlan.of(design, Monitor.NONE));
    assertTrue(
        message.matches(
            "(?s).*at 1000 m: [^\n]*\\(\\+4.77 dB\\).*Yield: 100.0 %.*EIRP: [^\n]*\\(−4.77 dB\\).*"),
        message);
    commit("Weak");

    Run history = Run.of("history", design, "--format", "json");
    Run compared = Run.of("compare", design, "--rev", "v1", "--format", "json");
    assertEquals(
        lossDb,
        history.number("/revisions/0/figures/least-reflectivity")
            - history.number("/revisions/1/figures/least-reflectivity"),
        1e-6);
    assertEquals(
        -lossDb,
        compared.number("/after/figures/eirp") - compared.number("/before/figures/eirp"),
        1e-6);
    assertEquals(100, history.number("/revisions/1/figures/yield"));
    assertEquals("true", history.json("/revisions/1/meetsRequirements"));
    assertTrue(Run.of("history", design).out().contains("Least Z at 1000 m"));
  }

  @Test
  void reflectivitiesAreComparedAtOneRangeAndListedWithTheirOwn() throws Exception {
    writeRadar("1 W", "1 km");
    commit("Near");
    writeRadar("1 W", "2 km");
    commit("Far");
    Run compared = Run.of("compare", design, "--rev", "HEAD~1", "--format", "json");
    assertEquals(2000, compared.number("/before/reflectivityRangeM"));
    assertEquals(
        compared.number("/after/figures/least-reflectivity"),
        compared.number("/before/figures/least-reflectivity"));
    String table = Run.of("history", design).out();
    assertTrue(table.contains("dBZ at 1000 m") && table.contains("dBZ at 2000 m"), table);
  }

  @Test
  void nothingPassesWhileTheYieldIsPending() throws Exception {
    writeRadar("1 W", "1 km");
    commit("One");
    try (var history = new DesignHistory(design)) {
      List<Commit> commits = history.commits(Monitor.NONE);
      for (boolean withYield : List.of(false, true)) {
        Revision revision = history.revision(commits.get(0), withYield, Monitor.NONE);
        assertEquals(
            withYield ? "pass" : "pending",
            HistoryContent.table(commits, List.of(revision)).rows().get(0).get(2).text());
      }
    }
  }

  @Test
  void eachWorkTreeHasItsOwnHeadAndAllHaveTheBranchesAndTags() throws Exception {
    assertEquals(new Head(Optional.of("main"), Optional.empty()), head(root));
    write(design, "1");
    Optional<String> first = Optional.of(commit("One"));
    git("tag", "-a", "wide/dish", "-m", "Reviewed");
    git("update-ref", "refs/remotes/origin/main", "HEAD");
    git("symbolic-ref", "refs/remotes/origin/HEAD", "refs/remotes/origin/main");
    Path linked = home.resolve("linked");
    git("worktree", "add", "-b", "wide/dish", linked.toString(), "main");
    write(design, "0");
    Optional<String> second = Optional.of(commit("Two"));
    git("checkout", "--detach");
    assertEquals(new Head(Optional.empty(), second), head(root));
    assertEquals(new Head(Optional.of("wide/dish"), first), head(linked));

    try (var history = new DesignHistory(linked.resolve("a.antenna"))) {
      Map<String, String> commits = new LinkedHashMap<>();
      for (Reference reference : history.references()) {
        commits.put(
            reference.fullName(), history.commit(reference.fullName(), Monitor.NONE).subject());
      }
      assertEquals(
          Map.of(
              "refs/heads/main",
              "Two",
              "refs/heads/wide/dish",
              "One",
              "refs/remotes/origin/main",
              "One",
              "refs/tags/wide/dish",
              "One"),
          commits);
    }
  }

  private static Head head(Path folder) throws IOException {
    try (var repository = new GitRepository(WorkTree.require(folder))) {
      return Head.of(repository);
    }
  }
}

package org.ringarray.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TimeZone;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ringarray.base.Monitor;
import org.ringarray.model.design.Design;
import org.ringarray.operations.git.Origin;

class ReportCommandTest extends Sandbox {
  private String report(Path file, Object... options) throws IOException {
    Path html = home.resolve("report.html");
    Run run =
        Run.of(Stream.concat(Stream.of("report", file, "-o", html), Stream.of(options)).toArray());
    assertEquals(0, run.status(), run.err());
    return Files.readString(html);
  }

  private static void assertSays(String html, String... parts) {
    Stream.of(parts).forEach(part -> assertTrue(html.contains(part), part));
  }

  private Set<Origin.Remark> remarks(Design of) {
    return Origin.of(of, Monitor.NONE).remarks();
  }

  @Test
  void namesTheLastChangeAndStaysTheSameInAnyCloneAndZone() throws Exception {
    write(design, "0.3");
    git("add", "--all");
    git("commit", "--message", "<b>First", "--date", "2024-03-01T23:30:00+05:30");
    String id = git("rev-parse", "HEAD").strip();
    String html = report(design);
    assertSays(
        html,
        "Commit "
            + id.substring(0, 7)
            + " by Тест, 2024-03-01 23:30 +05:30. The design is as committed.",
        id,
        "&lt;b&gt;First");
    Files.writeString(root.resolve("report.html"), html);
    commit("Keep the report");
    git("clone", "--config", "core.autocrlf=true", ".", home.resolve("clone").toString());
    TimeZone zone = TimeZone.getDefault();
    TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Auckland"));
    try {
      assertEquals(html, report(home.resolve("clone/a.antenna")));
    } finally {
      TimeZone.setDefault(zone);
    }
    assertSays(
        report(write(design, "0.4")), "The design file differs from this commit.", "with changes");
  }

  @Test
  void tellsWhatDiffersOrWhyThereIsNoCommit() throws Exception {
    Run.design(design, "<receiver radius='6 lambda' patternFile='dish.csv'/>");
    Files.writeString(root.resolve("dish.csv"), "1");
    Design saved = Design.load(design);
    assertEquals(Set.of(Origin.Remark.UNTRACKED), remarks(saved));
    commit("First");
    assertEquals(Set.of(), remarks(saved));
    assertEquals(
        Set.of(Origin.Remark.UNSAVED_TEXT_DIFFERS),
        remarks(Design.parse(saved.text().replace("6 lambda", "7 lambda"), design)));
    Files.writeString(root.resolve("dish.csv"), "2");
    assertEquals(Set.of(Origin.Remark.LINKED_FILE_DIFFERS), remarks(saved));
    assertEquals(Set.of(Origin.Remark.NO_REPOSITORY), remarks(Design.parse(saved.text(), null)));
  }

  @Test
  void aBrokenRepositoryDoesNotStopIt() throws Exception {
    write(design, "0.3");
    commit("First");
    Files.writeString(root.resolve(".git/HEAD"), "1".repeat(40) + "\n");
    assertSays(report(design), "the Git repository cannot be read");
  }

  @Test
  void setsFilesAndRevisionsSideBySide() throws Exception {
    write(design, "0.25");
    commit("First");
    git("tag", "v1");
    write(design, "0.3");
    Path other = write(root.resolve("b.antenna"), "0.75");
    assertSays(
        report(design, "--variant", "v1", other),
        ">Revision v1</th>",
        ">b.antenna</th>",
        "<td>0.25</td>",
        "<td>0.75</td>");
    for (String wrong : List.of("v2", "c.antenna")) {
      Run run = Run.of("report", design, "--variant", wrong, "-o", home.resolve("none.pdf"));
      assertEquals(1, run.status());
      assertTrue(run.err().contains(wrong), run.err());
    }
    assertFalse(Files.exists(home.resolve("none.pdf")));
  }
}

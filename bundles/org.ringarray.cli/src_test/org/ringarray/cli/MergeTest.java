package org.ringarray.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MergeTest {
  private static final String FEWER = Run.SMALL.replace("'10'", "'9'");

  @TempDir Path folder;

  private Run merge(String ours, String theirs, Object... more) throws IOException {
    List<Object> arguments = new ArrayList<>(List.of("merge"));
    arguments.add(Run.design(folder.resolve("base"), Run.SMALL));
    arguments.add(Run.design(folder.resolve("ours"), ours));
    arguments.add(Run.design(folder.resolve("theirs"), theirs));
    arguments.addAll(List.of(more));
    return Run.of(arguments.toArray());
  }

  private String result() throws IOException {
    return Files.readString(folder.resolve("ours"));
  }

  @Test
  void validChangesThatOverlapTogetherAreMergedAndReported() throws IOException {
    // Around a dish of 6 λ, 12 horns fit up to 2.09 λ and 10 up to 2.68 λ.
    Run run = merge(Run.SMALL.replace("'10'", "'12'"), Run.SMALL.replace("'2 l", "'2.5 l"));
    assertEquals(1, run.status());
    assertTrue(
        run.err().contains(":3: error: ring 1: 12 elements of radius 2.5 λ overlap"), run.err());
    assertTrue(result().contains("count='12' elementRadius='2.5 lambda'"));
  }

  @Test
  void checkNamesTheConflictThatMergeLeft() throws IOException {
    Run run = merge(FEWER, Run.SMALL.replace("'10'", "'8'"), "radar.antenna");
    String finding =
        ":3: error: Git conflict markers in lines 3 to 7: ours has count='9', theirs has count='8'";
    assertEquals(1, run.status());
    assertTrue(run.err().startsWith("radar.antenna" + finding), run.err());
    assertTrue(Run.of("check", folder.resolve("ours")).out().contains(finding));
  }

  @Test
  void aPatternFileThatGitHasYetToBringIsNoError() throws IOException {
    String horn = Run.SMALL.replace("taper='0'", "patternFile='horn.csv'");
    Path path = folder.resolve("radar.antenna");
    for (Run run : List.of(merge(FEWER, horn), merge(FEWER, horn, path))) {
      assertEquals(0, run.status(), run.err());
      assertTrue(run.err().contains("warning: the file named here is not at hand"), run.err());
    }
    assertEquals(1, merge(horn, FEWER, path).status());
    Files.writeString(folder.resolve("horn.csv"), "no pattern");
    assertEquals(1, merge(FEWER, horn, path).status());
  }

  @Test
  void aMissingFileLeavesOursAlone() throws IOException {
    Path ours = Run.design(folder.resolve("ours"), FEWER);
    String before = result();
    Run run = Run.of("merge", ours, ours, folder.resolve("gone"));
    assertEquals(1, run.status());
    assertTrue(run.err().contains("gone: cannot read the file"), run.err());
    assertEquals(before, result());
  }

  @Test
  void gitMergesThroughTheDriver() throws Exception {
    // Java can name a file in Cyrillic only under a Unicode locale.
    boolean unicode = "UTF-8".equals(System.getProperty("sun.jnu.encoding"));
    Path file =
        Files.createDirectory(folder.resolve("my designs"))
            .resolve(unicode ? "радар 1.antenna" : "radar 1.antenna");
    git(0, "init", "-b", "main");
    git(0, "config", "core.autocrlf", "true");
    git(0, "config", "user.name", "Test");
    git(0, "config", "user.email", "test@example.org");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String launch = "'" + java.replace(File.separatorChar, '/') + "' " + Main.class.getName();
    git(0, "config", "merge.antenna.driver", launch + " merge %O %A %B %P");
    Files.writeString(folder.resolve(".gitattributes"), "*.antenna merge=antenna\n");
    commit(file, Run.SMALL);
    git(0, "branch", "other");
    commit(file, FEWER);
    git(0, "checkout", "other");
    commit(file, Run.SMALL.replace("'2 l", "'2.1 l"));
    git(0, "merge", "--no-edit", "main");
    String merged = FEWER.replace("'2 l", "'2.1 l");
    assertTrue(Files.readString(file).contains(merged.replace("\n", "\r\n")));

    git(0, "checkout", "main");
    commit(file, FEWER.replace("'2 l", "'1.9 l"));
    assertTrue(git(1, "merge", "other").contains("1.antenna:3: error: Git conflict markers"));
    assertTrue(
        Files.readString(file)
            .contains("'1.9 lambda' taper='0'/>\r\n=======\r\n<ring count='9' elementRadius='2.1"));
  }

  private void commit(Path file, String content) throws Exception {
    Files.writeString(file, Files.readString(Run.design(file, content)).replace("\n", "\r\n"));
    git(0, "add", ".");
    git(0, "commit", "-m", "Change");
  }

  private String git(int status, String... arguments) throws Exception {
    List<String> command = new ArrayList<>(List.of("git"));
    command.addAll(List.of(arguments));
    var builder = new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    builder.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
    builder.environment().put("GIT_CONFIG_NOSYSTEM", "1");
    builder.environment().put("GIT_CONFIG_GLOBAL", folder.resolve("no config").toString());
    builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(status, process.waitFor(), output);
    return output;
  }
}

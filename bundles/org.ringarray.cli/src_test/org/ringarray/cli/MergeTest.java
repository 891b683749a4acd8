package org.ringarray.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ringarray.operations.git.MergeSetup;

class MergeTest extends Sandbox {
  private static final String FEWER = Run.SMALL.replace("'10'", "'9'");

  private Run merge(String ours, String theirs, Object... more) throws IOException {
    List<Object> arguments = new ArrayList<>(List.of("merge"));
    arguments.add(Run.design(root.resolve("base"), Run.SMALL));
    arguments.add(Run.design(root.resolve("ours"), ours));
    arguments.add(Run.design(root.resolve("theirs"), theirs));
    arguments.addAll(List.of(more));
    return Run.of(arguments.toArray());
  }

  private String result() throws IOException {
    return Files.readString(root.resolve("ours"));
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
    assertTrue(Run.of("check", root.resolve("ours")).out().contains(finding));
  }

  @Test
  void aPatternFileThatGitHasYetToBringIsNoError() throws IOException {
    String horn = Run.SMALL.replace("taper='0'", "patternFile='horn.csv'");
    Path path = root.resolve("radar.antenna");
    for (Run run : List.of(merge(FEWER, horn), merge(FEWER, horn, path))) {
      assertEquals(0, run.status(), run.err());
      assertTrue(run.err().contains("warning: the file named here is not at hand"), run.err());
    }
    assertEquals(1, merge(horn, FEWER, path).status());
    Files.writeString(root.resolve("horn.csv"), "no pattern");
    assertEquals(1, merge(horn, FEWER, path).status());
  }

  private void commitCoupled(int designGhz, int fileGhz, int noiseDb) throws Exception {
    Run.design(
        design,
        Run.SMALL.replace("'10'", "'1'")
            + "<radar amplifierPower='1 W' noiseFigure='"
            + noiseDb
            + "' integrationTime='1 s' requiredSnr='3' couplingFile='c.s2p'/>");
    Files.writeString(design, Files.readString(design).replace("35 GHz", designGhz + " GHz"));
    Files.writeString(root.resolve("c.s2p"), "# DB\n" + fileGhz + " -20 0 -60 0 -60 0 -20 0\n");
    commit("Change");
  }

  @Test
  void theResultIsJudgedWithTheLinkedFileThatComesWithIt() throws Exception {
    register(launcher());
    commitCoupled(35, 35, 5);
    git("branch", "both");
    git("branch", "stale");
    commitCoupled(35, 35, 4);
    git("checkout", "both");
    commitCoupled(36, 36, 5);
    git("checkout", "stale");
    commitCoupled(36, 35, 5);

    git("checkout", "--detach", "main");
    assertFalse(git("merge", "--no-edit", "both").contains("warning"));
    assertEquals(0, Run.of("check", design).status());
    git("checkout", "--detach", "main");
    assertTrue(git("cherry-pick", "both").contains("not at hand yet"));
    git("checkout", "--detach", "main");
    Run stale = tryGit("merge", "--no-edit", "stale");
    assertEquals(1, stale.status());
    assertTrue(stale.out().contains("36 GHz, is outside the file"), stale.out());
  }

  @Test
  void theMarkersFollowGitsSettings() throws Exception {
    Files.writeString(root.resolve(".gitattributes"), "*.antenna conflict-marker-size=12\n");
    git("config", "merge.conflictStyle", "zdiff3");
    merge(FEWER, Run.SMALL.replace("'10'", "'8'"), design);
    assertTrue(
        result().matches("(?s).*\n<{12} ours\n.*'9'.*\n\\|{12} base\n.*'10'.*\n={12}\n.*'8'.*"),
        result());
  }

  @ParameterizedTest
  @CsvSource({
    "ant/.gitattributes, * merge=text",
    "ant/.gitattributes, a.antenna binary",
    ".gitattributes, '*.antenna merge=ringarray;ant/** -merge'",
    ".gitattributes, '[attr]plain merge=text;*.antenna merge=ringarray;a.* plain'",
    ".git/info/attributes, *.antenna !merge"
  })
  void aLineThatOverridesTheDriverIsNamed(String name, String lines) throws Exception {
    write(root.resolve("ant/a.antenna"), "1");
    Files.createDirectories(root.resolve(name).getParent());
    Files.writeString(root.resolve(name), lines.replace(';', '\n'));
    Run run = setUp(home.resolve("launcher"));
    assertFalse(git("check-attr", "merge", "ant/a.antenna").contains("ringarray"));
    assertEquals(1, run.status());
    assertTrue(run.err().contains(root.resolve(name) + " overrides it"), run.err());
    assertEquals("", run.out());
  }

  @Test
  void anOverriddenFolderWithoutDesignsIsOnlyAWarningBesideOthers() throws Exception {
    Files.writeString(
        Files.createDirectory(root.resolve("data")).resolve(".gitattributes"), "* binary");
    assertEquals(1, setUp(home.resolve("launcher")).status());
    write(design, "1");
    Run run = setUp(home.resolve("launcher"));
    assertEquals(0, run.status());
    assertTrue(run.err().contains("will not use it for data/*.antenna"), run.err());
  }

  @Test
  void aMissingFileLeavesOursAlone() throws IOException {
    Path ours = Run.design(root.resolve("ours"), FEWER);
    String before = result();
    Run run = Run.of("merge", ours, ours, root.resolve("gone"));
    assertEquals(1, run.status());
    assertTrue(run.err().contains("gone: cannot read the file"), run.err());
    assertEquals(before, result());
  }

  @Test
  void gitMergesThroughTheDriver() throws Exception {
    // Java can name a file in Cyrillic only under a Unicode locale.
    boolean unicode = "UTF-8".equals(System.getProperty("sun.jnu.encoding"));
    Path file =
        Files.createDirectory(root.resolve("my designs"))
            .resolve(unicode ? "радар 1.antenna" : "radar 1.antenna");

    git("config", "core.autocrlf", "true");
    register(launcher());
    commit(file, Run.SMALL);
    git("branch", "other");
    commit(file, FEWER);
    git("checkout", "other");
    commit(file, Run.SMALL.replace("'2 l", "'2.1 l"));
    git("merge", "--no-edit", "main");
    String merged = FEWER.replace("'2 l", "'2.1 l");
    assertTrue(Files.readString(file).contains(merged.replace("\n", "\r\n")));

    git("checkout", "main");
    commit(file, FEWER.replace("'2 l", "'1.9 l"));
    Run conflict = tryGit("merge", "other");
    assertEquals(1, conflict.status());
    assertTrue(conflict.out().contains("1.antenna:3: error: Git conflict markers"));
    assertTrue(
        Files.readString(file)
            .contains("'1.9 lambda' taper='0'/>\r\n=======\r\n<ring count='9' elementRadius='2.1"));
  }

  private void commit(Path file, String content) throws Exception {
    Files.writeString(file, Files.readString(Run.design(file, content)).replace("\n", "\r\n"));
    commit("Change");
  }

  @Test
  void registeringKeepsOtherAttributesAndCanBeRepeated() throws Exception {
    Path attributes =
        Files.writeString(root.resolve(".gitattributes"), "*.csv -text\r\n*.antenna merge=union");
    register(home.resolve("old"));
    register(home.resolve("new"));
    assertEquals(
        "*.csv -text\r\n*.antenna merge=union\r\n*.antenna merge=ringarray\r\n",
        Files.readString(attributes));
    assertFalse(git("config", "--get-all", "merge.ringarray.driver").contains("old'"));
    assertTrue(Run.of("git-setup", root).err().contains("did not start this program"));
  }

  @Test
  void withTheProductGoneGitStillKeepsBothSides() throws Exception {
    register(home.resolve("gone"));
    commit(design, Run.SMALL);
    git("branch", "other");
    commit(design, FEWER);
    git("checkout", "other");
    commit(design, Run.SMALL.replace("'10'", "'8'"));
    assertEquals(1, tryGit("merge", "main").status());
    assertTrue(Files.readString(design).matches("(?s).*<<<<<<<.*'8'.*=======.*'9'.*"));
  }

  /** A stand-in for the product's, at a path that a shell and Git could both misread. */
  private Path launcher() throws IOException {
    Path script = Files.createDirectory(home.resolve("a user's 100%A tools")).resolve("ringarray");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Files.writeString(
        script,
        "#!/bin/sh\nexec '%s' -cp '%s' %s \"$@\"\n"
            .formatted(java, System.getProperty("java.class.path"), Main.class.getName()));
    assertTrue(script.toFile().setExecutable(true));
    return script;
  }

  private void register(Path launcher) {
    Run run = setUp(launcher);
    assertEquals(0, run.status(), run.err());
  }

  private Run setUp(Path launcher) {
    System.setProperty(MergeSetup.LAUNCHER_PROPERTY, launcher.toString());
    try {
      return Run.of("git-setup", root);
    } finally {
      System.clearProperty(MergeSetup.LAUNCHER_PROPERTY);
    }
  }
}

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
import org.junit.jupiter.api.io.TempDir;
import org.ringarray.model.design.Design;

/** Studies that start from a design, and what they say about their results. */
class StudyLikeTest {
  private static final Path EXAMPLES = Path.of("../../examples");

  @TempDir Path folder;

  private Path output() {
    return folder.resolve("out.antenna");
  }

  private Run study(String command, Path like) {
    List<Object> arguments = new ArrayList<>(List.of((Object[]) command.split(" ")));
    arguments.addAll(List.of("--like", like, "-o", output()));
    return Run.of(arguments.toArray());
  }

  private Path design(String body) throws IOException {
    return Files.writeString(
        folder.resolve("own.antenna"),
        "<antenna:AntennaSystem xmlns:antenna='urn:ringarray:antenna:1' frequency='35 GHz'>"
            + body
            + "</antenna:AntennaSystem>");
  }

  /** Runs a study, checks that the file has its figures, and returns what it printed. */
  private String agreed(String command, Path like) throws IOException {
    Run study = study(command + " --format json", like);
    assertEquals(0, study.status(), study.err());
    Run analysis = Run.of("analyze", output(), "--format", "json");
    assertEquals(0, analysis.status(), analysis.err());
    for (String key : List.of("/system/gainDb", "/system/peakSidelobeDb", "/elementCount")) {
      assertEquals(analysis.number(key), study.number(key), 1e-6, key);
    }
    return study.out();
  }

  @Test
  void onlySizesAndCountsChange() throws IOException {
    Path radar = EXAMPLES.resolve("cloud-radar.antenna");
    agreed("optimize", radar);
    String sizes = " (radius|elementRadius|count)=\"[^\"]*\"";
    assertEquals(
        Files.readString(radar).replaceAll(sizes, ""),
        Files.readString(output()).replaceAll(sizes, ""));
  }

  @Test
  void aPatternFileIsFoundFromTheNewFolder() throws IOException {
    String out = agreed("optimize --envelope 40lambda", EXAMPLES.resolve("flared-horn.antenna"));
    assertTrue(out.contains("The horns keep their size"), out);
  }

  @Test
  void anImportedReceiverKeepsItsSize() throws IOException {
    Files.copy(EXAMPLES.resolve("flared-horn.csv"), folder.resolve("dish.csv"));
    Path own =
        design(
            "<receiver radius='5 lambda' patternFile='dish.csv'/><ring count='6' elementRadius='2 lambda' taper='0'/>");
    for (String command : List.of("optimize", "optimize --max-sidelobe -12", "match --gain 58")) {
      assertTrue(agreed(command, own).contains("The receiver keeps its size"));
      assertTrue(Files.readString(output()).contains("radius='5 lambda' patternFile='dish.csv'"));
    }
    assertEquals(2, study("optimize --centre", own).status());
  }

  @Test
  void aCentreHornAndAProfileStay() throws IOException {
    Path own =
        design(
            "<receiver radius='14 lambda' blockageRadius='3 lambda' illumination='shaped' profile='1 0.5 0.7'/>"
                + "<centre elementRadius='2.5 lambda' illumination='conical' flareLength='30 lambda'/><ring count='20' elementRadius='2 lambda' taper='0'/>");
    for (String command : List.of("optimize", "optimize --max-sidelobe -24", "match --gain 75")) {
      agreed(command, own);
      String text = Files.readString(output());
      assertTrue(
          text.contains("blockageRadius='3 lambda' illumination='shaped' profile='1 0.5 0.7'"),
          text);
      assertTrue(text.contains("illumination='conical' flareLength='30 lambda'"), text);
    }
  }

  @Test
  void nothingIsDroppedWithoutAWord() throws IOException {
    String out =
        agreed(
            "optimize",
            design(
                "<receiver radius='9 lambda' taper='0.1'/>"
                    + "<ring count='9' elementRadius='2 lambda' taper='0'><element index='1' amplitude='0'/></ring>"
                    + "<ring count='9' elementRadius='1 lambda' illumination='corrugated'/><steering theta='1'/><requirements maxSidelobe='-30 dB'/>"));
    for (String words :
        List.of(
            "steering", "1 single element", "2 rings", "horns of ring 2", "sidelobe ≤ −30 dB")) {
      assertTrue(out.contains(words), words + " in " + out);
    }
  }

  @Test
  void aLimitThatIsMissedOrDearNamesTheOptions() {
    Run missed =
        Run.of("optimize", "--envelope", "35lambda", "--max-sidelobe", "-30", "-o", output());
    assertEquals(1, missed.status());
    assertTrue(missed.err().contains("(--centre), a shaped dish (--shaped)"), missed.err());
    Run dear =
        Run.of("optimize", "--envelope", "35lambda", "--max-sidelobe", "-23", "-o", output());
    assertTrue(dear.err().matches("(?s).*costs .* dB of gain.*--shaped.*"), dear.err());
  }

  @Test
  void contradictionsAreWrongUsage() {
    for (String options :
        List.of(
            "--rx-taper 0.3 --free-taper --max-sidelobe -20",
            "--count 3..x",
            "--shaped --rx-taper 0.3",
            "--max-power-ratio 0.5",
            "--free-taper")) {
      assertEquals(
          2,
          study("optimize " + options, EXAMPLES.resolve("cloud-radar.antenna")).status(),
          options);
    }
  }

  @Test
  void aFrequencyOverridesTheDesignsUnlessItsFilesHoldForThat() throws IOException {
    agreed("optimize --frequency 94GHz", EXAMPLES.resolve("cloud-radar.antenna"));
    assertEquals(94e9, Design.load(output()).antenna().orElseThrow().frequencyHz());
    assertTrue(
        study("optimize --frequency 94GHz", EXAMPLES.resolve("flared-horn.antenna"))
            .err()
            .contains("linked files hold for"));
  }

  @Test
  void aLeastRadiusThatAHornCannotHaveIsRefused() throws IOException {
    Path imported = EXAMPLES.resolve("flared-horn.antenna");
    for (Path like : List.of(imported, EXAMPLES.resolve("ideal-centre-horn.antenna"))) {
      Run run = study("optimize --min-element-radius 6lambda", like);
      assertEquals(2, run.status());
      assertTrue(run.err().contains("below --min-element-radius"), run.err());
      assertFalse(Files.exists(output()));
    }
    agreed("optimize --min-element-radius 4lambda", imported);
  }

  @Test
  void aResultThatIsNoValidDesignIsNoSuccess() {
    Run run = study("optimize", EXAMPLES.resolve("cancelled-leakage.antenna"));
    assertEquals(1, run.status());
    assertEquals(
        1, run.err().lines().filter(line -> line.contains("coupling file")).count(), run.err());
    assertTrue(run.err().contains("error: radar: couplingFile"), run.err());
    assertFalse(Design.load(output()).isValid());
  }
}

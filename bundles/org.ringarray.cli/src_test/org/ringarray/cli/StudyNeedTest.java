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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Studies that hold a design's whole need. `check` judges what they write. */
class StudyNeedTest {
  private static final String RADAR =
      "<radar amplifierPower='1 W' noiseFigure='5 dB' integrationTime='10 ms' requiredSnr='3 dB' rangeResolution='30 m'/>";
  private static final String ERRORS = "<tolerances amplitude='0.3 dB' phase='3' trials='200'/>";

  @TempDir Path folder;

  private Path output() {
    return folder.resolve("out.antenna");
  }

  private Run optimize(String body, String options) throws IOException {
    Path like =
        Files.writeString(
            folder.resolve("own.antenna"),
            "<antenna:AntennaSystem xmlns:antenna='urn:ringarray:antenna:1' frequency='94 GHz' envelopeRadius='30 mm'>"
                + "<receiver radius='20 mm' taper='0.8' blockageRadius='5 mm'/><ring count='10' elementRadius='4 mm' illumination='corrugated'/>"
                + body
                + "</antenna:AntennaSystem>");
    List<Object> arguments =
        new ArrayList<>(List.of("optimize", "--like", like, "-o", output(), "--format", "json"));
    arguments.addAll(List.of(options.split(" ")));
    return Run.of(arguments.toArray());
  }

  @Test
  void theResultStatesTheNeedAndPassesItInOtherTrials() throws IOException {
    Run study =
        optimize(
            ERRORS,
            "--max-sidelobe -20 --band 93..95GHz --yield 90 --max-horn-length 30mm --count ..24");
    assertEquals(0, study.status(), study.err());
    assertTrue(study.number("/freshYieldPercent") >= 90, study.out());
    assertTrue(study.out().contains("get a flare of 30 mm"), study.out());
    String text = Files.readString(output()).replace('"', '\'');
    for (String stated :
        List.of(
            "bandwidth='2 GHz'",
            "minYield='90 %'",
            "maxHornLength='30 mm'",
            "flareLength='30 mm'")) {
      assertTrue(text.contains(stated), text);
    }
    assertEquals(0, Run.of("check", output()).status());
    Files.writeString(output(), text.replace("trials='200'", "trials='1000' seed='77'"));
    assertEquals(0, Run.of("check", output()).status());
  }

  @Test
  void requirementsAreLimitsOnlyOnRequest() throws IOException {
    String need = "<requirements maxSidelobe='-21 dB'/>";
    assertEquals(0, optimize(need, "--count ..24").status());
    assertEquals(1, Run.of("check", output()).status());
    assertEquals(0, optimize(need, "--count ..24 --requirements").status());
    assertEquals(0, Run.of("check", output()).status());
  }

  @Test
  void sensitivityBeatsGainAtSeeingWeather() throws IOException {
    String body = "<requirements leastReflectivity='30 dBZ'/>" + RADAR;
    double ofGain = optimize(body, "--count ..40").number("/requirements/0/actual");
    double best = optimize(body, "--count ..40 --requirements").number("/requirements/0/actual");
    assertTrue(best < ofGain - 0.5, best + " against " + ofGain);
  }

  @Test
  void anImpossibleNeedNamesTheLimitThatBinds() throws IOException {
    // Two uniform apertures that each filled the envelope would have 70.9 dB.
    String need = "<requirements minGain='72 dB' maxSidelobe='-12 dB'/>";
    Run study = optimize(need, "--requirements");
    assertEquals(1, study.status());
    String binding = study.out().replaceAll("(?s).*\"binding\"(.*?)].*", "$1");
    assertTrue(binding.contains("minGain") && !binding.contains("maxSidelobe"), binding);
    assertFalse(Files.exists(output()));
    assertEquals(1, optimize(need, "--requirements --nearest").status());
    assertTrue(Files.exists(output()));
  }

  @Test
  void aCentreHornIsOfTheRingsKindUnlessAnotherIsNamed() throws IOException {
    String centre = "<centre elementRadius='3 mm' taper='0'/>";
    for (String kind : List.of("corrugated", "conical")) {
      Run study =
          optimize(
              centre,
              "--max-horn-length 30mm" + (kind.equals("conical") ? " --centre-kind conical" : ""));
      assertEquals(0, study.status(), study.err());
      String horn = Files.readString(output()).replaceAll("(?s).*(<centre[^>]*>).*", "$1");
      assertTrue(horn.contains(kind) && horn.contains("30 mm"), horn);
    }
  }

  @Test
  void aShadowShrinksWithTheCentreHornThatFilledIt() throws IOException {
    String centre = "<centre elementRadius='5 mm' illumination='corrugated'/>";
    // A flare of 5 mm leaves a mouth of 5 mm radius far out of phase.
    Run free = optimize(centre, "--max-horn-length 5mm");
    double shadow = free.number("/blockageRadiusWavelengths");
    assertEquals(free.number("/centre/elementRadiusWavelengths"), shadow, 1e-5);
    double wavelengthMm = 299.792458 / 94;
    assertTrue(shadow * wavelengthMm < 4.9, free.out());
    Run held = optimize(centre, "--max-horn-length 5mm --min-blockage 5mm");
    assertEquals(5 / wavelengthMm, held.number("/blockageRadiusWavelengths"), 1e-5);
  }

  @ParameterizedTest
  @CsvSource({
    "--max-sidelobe -20 --yield 90, needs tolerances",
    "--band 30..40GHz, around the design",
    "--objective sensitivity, <radar>",
    "--centre-kind conical, needs a centre horn"
  })
  void whatCannotBeHeldIsRefused(String options, String cause) throws IOException {
    Run study = optimize("", options);
    assertEquals(2, study.status(), study.err());
    assertTrue(study.err().contains(cause), study.err());
  }
}

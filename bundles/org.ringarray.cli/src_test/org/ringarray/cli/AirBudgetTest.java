package org.ringarray.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Standard air takes 0.10146 dB/km at 35 GHz and 0.40813 at 94 GHz, by the ITU's examples. */
class AirBudgetTest {
  @TempDir Path folder;

  private Path design(String root, String air, String limits) throws IOException {
    return Files.writeString(
        folder.resolve("a.antenna"),
        "<antenna:AntennaSystem xmlns:antenna='urn:ringarray:antenna:1' "
            + root
            + ">"
            + Run.SMALL
            + limits
            + "<radar amplifierPower='1 W' noiseFigure='5' integrationTime='10 ms' requiredSnr='3' "
            + air
            + "/></antenna:AntennaSystem>");
  }

  private Path design(String air) throws IOException {
    return design("frequency='35 GHz'", air, "");
  }

  private static Run budget(Path design) {
    return Run.of("budget", design, "--range", "10km", "--format", "json");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "temperature='288.15 K'",
        "temperature='15°C'",
        "pressure='101325 Pa'",
        "pressure='101.325 kPa'",
        "pressure='1013.25 mbar'",
        "waterVapour='7.5 g/m³'",
        "rainRate='0 mm/h'"
      })
  void anyValueOfTheAirHasTheAttenuationComputed(String air) throws IOException {
    Run computed = budget(design(air));
    Run stated = budget(design("attenuation='0.1014573295 dB/km'"));
    assertEquals(0.10146, computed.number("/attenuationDbPerKm"), 5e-6);
    assertEquals(20 * 0.0318430, computed.number("/ranges/0/attenuationByCauseDb/dryAir"), 1e-5);
    for (String key :
        List.of("/detectionRangeM", "/ranges/0/snrDb", "/ranges/0/leastReflectivityDbz")) {
      assertEquals(stated.number(key), computed.number(key), 1e-4, key);
    }
    assertEquals("null", stated.json("/air"));
  }

  @Test
  void eachFrequencyHasItsOwn() throws IOException {
    assertEquals(
        0.40813,
        budget(design("frequency='94 GHz'", "temperature='15 C'", ""))
            .number("/attenuationDbPerKm"),
        5e-6);
    String limits = "<requirements leastReflectivity='40 dBZ' reflectivityRange='5 km'/>";
    Run run =
        Run.of(
            "check", design("frequency='117 GHz' bandwidth='5 GHz'", "temperature='15 C'", limits));
    assertTrue(run.out().matches("(?s).*at 118\\.[789]\\d* GHz.*"), run.out());
  }

  @Test
  void aStatedAttenuationWins() throws IOException {
    Path design = design("attenuation='0 dB/km' rainRate='9 mm/h'");
    assertEquals(0, budget(design).number("/attenuationDbPerKm"));
    assertTrue(Run.of("check", design).out().contains("warning: radar: the air is unused"));
    assertTrue(
        Run.of("sweep", design, "--parameter", "radar.rainRate")
            .err()
            .contains("the air is unused"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "35 GHz | temperature='15 K' | error: radar: temperature is 15 K; it must be from 180 to 340 K",
        "35 GHz | pressure='1013' | add hPa, mbar, Pa or kPa",
        "35 GHz | temperature='0 °C' | 7.5 g/m³ by default, more than air of 0 °C holds; give at most 4.85 g/m³",
        "35 GHz | rainTop='1 km' | warning: radar: rainTop has no effect on a horizontal path",
        "35 GHz | path='vertical' cloudBase='3 km' | error: radar: cloudTop, 2 km, is not above cloudBase",
        "35 GHz | path='vertical' cloudWater='1 g/m3' cloudTop='9 km' | where it is ice",
        "35 GHz | path='vertical' rainRate='1 mm/h' rainTop='4 km' | where it is snow",
        "0.9 GHz | rainRate='1 mm/h' | error: radar: the attenuation of the air is computed only from 1 GHz",
        "220 GHz | cloudWater='1 g/m3' | warning: radar: ITU-R P.840-9 holds up to 200 GHz"
      })
  void doubtfulAirIsNamed(String frequency, String air, String finding) throws IOException {
    String out = Run.of("check", design("frequency='" + frequency + "'", air, "")).out();
    assertTrue(out.contains(finding), out);
  }

  @Test
  void theTablesNameTheirSourcesAndCalibrateForTheAir() throws IOException {
    Path table = folder.resolve("near.csv");
    Run run = Run.of("budget", design("path='vertical' cloudWater='0.1 g/m3' rainRate='1 mm/h'"));
    List.of("P.676-13", "P.840-9", "P.838-3", "P.835-6")
        .forEach(it -> assertTrue(run.out().contains(it), it));
    Run.of(
        "budget",
        design("path='horizontal'"),
        "--chart",
        "near-range",
        "--range",
        "1km",
        "-o",
        table);
    String[] row = Files.readAllLines(table).get(1).split(",");
    assertEquals(-2 * 0.10146, Double.parseDouble(row[row.length - 1]), 1e-4);
  }

  @Test
  void describingTheDefaultAirIsAChange() throws IOException {
    Path before = Files.move(design(""), folder.resolve("b.antenna"));
    String out = Run.of("compare", before, design("temperature='288.15 K'")).out();
    assertTrue(out.matches("(?s).*not stated +288.15 K.*"), out);
  }
}

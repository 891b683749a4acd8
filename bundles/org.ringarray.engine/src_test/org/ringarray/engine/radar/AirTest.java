package org.ringarray.engine.radar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ringarray.engine.geometry.Band;
import org.ringarray.engine.radar.Air.Cause;

/** Unless a test says otherwise, expected values are the ITU's validation examples. */
class AirTest {
  private static final Optional<Air.Heights> UP = Optional.of(new Air.Heights(1000, 2000, 700));
  private static final Air STANDARD = new Air(288.15, 1013.25, 7.5, 0, 0, Optional.empty());

  @ParameterizedTest
  @CsvSource({
    "1, 0.005388658168, 5.090461732e-05",
    "10, 0.008224416703, 0.005974125245",
    "22, 0.01313022297, 0.1742070333",
    "35, 0.03184303386, 0.06961429562",
    "60, 14.6234748, 0.1548418406",
    "94, 0.03448072305, 0.37364816",
    "118, 1.134866202, 0.6059219526",
    "183, 0.01273390884, 27.66500831",
    "220, 0.01544360291, 2.471370748",
    "325, 0.03009895859, 37.86211053",
    "350, 0.03680562705, 10.12267314",
  })
  void theGasesOfStandardAir(double ghz, double dry, double vapour) {
    var path = new AirPath(STANDARD, 1e9 * ghz);
    assertEquals(dry, path.dbPerKm(Cause.DRY_AIR), 1e-9 * dry);
    assertEquals(vapour, path.dbPerKm(Cause.WATER_VAPOUR), 1e-9 * vapour);
    assertEquals(6 * (dry + vapour), path.lossDb(3000), 1e-8 * (dry + vapour));
  }

  /** The examples are of a column of water at 273.75 K, with an empirical factor for its depth. */
  @ParameterizedTest
  @CsvSource({
    "6, 15, 0.82359246235649, 0.0990522412874",
    "15, 45, 0.221336837464663, 0.0595088161566",
    "30, 75, 0.0877674171040156, 0.064318099717",
    "45, 90, 0.0278460017036198, 0.04018344806"
  })
  void cloud(double ghz, double elevation, double kgPerM2, double db) {
    double factor =
        0.1522 * Math.exp(-Math.pow(ghz + 23.9589, 2) / 3299.1)
            + 11.51 * Math.exp(-Math.pow(ghz - 219.2096, 2) / 2.7595e6)
            - 10.4912;
    var path = new AirPath(new Air(273.75, 1000, 0, kgPerM2, 0, Optional.empty()), 1e9 * ghz);
    assertEquals(
        db, factor * path.dbPerKm(Cause.CLOUD) / Math.sin(Math.toRadians(elevation)), 1e-8);
  }

  @ParameterizedTest
  @CsvSource({
    "14.25, 31.07699124, 0, 26.48052, 1.58130839",
    "14.25, 52.67898486, 0, 78.2994993, 5.11503463",
    "29, 31.07699124, 0, 26.48052, 5.02180189",
    "29, 20.14335809, 90, 42.91007183, 6.83364556",
    "29, 85.80459566, 90, 99.13558978, 16.3183686"
  })
  void rain(double ghz, double elevation, double tilt, double rate, double dbPerKm) {
    double share =
        (1 + Math.pow(Math.cos(Math.toRadians(elevation)), 2) * Math.cos(Math.toRadians(2 * tilt)))
            / 2;
    assertEquals(dbPerKm, Drops.rainDbPerKm(ghz, rate, share), 1e-7);
  }

  /** At 1 mm/h the attenuation is k, which P.838-3 tabulates for 35 GHz: 0.3374 and 0.3224. */
  @Test
  void aLevelPathIsPolarisedHorizontallyAndOneUpwardsTakesTheMean() {
    assertEquals(
        0.3374,
        new AirPath(new Air(288, 1000, 0, 0, 1, Optional.empty()), 35e9).dbPerKm(Cause.RAIN),
        1e-4);
    assertEquals(
        (0.3374 + 0.3224) / 2,
        new AirPath(new Air(288, 1000, 0, 0, 1, UP), 35e9).dbPerKm(Cause.RAIN),
        1e-4);
  }

  /** These are at 45°, by the approximation of Annex 2, whose heights of the gases are fitted. */
  @ParameterizedTest
  @CsvSource({
    "38.5, 295.15, 988.334, 13.9981, 0.672406",
    "38.5, 304.05, 989.354, 13.5032, 0.610497",
    "39.5, 297.65, 988.902, 15.9425, 0.770771"
  })
  void aSlantPath(double ghz, double kelvin, double hpa, double vapour, double db) {
    var path = new AirPath(new Air(kelvin, hpa, vapour, 0, 0, UP), 1e9 * ghz);
    assertEquals(db, path.lossDb(1e6) / 2 * Math.sqrt(2), 0.07 * db);
  }

  /** SciPy's integral of ITU-Rpy's gases through P.835-6's atmosphere, one way. */
  @ParameterizedTest
  @CsvSource({
    "35, 1, 0.080688",
    "35, 100, 0.276511",
    "94, 5, 0.714032",
    "94, 100, 0.818824",
    "22.235, 100, 0.522515",
    "60, 100, 153.9986",
    "220, 10, 4.273757"
  })
  void upThroughTheReferenceAtmosphere(double ghz, double km, double db) {
    var air = new Air(288.15, 1013.25 - 7.5 * 288.15 / 216.7, 7.5, 0, 0, UP);
    assertEquals(db, new AirPath(air, 1e9 * ghz).lossDb(1000 * km) / 2, 1e-3 * db);
  }

  @Test
  void cloudAndRainCountOnlyBetweenTheirHeights() {
    var path = new AirPath(new Air(288.15, 1000, 5, 0.5, 4, UP), 94e9);
    assertEquals(0, path.dbPerKm(Cause.CLOUD));
    assertEquals(0, path.lossDb(Cause.CLOUD, 1000));
    assertEquals(Drops.cloudDbPerKm(94, 288.15 - 1.5 * 6.5), path.lossDb(Cause.CLOUD, 9000), 0.01);
    assertEquals(1.4 * path.dbPerKm(Cause.RAIN), path.lossDb(Cause.RAIN, 9000), 1e-12);
  }

  @Test
  void anyAirTakesMoreWithRangeAndItsCausesAddUp() {
    var random = new Random(3);
    for (int i = 0; i < 60; i++) {
      var air =
          new Air(
              random.nextDouble(180, 340),
              random.nextDouble(10, 1200),
              random.nextDouble(100) * (i % 3) / 2,
              random.nextDouble(10),
              random.nextDouble(300),
              i % 2 == 0 ? UP : Optional.empty());
      var path = new AirPath(air, Math.pow(10, random.nextDouble(9, 12)));
      double range = random.nextDouble(1, 20_000);
      assertTrue(path.lossDb(1.1 * range) > path.lossDb(range), air.toString());
      assertEquals(
          1,
          Arrays.stream(Cause.values()).mapToDouble(it -> path.lossDb(it, range)).sum()
              / path.lossDb(range),
          1e-12);
    }
  }

  @Test
  void aBandIsMostOpaqueAtALineOrAnEdge() {
    assertEquals(118.75e9, STANDARD.mostOpaqueHz(new Band(115e9, 121e9)), 0.2e9);
    assertEquals(95e9, STANDARD.mostOpaqueHz(new Band(93e9, 95e9)));
  }
}

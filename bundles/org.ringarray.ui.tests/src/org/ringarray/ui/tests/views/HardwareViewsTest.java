package org.ringarray.ui.tests.views;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.CoreException;
import org.junit.jupiter.api.Test;
import org.ringarray.charts.Series;
import org.ringarray.ui.session.DesignSession;

/** The Radar, Tolerances, Band and Apertures views. */
class HardwareViewsTest extends ViewFixture {
  private static final String RADAR =
      "<radar amplifierPower=\"2 W\" losses=\"0 dB\" noiseFigure=\"5 dB\" integrationTime=\"10 ms\""
          + " requiredSnr=\"3 dB\" targetCrossSection=\"1 m2\" rangeResolution=\"30 m\"/>";

  @Test
  void theRadarViewAsksForItsParametersAndThenGivesTheEirp() throws CoreException {
    DesignSession session = open(BEST_GAIN);
    show("radar");
    assertTrue(plot().message().contains("no radar parameters"), plot().message());

    session.replaceText("Type", withPart(BEST_GAIN, RADAR));
    settle();

    // 18 amplifiers of 2 W are 15.563 dBW, and the transmit gain is 41.538 dBi.
    assertTrue(tables().contains("EIRP\t57.10 dBW"), tables());
    choose("Weather");
    assertTrue(view.status().text().contains("spectrum width 0.250 m/s"), view.status().text());
    Series least = series("Real two-way pattern");
    int last = least.x().length - 1;
    assertEquals(
        20 * Math.log10(least.x()[last] / least.x()[last - 9]),
        least.y()[last] - least.y()[last - 9],
        5e-3);

    retype(session, "2 W", "2 ");
    assertTrue(view.status().text().startsWith("Out of date"), view.status().text());
    assertTrue(tables().contains("57.10 dBW"));
  }

  @Test
  void theRadarViewShowsTheNearRangeAndFollowsTheIsolation() throws CoreException {
    DesignSession session = open(withPart(BEST_GAIN, RADAR.replace("/>", " isolation=\"80\"/>")));
    show("radar");
    choose("Near range");
    Series weather = series("Weather");
    int beyond = (int) Arrays.stream(weather.x()).filter(range -> range < 10).count();
    assertTrue(weather.y()[beyond - 1] < -1.020 && -1.020 < weather.y()[beyond]);
    assertTrue(series("Two dishes, weather").y()[beyond - 1] < -12.7);

    choose("Isolation");
    // 36 W are 45.56 dBm.
    assertTrue(tables().contains("−34.44 dBm"), tables());
    retype(session, "\"80\"", "\"90\"");
    assertTrue(tables().contains("−44.44 dBm"), tables());
  }

  @Test
  void theToleranceViewShowsABandAndTheYield() throws CoreException {
    String parts = "<requirements minGain=\"90 dB\"/><tolerances phase=\"10\" trials=\"40\"/>";
    open(withPart(BEST_GAIN, parts));
    show("tolerance");

    assertTrue(tables().contains("40 trials"), tables());
    assertTrue(tables().contains("System gain ≥ 90 dB\t0.0"), tables());
    assertTrue(tables().contains("Errors by the yield that they cost"), tables());
    choose("Two-way pattern with its band");
    var band = curves().bands().get(0);
    assertTrue(IntStream.range(0, band.x().length).allMatch(i -> band.low()[i] <= band.high()[i]));
  }

  @Test
  void theWorstFailuresNeedNoTolerances() throws CoreException {
    open(BEST_GAIN);
    show("tolerance");

    choose("Worst dead amplifiers");

    // The field on the axis falls to 17/18 and to 16/18.
    assertTrue(tables().matches("(?s).*EIRP loss \\(dB\\)\t0\\.496\t[^\t]*\t1\\.023.*"), tables());
  }

  @Test
  void aProfileRunsFromTheShadowToTheRim() throws CoreException {
    String shaped = "blockageRadius=\"50 mm\" illumination=\"shaped\" profile=\"1 4 2\"";
    open(BEST_GAIN.replace("taper=\"0.1\"", shaped));
    show("apertures");
    choose("Receiver profile");
    // The rim is at 24.644 λ of 8.5655 mm.
    assertArrayEquals(new double[] {50, 130.544, 211.088}, series("Profile").x(), 1e-3);
    assertArrayEquals(new double[] {0.25, 1, 0.5}, series("Profile").y());
  }

  @Test
  void theBandViewKeepsTheMetalFixed() throws CoreException {
    open(BEST_GAIN);
    show("band");

    enter("From", "17.5 GHz");
    enter("To", "70ghz");
    enter("Points", "4");

    Series gain = series("System gain");
    assertArrayEquals(new double[] {17.5, 35, 52.5, 70}, gain.x(), 1e-9);
    assertEquals(84.460284, gain.y()[1], 0.001);
    // The gain of each of two large apertures grows as the square of the frequency.
    assertEquals(40 * Math.log10(2), gain.y()[3] - gain.y()[1], 0.05);
    enter("To", "70 THz");
    assertTrue(view.status().text().contains("To: give a frequency from"), view.status().text());
  }

  @Test
  void anImportedPatternStandsBesideTheIdealOne() throws CoreException {
    // A power pattern cos^200 θ has the directivity 2 (200 + 1).
    String rows =
        IntStream.rangeClosed(0, 359)
            .mapToDouble(i -> i / 4.0)
            .mapToObj(t -> t + "," + (26.0423 + 2000 * Math.log10(Math.cos(Math.toRadians(t)))))
            .collect(Collectors.joining("\n"));
    write("horn.csv", "theta,gain (dBi)\n" + rows);
    open(BEST_GAIN.replace("taper=\"0\"", "patternFile=\"horn.csv\""));
    show("apertures");

    choose("Ring 1 element");

    assertEquals(10 * Math.log10(402), series("Imported").y()[0], 0.01);
    // A parabolic taper has the aperture efficiency 3/4.
    double idealDb = 10 * Math.log10(0.75 * Math.pow(2 * Math.PI * 5.178, 2));
    assertEquals(idealDb, series("Ideal").y()[0], 0.05);
  }

  @Test
  void aRequirementInDbzOpensTheWeatherUntilTheUserChooses() throws CoreException {
    DesignSession session =
        open(withPart(BEST_GAIN, RADAR + "<requirements leastReflectivity='-30 dBZ'/>"));
    show("radar");
    assertEquals("dBZ", curves().y().unit());
    choose("Point target");
    retype(session, "-30 dBZ", "-31 dBZ");
    assertEquals("dB", curves().y().unit());
  }

  @Test
  void metalShowsItsPlanesItsFieldItsMatchAndItsSolutions() throws CoreException {
    open(METAL);
    show("apertures");
    choose("Receiver");
    assertEquals(series("E-plane").y()[0], series("H-plane").y()[0], 1e-6);
    choose("Receiver phase");
    assertEquals("°", curves().y().unit());
    choose("Return loss");
    assertEquals(33.25, series("Receiver").x()[0], 1e-9);
    choose("Solutions");
    assertTrue(tables().contains("mode matching"), tables());
    choose("Receiver");
  }
}

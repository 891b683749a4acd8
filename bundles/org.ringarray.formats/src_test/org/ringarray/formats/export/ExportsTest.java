package org.ringarray.formats.export;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ringarray.base.Monitor;
import org.ringarray.base.RequestException;
import org.ringarray.engine.aperture.IdealDish;
import org.ringarray.engine.aperture.IdealHorn;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Departure;
import org.ringarray.engine.geometry.Ring;
import org.ringarray.engine.geometry.Steering;
import org.ringarray.engine.pattern.Direction;
import org.ringarray.engine.pattern.Patterns;
import org.ringarray.engine.pattern.Side;

class ExportsTest {
  /** The wavelength is 10 mm. */
  private static final double FREQUENCY_HZ = 29.9792458e9;

  private static final Antenna ANTENNA =
      new Antenna(
          FREQUENCY_HZ,
          IdealDish.parabolic(6, 1),
          List.of(
              new Ring(
                  IdealHorn.parabolic(2, 0), 4, 8, 0, -0.5, 10, List.of(new Departure(1, 0.5, 5)))),
          new Steering(Math.toDegrees(Math.asin(1 / 32.0)), 0),
          0,
          11);

  @Test
  void elementsHaveMillimetresAndTheWholePhase() {
    // Steering to u = 1/32 takes 90° at x = 8 λ, and the negative amplitude adds 180°.
    assertEquals(
        """
        ring,index,x_mm,y_mm,radius_mm,x_lambda,y_lambda,radius_lambda,amplitude,phase_deg
        1,0,80,0,20,8,0,2,0.5,100
        1,1,0,80,20,0,8,2,0.25,-165
        1,2,-80,0,20,-8,0,2,0.5,-80
        1,3,0,-80,20,0,-8,2,0.5,-170
        """,
        ElementCsv.of(ANTENNA));
  }

  @Test
  void theDxfReadsBackAsCirclesInMillimetres() {
    List<String> lines = LayoutDxf.of(ANTENNA, Optional.empty()).lines().toList();
    List<Map<String, String>> records = new ArrayList<>();
    for (int i = 0; i < lines.size(); i += 2) {
      if (lines.get(i).equals("0")) {
        records.add(new HashMap<>());
      }
      records.get(records.size() - 1).put(lines.get(i), lines.get(i + 1));
    }
    assertEquals(
        List.of(
            "RECEIVER 0 0 60",
            "RING_1 80 0 20",
            "RING_1 0 80 20",
            "RING_1 -80 0 20",
            "RING_1 0 -80 20",
            "ENVELOPE 0 0 110"),
        records.stream()
            .filter(entity -> entity.get("0").equals("CIRCLE"))
            .map(
                circle ->
                    String.join(
                        " ", circle.get("8"), circle.get("10"), circle.get("20"), circle.get("40")))
            .toList());
    assertEquals("4", lines.get(lines.indexOf("$INSUNITS") + 2));
    assertEquals("EOF", lines.get(lines.size() - 1));
  }

  @Test
  void ticraCutsRadiateFourPi() throws IOException {
    List<Double> planes = IntStream.range(0, 90).mapToObj(i -> 2.0 * i).toList();
    StringBuilder file = new StringBuilder();
    TicraCuts.write(
        Patterns.of(ANTENNA), Side.TRANSMIT, CutPlan.of(planes, -90, 90, 0.25), file, Monitor.NONE);
    List<String> lines = file.toString().lines().toList();
    double power = 0;
    for (int plane = 0; plane < planes.size(); plane++) {
      int start = plane * 723;
      assertEquals("-90 0.25 721 " + 2 * plane + " 3 1 2", lines.get(start + 1));
      for (int i = 0; i < 721; i++) {
        double gain =
            Stream.of(lines.get(start + 2 + i).split(" "))
                .mapToDouble(Double::parseDouble)
                .map(part -> part * part)
                .sum();
        power +=
            gain
                * Math.abs(Math.sin(Math.toRadians(i / 4.0 - 90)))
                * Math.toRadians(0.25)
                * Math.toRadians(2);
      }
    }
    assertEquals(4 * Math.PI, power, 0.01);
  }

  @Test
  void relativeCutsShowTheUniformDishsSidelobe() throws IOException {
    Patterns patterns = Patterns.of(ANTENNA);
    StringBuilder csv = new StringBuilder();
    ToDoubleFunction<Side> onAxis = side -> patterns.gainDb(side, Direction.BORESIGHT);
    PatternCsv.cuts(
        patterns, CutPlan.of(List.of(0.0), 7, 9, 0.01), Optional.of(onAxis), csv, Monitor.NONE);
    assertTrue(csv.toString().startsWith("theta_deg,phi_deg,receive_relative_db,"));
    double highest =
        csv.toString()
            .lines()
            .skip(1)
            .mapToDouble(line -> Double.parseDouble(line.split(",")[2]))
            .max()
            .orElseThrow();
    assertEquals(-17.57, highest, 0.005);
  }

  @Test
  void aGridLeavesOutWhatLiesBeyondTheHorizon() throws IOException {
    StringBuilder csv = new StringBuilder();
    PatternCsv.grid(
        Patterns.of(ANTENNA), new double[] {-1, 0, 1}, Optional.empty(), csv, Monitor.NONE);
    assertEquals(
        List.of("0,-1,90,270", "-1,0,90,180", "0,0,0,0", "1,0,90,0", "0,1,90,90"),
        csv.toString().lines().skip(1).map(line -> line.replaceFirst("(,[^,]*){3}$", "")).toList());
  }

  @Test
  void aPlanHitsTheAxisAndItsEndExactly() {
    double[] theta = CutPlan.of(List.of(0.0), -0.3, 0.3, 0.1).thetaDeg();
    assertArrayEquals(new double[] {-0.3, -0.2, -0.1, 0, 0.1, 0.2, 0.3}, theta);
  }

  @Test
  void aPlanNamesItsLimit() {
    Exception refusal =
        assertThrows(RequestException.class, () -> CutPlan.of(List.of(0.0), -90, 90, 1e-300));
    assertTrue(refusal.getMessage().contains("limit of 5000000"));
  }
}

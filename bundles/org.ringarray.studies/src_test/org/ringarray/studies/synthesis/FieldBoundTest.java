package org.ringarray.studies.synthesis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.ringarray.engine.aperture.AperturePattern;
import org.ringarray.engine.aperture.IdealDish;
import org.ringarray.engine.math.Decibels;
import org.ringarray.engine.pattern.Direction;
import org.ringarray.engine.pattern.Patterns;
import org.ringarray.engine.pattern.Side;
import org.ringarray.studies.Constraints;
import org.ringarray.studies.OptimizeRequest;
import org.ringarray.studies.solver.NonlinearProgram.Limit;

/** The search's quick model of the pattern, against the engine's sum over the elements. */
class FieldBoundTest {
  private static final double ENVELOPE = 30;
  private static final ScaledRequest GOAL =
      new ScaledRequest(
          OptimizeRequest.of(ENVELOPE, Constraints.at(35e9).elementTaper(0.2).build())
              .withMaxSidelobe(-30));

  private static FieldBound bound(RingLayout layout) {
    var bound = new FieldBound(GOAL, layout.transmitters());
    bound.moveTo(LayoutVector.of(layout, GOAL));
    return bound;
  }

  static double highestOnCircle(Patterns patterns, double x) {
    double thetaDeg = Math.toDegrees(Math.asin(x / (2 * Math.PI * ENVELOPE)));
    double highest = Decibels.FLOOR;
    for (double phi = 0; phi < 360; phi += 0.25) {
      highest = Math.max(highest, patterns.gainDb(Side.TWO_WAY, new Direction(thetaDeg, phi)));
    }
    return Decibels.toField(highest - patterns.gainDb(Side.TWO_WAY, Direction.BORESIGHT));
  }

  @Test
  void noAzimuthExceedsTheBound() {
    var random = new Random(3);
    for (int run = 0; run < 8; run++) {
      RingLayout layout = new LayoutProposals(GOAL, 3, random).fresh().orElseThrow();
      Patterns patterns = Patterns.of(LayoutRounding.antenna(layout, GOAL));
      FieldBound bound = bound(layout);
      for (double x : random.doubles(15, 0, 80).toArray()) {
        assertTrue(highestOnCircle(patterns, x) <= bound.at(x) + 2e-4, layout + " at " + x);
        assertTrue(highestOnCircle(patterns, x) <= bound.ceiling(x) + 2e-4, layout + " at " + x);
      }
    }
  }

  @Test
  void gratingLobesOfNestedRingsAddWithTheirSigns() {
    var layout =
        new RingLayout(
            0.2,
            1,
            List.of(new RingPlan(10, 0, 0.6, 0.1, 0.6), new RingPlan(10, 0.05, 0.8, 0.08, 0.4)));
    Patterns patterns = Patterns.of(LayoutRounding.antenna(layout, GOAL));
    for (double x = 8; x < 17; x++) {
      assertEquals(highestOnCircle(patterns, x), bound(layout).at(x), 2e-4);
    }
  }

  @Test
  void aLobeInTheFlankOfTheMainLobeCountsAgainstTheLimit() {
    // A narrow beam from the outer ring stands on the broad one of the inner ring.
    var layout =
        new RingLayout(
            0.2,
            1,
            List.of(new RingPlan(40, 0, 0.22, 0.017, 0.8), new RingPlan(99, 0, 0.95, 0.02, 0.2)));
    FieldBound bound = bound(layout);
    for (double x = 0.1; x < 8; x += 0.1) {
      assertTrue(bound.at(x + 0.1) < bound.at(x), "it has no local maximum");
    }
    var lobes = new LobeLimits(bound, Decibels.toField(-15), GOAL.horizon);
    List<Limit> limits = new ArrayList<>();
    lobes.addTo(limits);
    assertTrue(limits.stream().anyMatch(limit -> lobes.excess(limit) > 0.2));
  }

  @Test
  void tabulatedGainsAreTheEngines() {
    var random = new Random(5);
    for (int run = 0; run < 200; run++) {
      double radius = 0.3 * Math.pow(500, random.nextDouble());
      double taper = random.nextDouble();
      assertEquals(
          Decibels.ofPower(AperturePattern.of(IdealDish.parabolic(radius, taper)).gain(0)),
          Decibels.ofPower(FunctionTables.gain(radius, taper)),
          0.02);
    }
  }
}

package org.ringarray.studies.synthesis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.ringarray.engine.aperture.AperturePattern;
import org.ringarray.engine.aperture.Distribution;
import org.ringarray.engine.aperture.HornMode;
import org.ringarray.engine.aperture.IdealDish;
import org.ringarray.engine.aperture.IdealHorn;
import org.ringarray.engine.aperture.ImportedAperture;
import org.ringarray.engine.aperture.Losses;
import org.ringarray.engine.aperture.Pedestal;
import org.ringarray.engine.aperture.Profile;
import org.ringarray.engine.aperture.SampledPattern;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Ring;
import org.ringarray.engine.math.Decibels;
import org.ringarray.engine.pattern.Patterns;
import org.ringarray.studies.Constraints;
import org.ringarray.studies.OptimizeRequest;

/** The search's quick model of real apertures and a centre horn, against the engine. */
class RealHardwareModelTest {
  private static final double ENVELOPE = 30;

  private static final List<Distribution> FIELDS =
      List.of(
          Pedestal.parabolic(0.4),
          new Pedestal(0.2, 2.5),
          HornMode.CORRUGATED,
          HornMode.CONICAL,
          Profile.of(0.3, 1, 0.6));

  private static ScaledRequest request(int run) {
    var dish = new IdealDish(20, FIELDS.get(run % FIELDS.size()), run % 3, new Losses(0.01, 0.9));
    var horn =
        new IdealHorn(
            3,
            FIELDS.get(run / 2 % FIELDS.size()),
            run % 3 == 0 ? IdealHorn.NO_FLARE : 15,
            new Losses(0, 0.8));
    var constraints =
        Constraints.like(Antenna.of(35e9, dish, Ring.uniform(horn, 10, 23)))
            .leastElementRadius(2)
            .centre();
    if (run % 4 == 3) {
      constraints.shaped();
    }
    return new ScaledRequest(
        OptimizeRequest.of(ENVELOPE, constraints.build()).withMaxSidelobe(-30));
  }

  @Test
  void gainsAndLobesAreTheEngines() {
    var random = new Random(11);
    for (int run = 0; run < 12; run++) {
      ScaledRequest scaled = request(run);
      RingLayout layout = new LayoutProposals(scaled, 1, random).fresh().orElseThrow();
      Antenna antenna = LayoutRounding.antenna(layout, scaled);
      var bound = new FieldBound(scaled, layout.transmitters());
      double[] point = LayoutVector.of(layout, scaled);
      point[LayoutVector.TAPER] = scaled.leastTaper;
      bound.moveTo(point);

      assertEquals(
          Decibels.ofPower(AperturePattern.of(antenna.receiver()).gain(0)),
          Decibels.ofPower(bound.dish().gain()),
          0.02,
          antenna.toString());
      assertEquals(
          1,
          scaled.element.gain(layout.rings().get(0).elementRadius())
              / AperturePattern.of(antenna.rings().get(0).element()).gain(0),
          1e-3);
      Patterns patterns = Patterns.of(antenna);
      for (double x : random.doubles(8, 0, 20).toArray()) {
        double exact = FieldBoundTest.highestOnCircle(patterns, x);
        assertEquals(exact, bound.at(x), 1e-3, antenna + " at " + x);
        assertTrue(exact <= bound.ceiling(x) + 1e-3, antenna + " at " + x);
      }
    }
  }

  /** The magnitude has a corner at each null, which no table of it can follow. */
  @Test
  void anImportedDishKeepsItsNulls() {
    AperturePattern exact = AperturePattern.of(IdealDish.parabolic(20, 1));
    double[] theta = Patterns.evenly(0, 90, 3601);
    double[] field =
        Arrays.stream(theta).map(it -> exact.re(Math.sin(Math.toRadians(it)))).toArray();
    var dish = new ImportedAperture(20, new SampledPattern(theta, field, new double[field.length]));
    DishField quick = new DishModel(dish, ENVELOPE).at(20 / ENVELOPE, 0, 0, new double[0]);
    // The first zero of J1.
    assertEquals(0, quick.magnitude(3.8317060 * ENVELOPE / 20), 1e-4);
  }
}

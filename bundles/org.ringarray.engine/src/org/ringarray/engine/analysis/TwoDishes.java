package org.ringarray.engine.analysis;

import java.util.OptionalDouble;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.ringarray.base.Monitor;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.aperture.AperturePattern;
import org.ringarray.engine.aperture.IdealDish;
import org.ringarray.engine.field.ReceivePattern;
import org.ringarray.engine.field.TwoWayPattern;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.math.Decibels;
import org.ringarray.engine.math.HemisphereRule;
import org.ringarray.engine.search.Lobes;

/**
 * The usual alternative: two equal dishes side by side, one to transmit and one to receive.
 *
 * @param twoWay the figures of the product of their patterns
 */
public record TwoDishes(Aperture dish, PatternFigures twoWay) {

  private static final double SMALLEST_RADIUS = 0.01;

  public static TwoDishes of(Aperture dish) {
    AperturePattern pattern = AperturePattern.of(dish);
    var oneWay = new ReceivePattern(pattern);
    double integral =
        new HemisphereRule(2 * pattern.extent()).integrate(s -> pattern.gain(s) * pattern.gain(s));
    Lobes lobes = Lobes.of(new TwoWayPattern(oneWay, oneWay), 0, 0, Monitor.NONE);
    double efficiency = pattern.efficiency() * pattern.efficiency();
    return new TwoDishes(
        dish, PatternFigures.of(lobes, efficiency, integral, OptionalDouble.empty()));
  }

  /** Dishes like the antenna's receiver that fill the same circle. */
  public static TwoDishes ofEqualSize(Antenna antenna) {
    return of(like(antenna.receiver(), antenna.outerRadius() / 2));
  }

  /** Dishes like the antenna's receiver with the same system gain, or the smallest if none has. */
  public static TwoDishes ofEqualGain(Analysis analysis) {
    Aperture dish = analysis.antenna().receiver();
    UnivariateFunction excessDb = radius -> gainDb(like(dish, radius)) - analysis.twoWay().gainDb();
    if (excessDb.value(SMALLEST_RADIUS) >= 0) {
      return of(like(dish, SMALLEST_RADIUS));
    }
    double largest = analysis.antenna().outerRadius();
    // Without a limit, a receiver of almost no efficiency would need dishes of unbounded size.
    for (int doublings = 0; excessDb.value(largest) < 0; doublings++) {
      if (doublings == 4) {
        return of(like(dish, largest));
      }
      largest *= 2;
    }
    return of(like(dish, new BrentSolver(1e-9).solve(200, excessDb, SMALLEST_RADIUS, largest)));
  }

  /** The system gain on the axis of two such dishes. */
  public static double gainDb(Aperture dish) {
    return 2 * Decibels.ofPower(AperturePattern.of(dish).gain(0));
  }

  /** The radius of the circle around both dishes, in wavelengths. */
  public double outerRadius() {
    return 2 * dish.radius();
  }

  /** A dish with a receiver's illumination, losses and share of blockage, in another size. */
  public static Aperture like(Aperture receiver, double radius) {
    double blocked = receiver.hasFixedSize() ? 0 : receiver.blockageRadius() / receiver.radius();
    return IdealDish.like(receiver, radius, blocked * radius);
  }
}

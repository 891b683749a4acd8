package org.ringarray.studies.synthesis;

import org.ringarray.engine.Monitor;
import org.ringarray.engine.math.Decibels;
import org.ringarray.engine.pattern.Direction;
import org.ringarray.engine.pattern.Patterns;
import org.ringarray.engine.pattern.Side;
import org.ringarray.studies.solver.Descent;

/**
 * A layout after its continuous values have been optimised.
 *
 * @param fitnessDb its score less a penalty for sidelobes above the limit; −∞ if it was given up
 * @param work what it cost, in units that do not depend on the machine
 */
record Trial(Layout layout, double fitnessDb, long work) {
  /** Prices of an excess of 100 %, in dB. The low one lets a layout find its shape first. */
  private static final double LOW_PRICE = 25;

  private static final double HIGH_PRICE = 250;
  private static final double NO_EXCESS = 1e-4;

  /** Elements below this radius in wavelengths change each other's gain by more than 0.003 dB. */
  private static final double COUPLED_RADIUS = 2;

  /** Above this envelope in wavelengths an exact gain costs more than a whole descent. */
  private static final double CHEAP_ENVELOPE = 80;

  /** Optimises a layout, but gives up once it cannot catch up with the fitness {@code barDb}. */
  static Trial of(Layout start, Goal goal, double barDb) {
    var program = new LayoutProgram(goal, start, goal.level);
    var descent = new Descent(program, Point.of(start, goal));
    boolean alive =
        contends(descent, LOW_PRICE, 0.03, 14, barDb - 2.5)
            && contends(descent, LOW_PRICE, 0.003, 24, barDb - 0.5)
            && contends(descent, LOW_PRICE, 3e-4, 40, barDb - 0.1);
    if (alive && descent.softExcess() > NO_EXCESS) {
      descent.run(HIGH_PRICE, 1e-3, 30);
    }
    Layout layout = Point.toLayout(descent.point(), start);
    long size = Point.radius(start.size());
    long work =
        program.fieldEvaluations() * (start.size() + 2)
            + descent.steps() * size * size * (size + 20) / 3;
    if (!alive || !descent.meetsHardLimits()) {
      return new Trial(layout, Double.NEGATIVE_INFINITY, work);
    }
    double scoreDb = -descent.cost();
    if (goal.request.envelopeRadius() <= CHEAP_ENVELOPE
        && layout.rings().stream()
            .anyMatch(ring -> goal.wavelengths(ring.elementRadius()) < COUPLED_RADIUS)) {
      var antenna = Rounding.antenna(layout, goal);
      scoreDb =
          goal.request
              .objective()
              .scoreDb(
                  antenna,
                  Patterns.of(antenna, Monitor.NONE).gainDb(Side.TWO_WAY, Direction.BORESIGHT));
      work += (long) (30 * start.size() * goal.horizon * goal.request.envelopeRadius() / 10);
    }
    return new Trial(layout, scoreDb - 4 * HIGH_PRICE * descent.softExcess(), work);
  }

  private static boolean contends(
      Descent descent, double price, double tolerance, int steps, double barDb) {
    descent.run(price, tolerance, steps);
    return -descent.cost() - price * descent.softExcess() > barDb;
  }

  /** Converges fully, on a limit that is lower by {@code marginDb}; the start if that fails. */
  static Layout polish(Layout start, Goal goal, double marginDb) {
    var descent =
        new Descent(
            new LayoutProgram(goal, start, goal.level * Decibels.toField(-marginDb)),
            Point.of(start, goal));
    for (double price = LOW_PRICE; price <= 10 * HIGH_PRICE; price *= 10) {
      descent.run(price, 1e-6, 150);
      if (descent.softExcess() < NO_EXCESS / 10) {
        break;
      }
    }
    return descent.meetsHardLimits() ? Point.toLayout(descent.point(), start) : start;
  }
}

package org.ringarray.studies.synthesis;

import org.ringarray.engine.geometry.Antenna;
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
  static final double LOW_PRICE = 25;

  private static final double HIGH_PRICE = 250;
  private static final double NO_EXCESS = 1e-4;

  /** Elements below this radius in wavelengths change each other's gain by more than 0.003 dB. */
  private static final double COUPLED_RADIUS = 2;

  /** Above this envelope in wavelengths an exact gain costs more than a whole descent. */
  private static final double CHEAP_ENVELOPE = 80;

  /** A ring with less of the field than this does nothing that would be worth its amplifiers. */
  private static final double IDLE_WEIGHT = 0.002;

  /** Optimises a layout, but gives up once it cannot catch up with the fitness {@code barDb}. */
  static Trial of(Layout start, Goal goal, double barDb) {
    var program = new LayoutProgram(goal, start, goal.level);
    var descent = new Descent(program, Point.of(start, goal));
    boolean alive =
        contends(descent, 0.03, 14, barDb - 2.5)
            && contends(descent, 0.003, 24, barDb - 0.5)
            && contends(descent, 3e-4, 40, barDb - 0.1);
    if (alive && descent.softExcess() > NO_EXCESS) {
      descent.run(HIGH_PRICE, 1e-3, 30);
    }
    Layout layout = Point.toLayout(descent.point(), start);
    long work = program.work() + descent.work();
    if (!alive || !descent.meetsHardLimits() || hasIdleRing(layout, goal)) {
      return new Trial(layout, Double.NEGATIVE_INFINITY, work);
    }
    double scoreDb = -descent.cost();
    if (needsExactScore(layout, goal)) {
      Antenna antenna = Rounding.antenna(layout, goal);
      double gainDb = Patterns.of(antenna).gainDb(Side.TWO_WAY, Direction.BORESIGHT);
      scoreDb = goal.request.objective().scoreDb(antenna, gainDb);
      work += (long) (3 * layout.size() * goal.horizon * goal.request.envelopeRadius());
    }
    return new Trial(layout, scoreDb - 4 * HIGH_PRICE * descent.softExcess(), work);
  }

  private static boolean contends(Descent descent, double tolerance, int steps, double barDb) {
    descent.run(LOW_PRICE, tolerance, steps);
    return -descent.cost() - LOW_PRICE * descent.softExcess() > barDb;
  }

  /** Where a least count is asked for, even an idle ring may be needed to hold the elements. */
  private static boolean hasIdleRing(Layout layout, Goal goal) {
    return layout.rings().stream()
        .anyMatch(
            ring ->
                Math.abs(ring.weight()) < IDLE_WEIGHT
                    && layout.elementCount() - ring.count() >= goal.constraints.leastCount());
  }

  private static boolean needsExactScore(Layout layout, Goal goal) {
    return goal.request.envelopeRadius() <= CHEAP_ENVELOPE
        && layout.rings().stream()
            .anyMatch(ring -> goal.wavelengths(ring.elementRadius()) < COUPLED_RADIUS);
  }
}

package org.ringarray.studies.synthesis;

import java.util.List;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.pattern.Direction;
import org.ringarray.engine.pattern.Patterns;
import org.ringarray.engine.pattern.Side;
import org.ringarray.studies.solver.SqpDescent;

/**
 * A layout after its continuous values have been optimised.
 *
 * @param fitnessDb its score less a penalty for sidelobes above the limit; −∞ if it was given up
 * @param work what it cost, in units that do not depend on the machine
 */
record ScoredLayout(RingLayout layout, double fitnessDb, long work) {
  /**
   * The price in dB of lobes 100 % over the limit. While it is low, a layout may pass through such
   * lobes to a better shape; the high price then enforces the limit.
   */
  static final double LOW_PRICE = 25;

  private static final double HIGH_PRICE = 250;

  /** An excess of 0.001 dB, which the final design can still remove. */
  private static final double NO_EXCESS = 1e-4;

  /** Elements below this radius in wavelengths change each other's gain by more than 0.003 dB. */
  private static final double COUPLED_RADIUS = 2;

  /** Above this envelope in wavelengths an exact gain costs more than a whole descent. */
  private static final double CHEAP_ENVELOPE = 80;

  /** A ring with less of the field than this does nothing that would be worth its amplifiers. */
  private static final double IDLE_WEIGHT = 0.002;

  /**
   * Ever finer descents; a layout too far behind after one is given up. Wider margins lose fewer
   * late winners, and leave less of the budget for other layouts.
   */
  private static final List<Round> ROUNDS =
      List.of(new Round(0.03, 14, 2.5), new Round(0.003, 24, 0.5), new Round(3e-4, 40, 0.1));

  /** The last descent, at the high price, only has to push the lobes under the limit. */
  private static final double LAST_TOLERANCE_DB = 1e-3;

  private static final int LAST_STEPS = 30;

  /** The price of what excess remains, so high that layouts which meet the limit rank first. */
  private static final double RANKING_PRICE = 4 * HIGH_PRICE;

  /** The work of an exact gain, for each ring and each unit of horizon × envelope. */
  private static final int EXACT_GAIN_WORK = 3;

  /** Optimises a layout, but gives up once it cannot catch up with the fitness {@code barDb}. */
  static ScoredLayout of(RingLayout start, ScaledRequest scaled, double barDb) {
    var program = new LayoutProgram(scaled, start, scaled.level);
    var descent = new SqpDescent(program, LayoutVector.of(start, scaled));
    boolean alive = ROUNDS.stream().allMatch(round -> round.survives(descent, barDb));
    if (alive && descent.softExcess() > NO_EXCESS) {
      descent.run(HIGH_PRICE, LAST_TOLERANCE_DB, LAST_STEPS);
    }
    RingLayout layout = LayoutVector.toLayout(descent.point(), start);
    long work = program.work() + descent.work();
    if (!alive || !descent.meetsHardLimits() || hasIdleRing(layout, scaled)) {
      return new ScoredLayout(layout, Double.NEGATIVE_INFINITY, work);
    }
    double scoreDb = -descent.cost();
    if (needsExactScore(layout, scaled)) {
      Antenna antenna = LayoutRounding.antenna(layout, scaled);
      double gainDb = Patterns.of(antenna).gainDb(Side.TWO_WAY, Direction.BORESIGHT);
      scoreDb = scaled.request.objective().scoreDb(antenna, gainDb);
      work +=
          (long)
              (EXACT_GAIN_WORK * layout.size() * scaled.horizon * scaled.request.envelopeRadius());
    }
    return new ScoredLayout(layout, scoreDb - RANKING_PRICE * descent.softExcess(), work);
  }

  private record Round(double toleranceDb, int steps, double marginDb) {
    /** Descends, and says whether the fitness is then within the margin of the bar. */
    boolean survives(SqpDescent descent, double barDb) {
      descent.run(LOW_PRICE, toleranceDb, steps);
      return -descent.cost() - LOW_PRICE * descent.softExcess() > barDb - marginDb;
    }
  }

  /** Where a least count is asked for, even an idle ring may be needed to hold the elements. */
  private static boolean hasIdleRing(RingLayout layout, ScaledRequest scaled) {
    return layout.rings().stream()
        .anyMatch(
            ring ->
                Math.abs(ring.weight()) < IDLE_WEIGHT
                    && layout.elementCount() - ring.count() >= scaled.leastCount);
  }

  private static boolean needsExactScore(RingLayout layout, ScaledRequest scaled) {
    return scaled.request.isPlain()
        && scaled.request.envelopeRadius() <= CHEAP_ENVELOPE
        && layout.rings().stream()
            .anyMatch(ring -> scaled.wavelengths(ring.elementRadius()) < COUPLED_RADIUS);
  }
}

package org.ringarray.studies.synthesis;

import java.util.Optional;
import org.ringarray.base.Monitor;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Overlaps;
import org.ringarray.engine.math.Decibels;
import org.ringarray.studies.Candidate;
import org.ringarray.studies.solver.Descent;

/** Turns a layout that the search found into a design that the exact analysis has passed. */
final class Finishing {
  private static final int MOST_TIGHTENINGS = 4;
  private static final double ROUNDING_MARGIN_DB = 2e-4;

  /** Levels further apart than this differ by more than rounding and interpolation explain. */
  private static final double CLOSE_DB = 0.3;

  private Finishing() {}

  /**
   * Converges, rounds and verifies, and aims lower for as long as rounding leaves a lobe just above
   * the limit. Where the limit is out of reach it gives the closest design.
   */
  static Optional<Candidate> design(Layout layout, Goal goal, Monitor monitor) {
    double limitDb = goal.request.maxSidelobeDb().orElse(Double.POSITIVE_INFINITY);
    Candidate closest = null;
    double marginDb = ROUNDING_MARGIN_DB;
    for (int attempt = 0; attempt <= MOST_TIGHTENINGS; attempt++) {
      Descent descent = converged(layout, goal, limitDb - marginDb);

      Antenna antenna = Rounding.antenna(Point.toLayout(descent.point(), layout), goal);
      if (!Overlaps.isLegal(antenna)) {
        break;
      }
      Candidate design = Candidate.verify(Rounding.withoutNeedlessRotations(antenna), monitor);
      double levelDb = design.sidelobeDb().orElse(Double.NEGATIVE_INFINITY);
      double withShouldersDb = limitDb - marginDb + Decibels.ofField(1 + descent.softExcess());
      if (withShouldersDb > Math.max(limitDb, levelDb) + CLOSE_DB) {
        // Its sidelobe figure flatters it: the worst lobe hides in the main lobe's flank.
        break;
      }
      if (levelDb <= limitDb) {
        return Optional.of(design);
      }
      if (closest == null || levelDb < closest.sidelobeDb().orElseThrow()) {
        closest = design;
      }
      if (levelDb > limitDb + CLOSE_DB) {
        break;
      }
      marginDb = 1.5 * (marginDb + levelDb - limitDb);
    }
    return Optional.ofNullable(closest);
  }

  private static Descent converged(Layout layout, Goal goal, double aimDb) {
    var program = new LayoutProgram(goal, layout, Decibels.toField(aimDb));
    var descent = new Descent(program, Point.of(layout, goal));
    for (double price = Trial.LOW_PRICE; price <= 100 * Trial.LOW_PRICE; price *= 10) {
      descent.run(price, 1e-6, 150);
      if (descent.softExcess() < 1e-5 && descent.meetsHardLimits()) {
        break;
      }
    }
    return descent;
  }
}

package org.ringarray.studies.synthesis;

import java.util.Optional;
import org.ringarray.base.Monitor;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Overlaps;
import org.ringarray.engine.math.Decibels;
import org.ringarray.studies.Candidate;
import org.ringarray.studies.solver.SqpDescent;

/** Turns a layout that the search found into a design that the exact analysis has passed. */
final class LayoutVerifier {
  /** Each costs a descent and an exact analysis. */
  private static final int MOST_TIGHTENINGS = 4;

  /** How far below the limit the first attempt aims, since rounding moves the lobes. */
  private static final double ROUNDING_MARGIN_DB = 2e-4;

  /** Levels further apart than this differ by more than rounding and interpolation explain. */
  private static final double CLOSE_DB = 0.3;

  /** Each new margin over the last one plus the miss. More needs fewer attempts, and loses gain. */
  private static final double MARGIN_GROWTH = 1.5;

  /**
   * The price of excess rises in steps until none is left; a high one at once stalls the descent.
   */
  private static final double PRICE_STEP = 10;

  private static final double HIGHEST_PRICE = 100 * ScoredLayout.LOW_PRICE;

  /** Few layouts get here, so they can afford to converge well past the printed digits. */
  private static final double TOLERANCE_DB = 1e-6;

  private static final int MOST_STEPS = 150;
  private static final double NO_EXCESS = 1e-5;

  private LayoutVerifier() {}

  /**
   * Converges, rounds and verifies, and aims lower for as long as rounding leaves a lobe just above
   * the limit. Where the limit is out of reach it gives the closest design.
   */
  static Optional<Candidate> design(RingLayout layout, ScaledRequest scaled, Monitor monitor) {
    double limitDb = scaled.request.maxSidelobeDb().orElse(Double.POSITIVE_INFINITY);
    Candidate closest = null;
    double marginDb = ROUNDING_MARGIN_DB;
    for (int attempt = 0; attempt <= MOST_TIGHTENINGS; attempt++) {
      SqpDescent descent = converged(layout, scaled, limitDb - marginDb);

      Antenna antenna =
          LayoutRounding.antenna(LayoutVector.toLayout(descent.point(), layout), scaled);
      if (!Overlaps.isLegal(antenna)) {
        break;
      }
      Candidate design =
          Candidate.verify(LayoutRounding.withoutNeedlessRotations(antenna), monitor);
      double levelDb = design.sidelobeDb().orElse(Double.NEGATIVE_INFINITY);
      double withShouldersDb = limitDb - marginDb + Decibels.ofField(1 + descent.softExcess());
      if (withShouldersDb > Math.max(limitDb, levelDb) + CLOSE_DB) {
        // A shoulder on the main lobe is well above both the limit and the peak sidelobe, which
        // leaves shoulders out. A small error would make it a sidelobe, so reject the design.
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
      marginDb = MARGIN_GROWTH * (marginDb + levelDb - limitDb);
    }
    return Optional.ofNullable(closest);
  }

  private static SqpDescent converged(RingLayout layout, ScaledRequest scaled, double aimDb) {
    var program = new LayoutProgram(scaled, layout, Decibels.toField(aimDb));
    var descent = new SqpDescent(program, LayoutVector.of(layout, scaled));
    for (double price = ScoredLayout.LOW_PRICE; price <= HIGHEST_PRICE; price *= PRICE_STEP) {
      descent.run(price, TOLERANCE_DB, MOST_STEPS);
      if (descent.softExcess() < NO_EXCESS && descent.meetsHardLimits()) {
        break;
      }
    }
    return descent;
  }
}

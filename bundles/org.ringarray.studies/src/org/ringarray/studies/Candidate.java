package org.ringarray.studies;

import java.util.OptionalDouble;
import org.ringarray.base.Monitor;
import org.ringarray.engine.analysis.PatternFigures;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Overlaps;
import org.ringarray.engine.math.Decibels;
import org.ringarray.engine.pattern.Patterns;
import org.ringarray.engine.pattern.Side;

/**
 * A legal design in round numbers, with the exact figures of those very numbers.
 *
 * @param patternIntegral ∬ Gtx Grx dΩ
 */
public record Candidate(Antenna antenna, PatternFigures twoWay, double patternIntegral) {
  /** Analyses the whole hemisphere. */
  public static Candidate verify(Antenna antenna, Monitor monitor) {
    if (!Overlaps.isLegal(antenna)) {
      throw new IllegalStateException("A study produced a design that cannot be built: " + antenna);
    }
    Patterns patterns = Patterns.of(antenna, monitor);
    return new Candidate(
        antenna,
        PatternFigures.of(patterns, Side.TWO_WAY, monitor),
        patterns.integral(Side.TWO_WAY, monitor));
  }

  /** The system gain on the axis. */
  public double gainDb() {
    return twoWay.boresightGainDb();
  }

  /** The peak two-way sidelobe; empty where the pattern has none. */
  public OptionalDouble sidelobeDb() {
    return twoWay.peakSidelobeDb();
  }

  public double scoreDb(Objective objective) {
    return objective.scoreDb(antenna, gainDb());
  }

  public Merit.Traits traits() {
    return new Merit.Traits(
        gainDb(),
        scoreDb(Objective.EIRP),
        Objective.fedPower(antenna),
        patternIntegral / Decibels.toPower(gainDb()),
        twoWay.beamwidthDeg().orElse(180));
  }
}

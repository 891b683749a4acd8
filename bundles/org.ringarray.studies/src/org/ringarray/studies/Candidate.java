package org.ringarray.studies;

import java.util.OptionalDouble;
import org.ringarray.base.Monitor;
import org.ringarray.engine.analysis.PatternFigures;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Overlaps;
import org.ringarray.engine.pattern.Patterns;
import org.ringarray.engine.pattern.Side;

/** A legal design in round numbers, with the exact figures of those very numbers. */
public record Candidate(Antenna antenna, PatternFigures twoWay) {
  /** Analyses the whole hemisphere. */
  public static Candidate verify(Antenna antenna, Monitor monitor) {
    if (!Overlaps.isLegal(antenna)) {
      throw new IllegalStateException("A study produced a design that cannot be built: " + antenna);
    }
    return new Candidate(
        antenna, PatternFigures.of(Patterns.of(antenna, monitor), Side.TWO_WAY, monitor));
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
}

package org.ringarray.engine.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** What a design must achieve in its two-way pattern. An empty limit is no requirement. */
public record Requirements(
    OptionalDouble minGainDb, OptionalDouble maxSidelobeDb, OptionalDouble maxBeamwidthDeg) {
  public static final Requirements NONE =
      new Requirements(OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty());

  public boolean isEmpty() {
    return equals(NONE);
  }

  /** One verdict for each stated requirement. */
  public List<Verdict> verdicts(Analysis analysis) {
    PatternFigures twoWay = analysis.twoWay();
    return verdicts(twoWay.gainDb(), twoWay.peakSidelobeDb(), twoWay.beamwidthDeg());
  }

  public List<Verdict> verdicts(
      double gainDb, OptionalDouble sidelobeDb, OptionalDouble beamwidthDeg) {
    var verdicts = new ArrayList<Verdict>();
    minGainDb.ifPresent(
        limit -> verdicts.add(new Verdict(Verdict.Kind.GAIN, limit, OptionalDouble.of(gainDb))));
    maxSidelobeDb.ifPresent(
        limit -> verdicts.add(new Verdict(Verdict.Kind.SIDELOBE, limit, sidelobeDb)));
    maxBeamwidthDeg.ifPresent(
        limit -> verdicts.add(new Verdict(Verdict.Kind.BEAMWIDTH, limit, beamwidthDeg)));
    return verdicts;
  }
}

package org.ringarray.engine.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** What a design must achieve in its two-way pattern and as a radar. An empty limit is none. */
public record Requirements(
    OptionalDouble minGainDb,
    OptionalDouble maxSidelobeDb,
    OptionalDouble maxBeamwidthDeg,
    OfRadar radar) {
  public static final Requirements NONE =
      new Requirements(OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty());

  /**
   * The requirements that need the radar budget.
   *
   * @param leastReflectivityDbz weather this weak must be detected at the reflectivity's range
   * @param minIsolationMarginDb by which the isolation must exceed that which the radar needs
   */
  public record OfRadar(
      OptionalDouble minDetectionRangeM,
      OptionalDouble leastReflectivityDbz,
      double reflectivityRangeM,
      OptionalDouble minIsolationMarginDb) {
    public static final OfRadar NONE =
        new OfRadar(OptionalDouble.empty(), OptionalDouble.empty(), 1000, OptionalDouble.empty());

    public boolean isEmpty() {
      return minDetectionRangeM.isEmpty()
          && leastReflectivityDbz.isEmpty()
          && minIsolationMarginDb.isEmpty();
    }
  }

  /** Of the pattern alone. */
  public Requirements(
      OptionalDouble minGainDb, OptionalDouble maxSidelobeDb, OptionalDouble maxBeamwidthDeg) {
    this(minGainDb, maxSidelobeDb, maxBeamwidthDeg, OfRadar.NONE);
  }

  public boolean isEmpty() {
    return minGainDb.isEmpty()
        && maxSidelobeDb.isEmpty()
        && maxBeamwidthDeg.isEmpty()
        && radar.isEmpty();
  }

  /** Without all requirements but that of one kind. */
  public Requirements only(Verdict.Kind kind) {
    OptionalDouble none = OptionalDouble.empty();
    return new Requirements(
        kind == Verdict.Kind.GAIN ? minGainDb : none,
        kind == Verdict.Kind.SIDELOBE ? maxSidelobeDb : none,
        kind == Verdict.Kind.BEAMWIDTH ? maxBeamwidthDeg : none,
        new OfRadar(
            kind == Verdict.Kind.DETECTION_RANGE ? radar.minDetectionRangeM : none,
            kind == Verdict.Kind.REFLECTIVITY ? radar.leastReflectivityDbz : none,
            radar.reflectivityRangeM,
            kind == Verdict.Kind.ISOLATION ? radar.minIsolationMarginDb : none));
  }

  /** One verdict for each stated requirement of the pattern. */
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

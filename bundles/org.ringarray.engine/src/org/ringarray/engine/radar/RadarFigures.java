package org.ringarray.engine.radar;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.ringarray.engine.analysis.Requirements;
import org.ringarray.engine.analysis.Verdict;

/**
 * What a radar achieves, without its patterns, and so light enough to keep by thousands.
 *
 * @param detectionRangeM NaN if the target is lost closer than any figure holds
 * @param leastReflectivityDbz at the range that was asked for; NaN if that is too close
 * @param reflectionDb the worst active reflection; NaN without S-parameters
 */
public record RadarFigures(
    double eirpDbw,
    double detectionRangeM,
    double leastReflectivityDbz,
    Isolation isolation,
    double reflectionDb) {
  /** Of a design whose radar is missing or faulty. */
  public static final RadarFigures NONE =
      new RadarFigures(Double.NaN, Double.NaN, Double.NaN, Isolation.UNKNOWN, Double.NaN);

  /** One for each stated requirement. The figures must be those for its range. */
  public List<Verdict> verdicts(Requirements.OfRadar limits) {
    List<Verdict> verdicts = new ArrayList<>();
    limits
        .minDetectionRangeM()
        .ifPresent(
            limit ->
                verdicts.add(
                    new Verdict(Verdict.Kind.DETECTION_RANGE, limit, figure(detectionRangeM))));
    limits
        .leastReflectivityDbz()
        .ifPresent(
            limit ->
                verdicts.add(
                    new Verdict(
                        Verdict.Kind.REFLECTIVITY,
                        limit,
                        figure(leastReflectivityDbz),
                        limits.reflectivityRangeM())));
    limits.minIsolationMarginDb().ifPresent(margin -> verdicts.add(isolation.verdict(margin)));
    return verdicts;
  }

  private static OptionalDouble figure(double value) {
    return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
  }
}

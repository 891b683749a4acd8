package org.ringarray.engine.radar;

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
}

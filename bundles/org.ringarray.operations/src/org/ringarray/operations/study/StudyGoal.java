package org.ringarray.operations.study;

import java.util.Objects;
import java.util.OptionalDouble;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.model.design.Design;
import org.ringarray.studies.Constraints;
import org.ringarray.studies.Objective;
import org.ringarray.studies.OptimizeRequest;
import org.ringarray.studies.StudyLimits;
import org.ringarray.studies.TradeoffRequest;

/**
 * What a search within an envelope is to achieve.
 *
 * @param envelopeRadius in wavelengths
 * @param rings the most rings allowed
 */
public record StudyGoal(double envelopeRadius, int rings, Objective objective, long seed) {
  /** The level that the paper reaches with one ring. */
  private static final double USUAL_LIMIT_DB = -23;

  /** The highest gain of one ring. */
  public static StudyGoal within(double envelopeRadius) {
    return new StudyGoal(envelopeRadius, 1, Objective.GAIN, OptimizeRequest.USUAL_SEED);
  }

  /** A design's envelope, or else its own size, and as many rings as it has. */
  public static StudyGoal like(Design design) {
    Antenna antenna = design.antenna().orElseThrow();
    double envelope = antenna.envelopeRadius();
    return new StudyGoal(
        Double.isFinite(envelope) ? envelope : antenna.outerRadius(),
        Math.min(StudyLimits.MOST_RINGS, antenna.rings().size()),
        Objective.GAIN,
        OptimizeRequest.USUAL_SEED);
  }

  /** The sidelobe limit to propose for a design. */
  public static double limitDb(Design design) {
    return design.requirements().maxSidelobeDb().orElse(USUAL_LIMIT_DB);
  }

  /** The request for the best design, under a sidelobe limit unless that is null. */
  public OptimizeRequest optimize(StudyHardware hardware, Double maxSidelobeDb) {
    OptimizeRequest request = request(hardware.constraints());
    return maxSidelobeDb == null ? request : request.withMaxSidelobe(maxSidelobeDb);
  }

  /** The request for a curve; a null takes the value that suits the rings and the hardware. */
  public TradeoffRequest tradeoff(
      StudyHardware hardware, Double fromDb, Double toDb, Integer points) {
    TradeoffRequest usual = TradeoffRequest.of(request(hardware.constraints()));
    return new TradeoffRequest(
        usual.base(),
        Objects.requireNonNullElse(fromDb, usual.fromDb()),
        Objects.requireNonNullElse(toDb, usual.toDb()),
        Objects.requireNonNullElse(points, usual.points()));
  }

  private OptimizeRequest request(Constraints constraints) {
    return new OptimizeRequest(
        envelopeRadius, constraints, objective, OptionalDouble.empty(), rings, seed);
  }
}

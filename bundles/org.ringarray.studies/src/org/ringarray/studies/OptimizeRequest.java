package org.ringarray.studies;

import static org.ringarray.studies.StudyLimits.requireWithin;

import java.util.Optional;
import java.util.OptionalDouble;
import org.ringarray.engine.geometry.Antenna;

/**
 * Asks for the best design within an outer radius.
 *
 * @param envelopeRadius in wavelengths
 * @param maxSidelobeDb the highest two-way sidelobe allowed, relative to the peak
 * @param rings the most rings allowed
 * @param seed of the search for rings; the same request always gives the same design
 * @param metal empty for ideal apertures
 */
public record OptimizeRequest(
    double envelopeRadius,
    Constraints constraints,
    Objective objective,
    OptionalDouble maxSidelobeDb,
    int rings,
    long seed,
    Aim aim,
    Optional<MetalChoice> metal) {
  public static final long USUAL_SEED = 1;

  public OptimizeRequest {
    requireWithin("envelope radius", envelopeRadius, 0, StudyLimits.LARGEST_ENVELOPE, " λ");
    requireWithin("number of rings", rings, 1, StudyLimits.MOST_RINGS, "");
    maxSidelobeDb.ifPresent(
        level ->
            requireWithin(
                "sidelobe limit",
                level,
                StudyLimits.LOWEST_SIDELOBE_DB,
                StudyLimits.HIGHEST_SIDELOBE_DB,
                " dB"));
  }

  public OptimizeRequest(
      double envelopeRadius,
      Constraints constraints,
      Objective objective,
      OptionalDouble maxSidelobeDb,
      int rings,
      long seed) {
    this(
        envelopeRadius,
        constraints,
        objective,
        maxSidelobeDb,
        rings,
        seed,
        Aim.NONE,
        Optional.empty());
  }

  /** The highest gain of one ring, whatever its sidelobes. */
  public static OptimizeRequest of(double envelopeRadius, Constraints constraints) {
    return new OptimizeRequest(
        envelopeRadius, constraints, Objective.GAIN, OptionalDouble.empty(), 1, USUAL_SEED);
  }

  /** The highest gain of one ring with the outer radius and the hardware of an antenna. */
  public static OptimizeRequest like(Antenna antenna) {
    return of(antenna.outerRadius(), Constraints.like(antenna).build());
  }

  public OptimizeRequest withMaxSidelobe(double levelDb) {
    return new OptimizeRequest(
        envelopeRadius,
        constraints,
        objective,
        OptionalDouble.of(levelDb),
        rings,
        seed,
        aim,
        metal);
  }

  public OptimizeRequest withAim(Aim other) {
    return new OptimizeRequest(
        envelopeRadius, constraints, objective, maxSidelobeDb, rings, seed, other, metal);
  }

  public OptimizeRequest withMetal(Optional<MetalChoice> other) {
    return new OptimizeRequest(
        envelopeRadius, constraints, objective, maxSidelobeDb, rings, seed, aim, other);
  }

  /** Whether the gain and the feeds alone decide which design is the best. */
  public boolean isPlain() {
    return objective != Objective.SENSITIVITY && aim.floorsDb().isEmpty();
  }

  /** What is maximised. */
  public double scoreDb(Merit.Traits antenna) {
    return switch (objective) {
      case GAIN -> antenna.gainDb();
      case EIRP -> antenna.eirpDb();
      case SENSITIVITY -> aim.meritDb(aim.sensitivity(), antenna);
    };
  }

  public double scoreDb(Candidate design) {
    return scoreDb(design.traits());
  }

  /** The score, less a price for falling short of the floors. */
  public double fitnessDb(Merit.Traits antenna) {
    return scoreDb(antenna) - aim.penaltyDb(antenna);
  }

  /** Whether the receiver's taper is the study's to choose. */
  public boolean taperIsFree() {
    return maxSidelobeDb.isPresent() && constraints.dish().freedom() == DishChoice.Freedom.TAPER;
  }

  /** Whether a design's sidelobes are within the limit. */
  public boolean accepts(Candidate design) {
    return design.sidelobeDb().orElse(Double.NEGATIVE_INFINITY)
        <= maxSidelobeDb.orElse(Double.POSITIVE_INFINITY);
  }
}

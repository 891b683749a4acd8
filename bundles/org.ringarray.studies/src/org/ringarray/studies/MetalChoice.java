package org.ringarray.studies;

import java.util.Optional;
import java.util.Set;
import org.ringarray.engine.figure.Requirements;
import org.ringarray.engine.geometry.Antenna;

/**
 * Asks a study for real horns and a real dish. Its other constraints then describe the ideal
 * antenna that it starts from: the envelope, the counts, the losses, and what may be shaped or
 * added.
 *
 * @param longestHorn of those that transmit, in wavelengths
 * @param hornKind of the rings' horns; empty for spline walls
 * @param start an antenna of which some or all is metal, to improve
 * @param kept the parts of it that stay as they are
 * @param limits on the cross-polar level, the return loss and the LDR floor, and the band across
 *     which those and the sidelobes hold. Its other limits are passed over
 */
public record MetalChoice(
    double longestHorn,
    Optional<HornKind> hornKind,
    Optional<HornKind> centreKind,
    Optional<Antenna> start,
    Set<Part> kept,
    Requirements limits) {
  public static final double USUAL_LONGEST_HORN = 20;

  /** That of the horns and the feed, unless more is required. */
  public static final double LEAST_RETURN_LOSS_DB = 20;

  public static final MetalChoice USUAL =
      new MetalChoice(
          USUAL_LONGEST_HORN,
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          Set.of(),
          Requirements.NONE);

  /** What can be kept. The dish is its reflectors; a feed that is kept can still move. */
  public enum Part {
    DISH,
    FEED,
    CENTRE,
    RINGS
  }

  public MetalChoice {
    kept = Set.copyOf(kept);
    StudyLimits.requireWithin("horn length", longestHorn, 2, 300, " λ");
  }
}

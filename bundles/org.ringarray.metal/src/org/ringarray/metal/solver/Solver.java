package org.ringarray.metal.solver;

import java.util.Optional;
import org.ringarray.base.Monitor;
import org.ringarray.base.UserException;
import org.ringarray.metal.shape.Metal;

/** Chooses the method for some metal, and says what is beyond both. */
public final class Solver {
  /** The matrix then takes 200 MB. */
  public static final int MOST_UNKNOWNS = 5000;

  /** In wavelengths. */
  public static final double LARGEST_DISH = 150;

  public static final double LARGEST_HORN = 15;
  public static final double LONGEST_HORN = 400;

  public static final int MOST_POINTS = 10_000;

  private Solver() {}

  /** Why it cannot be solved, with the remedy. It is quick to tell. */
  public static Optional<String> refusal(Metal metal) {
    String instead = "; make it smaller, or use an illumination or a patternFile";
    double depth = metal.points().mapToDouble(it -> Math.abs(it.z())).max().orElseThrow();
    if (!(metal.throat().r() > Metal.CUT_OFF)) {
      return Optional.of("the waveguide is below its cut-off; give it a radius above 0.293 λ");
    } else if (!metal.horn().stream().allMatch(it -> it.r() > 0) || !(metal.hornLength() > 0)) {
      return Optional.of(
          "the horn is closed or has no length; keep its wall off the axis, and its mouth away from its throat");
    } else if (metal.points().count() > MOST_POINTS) {
      return Optional.of("the metal has over " + MOST_POINTS + " points; give fewer");
    } else if (!(depth <= LONGEST_HORN)) {
      return Optional.of(
          "the metal reaches further from z = 0 than the solver's "
              + (int) LONGEST_HORN
              + " λ"
              + instead);
    }
    double largest = metal.isDish() ? LARGEST_DISH : LARGEST_HORN;
    if (!(metal.outerRadius() <= largest)) {
      return Optional.of(
          "the metal's radius is beyond the solver's " + (int) largest + " λ" + instead);
    }
    return ModeMatching.suits(metal) || !Mesh.exceeds(metal, MOST_UNKNOWNS)
        ? Optional.empty()
        : Optional.of(
            "the metal has more detail than the solver's "
                + MOST_UNKNOWNS
                + " unknowns hold; give it fewer grooves, or make it smaller");
  }

  /** Throws a {@link UserException} with the {@link #refusal}. */
  public static Solution solve(Metal metal, Monitor monitor) {
    refusal(metal)
        .ifPresent(
            reason -> {
              throw new UserException("The metal cannot be solved: " + reason + ".");
            });
    return ModeMatching.suits(metal)
        ? ModeMatching.solve(metal, monitor)
        : Moments.solve(metal, monitor);
  }
}

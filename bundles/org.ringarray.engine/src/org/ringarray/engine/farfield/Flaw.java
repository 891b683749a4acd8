package org.ringarray.engine.farfield;

/** Why the reduction of a far field may mislead, or cannot be made. The kind explains the value. */
public record Flaw(Kind kind, double value) {
  /** Those from {@link #NO_CUT} on stop the reduction. */
  public enum Kind {
    /** The levels add up to this many times the power fed, and were scaled to 1. */
    NOT_GAINS,
    /** The gains add up to this share of the power fed. */
    TOO_MUCH_POWER,
    /** The gains add up to only this share of the power fed. */
    TOO_LITTLE_POWER,
    /** The mean field all but cancels, so the mean power stands in. The peak gain in dBi. */
    CANCELS,
    /** The share of the co-polar power that varies with φ. */
    ASYMMETRIC,
    /** The share of the forward power that is cross-polar. */
    CROSS_POLAR,
    NO_BEAM_ON_AXIS,
    /** The share of the power that goes backwards. */
    BACKWARDS,
    /** The last θ in degrees. */
    ENDS_EARLY,
    /** The last θ in degrees, where the gain is found by integration. */
    ENDS_EARLY_FOR_INTEGRATION,
    ONE_PLANE,
    /** The first step in degrees. */
    COARSE,
    /** By how many decibels smoothing changed the beam. */
    RIPPLE,
    /** The floor's level below the peak, in decibels. */
    NOISE_FLOOR,
    /** The shoulder's level below the peak, in dB; noise may hide a shallow null before it. */
    DOUBTFUL_SHOULDER,
    NO_CUT,
    NO_FORWARD_FIELD,
    /** The first θ off the axis, in degrees. */
    MISSES_THE_BEAM,
    GRID_MISSES_THE_AXIS,
    TOO_MANY_CUTS,
    TOO_MANY_ANGLES,
    /** Two samples give one direction different fields. */
    CONTRADICTION
  }
}

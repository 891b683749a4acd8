package org.ringarray.studies;

/**
 * The round lengths of a design: whole multiples of a decimal step in the user's unit. The step
 * leaves the envelope six digits, so that rounding costs well under 0.001 dB.
 *
 * @param step in wavelengths
 */
public record Ruler(double step) {
  /** In steps. It keeps a length that is round, but for the last bits, where it is. */
  private static final double NOISE = 1e-6;

  public static Ruler of(double envelopeRadius, Constraints constraints) {
    double size = Math.max(envelopeRadius, 10) / constraints.unit();
    return new Ruler(
        constraints.unit() * StrictMath.pow(10, Math.floor(StrictMath.log10(size) + 1e-9) - 5));
  }

  public double down(double length) {
    return Math.floor(length / step + NOISE) * step;
  }

  public double up(double length) {
    return -down(-length);
  }

  public double nearest(double length) {
    return Math.rint(length / step) * step;
  }
}

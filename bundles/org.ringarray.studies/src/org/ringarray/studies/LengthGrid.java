package org.ringarray.studies;

/**
 * The round lengths of a design: whole multiples of a decimal step in the user's unit. The step
 * leaves the envelope six digits, so that rounding costs well under 0.001 dB. A flare keeps the
 * horns small, which makes a step cost more, so it gets seven.
 *
 * @param step in wavelengths
 */
public record LengthGrid(double step) {
  /** In steps. A length this close below a multiple is that multiple, not the one before. */
  private static final double NOISE = 1e-6;

  private static final int DIGITS = 6;

  /** In wavelengths. A smaller envelope gets no finer step than this one. */
  private static final double SMALLEST_SIZE = 10;

  public static LengthGrid of(double envelopeRadius, Constraints constraints) {
    int digits =
        Double.isFinite(constraints.elementKind().radiusAtPhaseError(Flares.PAST_PEAK))
            ? DIGITS + 1
            : DIGITS;
    double size = Math.max(envelopeRadius, SMALLEST_SIZE) / constraints.unit();
    return new LengthGrid(
        constraints.unit()
            * StrictMath.pow(10, Math.floor(StrictMath.log10(size) + 1e-9) - (digits - 1)));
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

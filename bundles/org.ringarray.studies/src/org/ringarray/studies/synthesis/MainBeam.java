package org.ringarray.studies.synthesis;

/**
 * The size of the two-way beam, quickly and smoothly.
 *
 * @param size k Ra, which turns x into sin θ
 */
record MainBeam(FieldBound field, double size) {
  /** In x. The two-way power varies no faster than cos 4x. */
  private static final double STEP = 0.7;

  /** These reach past the second null of a dish of half the envelope. */
  private static final int SAMPLES = 20;

  /** Near the half-power point of a ring at the rim; each refinement gains over a digit. */
  private static final double FIRST_GUESS = 1;

  private static final int REFINEMENTS = 3;

  /** ∬ Gtx Grx dΩ over its peak, by the trapezoidal rule with its correction at the axis. */
  double solidAngle() {
    double sum = STEP / 12;
    for (int i = 1; i <= SAMPLES && i * STEP < size; i++) {
      double level = field.at(i * STEP);
      sum += level * level * i * STEP;
    }
    return 2 * Math.PI * STEP * sum / (size * size);
  }

  /** At half power, from a Gaussian through the field at the last guess. */
  double widthDeg() {
    double x = FIRST_GUESS;
    for (int i = 0; i < REFINEMENTS; i++) {
      double level = Math.max(0.05, Math.min(0.98, field.at(x)));
      x *= Math.sqrt(StrictMath.log(0.5) / (2 * StrictMath.log(level)));
    }
    return 2 * Math.toDegrees(StrictMath.asin(Math.min(1, x / size)));
  }
}

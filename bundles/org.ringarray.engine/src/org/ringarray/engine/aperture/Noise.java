package org.ringarray.engine.aperture;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ringarray.engine.math.Decibels;
import org.ringarray.engine.math.Vectors;

/**
 * The errors in a pattern's samples, found from the samples alone. A beam is smooth whatever the
 * aperture, so what its differences of high order hold is noise.
 */
final class Noise {
  static final double HALF_POWER = Math.sqrt(0.5);

  /** A field this many times the floor's error is little changed by it. */
  static final double CLEAR_OF_FLOOR = 20;

  private static final double BEAM_EDGE = Decibels.toField(-12);

  /** Relative errors: one too small to change a figure, and that of a usual measurement. */
  private static final double NEGLIGIBLE = Decibels.toField(0.005) - 1;

  private static final double USUAL = Decibels.toField(0.12) - 1;

  /** The magnitude of pure noise is 1.4 times smoother than its parts; the rest is a margin. */
  private static final double FLOOR_OVER_ROUGHNESS = 1.7;

  private static final int LEAST_ORDER = 5;
  private static final int MOST_ORDER = 12;
  private static final int LEAST_STRETCH = 16;

  private final double[] theta;
  private final double[] magnitude;
  private final int peak;
  private final int beam;
  private final double relative;
  private final double phaseError;
  private final int run;
  private final double floor;

  /** Takes the angles, the magnitudes and the unwrapped phases in radians. */
  Noise(double[] theta, double[] magnitude, double[] phase) {
    this.theta = theta;
    this.magnitude = magnitude;
    peak = Vectors.indexOfLargest(magnitude);
    beam = countDownTo(BEAM_EDGE);
    int order = Math.max(LEAST_ORDER, Math.min(MOST_ORDER, beam / 2));
    // A shoulder in coarse steps looks rough, except to the highest order that the samples allow.
    double sharpest = levelRoughness(Math.max(order, Math.min(MOST_ORDER, beam - 2)), 1);
    double surest = levelRoughness(order, 1);
    double white = sharpest < NEGLIGIBLE ? sharpest : surest;
    // Stairs of rounding and a range's echoes span many samples, and show only in longer strides.
    // Unless they break the beam's top, they cannot be told from scattering by the antenna itself.
    double slow = 0;
    int slowStride = 1;
    if (hasBrokenTop()) {
      for (int stride = beam / 7; stride > 1; stride = stride * 2 / 3) {
        double roughness = levelRoughness(LEAST_ORDER, stride);
        slowStride = roughness > slow ? stride : slowStride;
        slow = Math.max(slow, roughness);
      }
    }
    run = slow > 2 * white ? slowStride : 1;
    relative = cautious(run > 1 ? slow : white);
    phaseError = cautious(roughness(i -> phase[i], i -> 1, 0, beam, order, 1));
    // A noise floor roughens the beam too; sidelobes that are merely undersampled do not.
    floor =
        Math.max(1e-10, Math.min(3 * doubt() * surest, floorOfWeakestStretches()))
            * magnitude[peak];
  }

  /** How many samples lie on the beam. */
  int beam() {
    return beam;
  }

  /** The rms error that all magnitudes have, however small they are. */
  double floor() {
    return floor;
  }

  /** Over how many samples an error lasts. */
  int run() {
    return run;
  }

  boolean spoilsMagnitude() {
    return relative > NEGLIGIBLE;
  }

  boolean spoilsPhase() {
    return phaseError > NEGLIGIBLE;
  }

  /** The rms error of each magnitude. */
  double[] ofMagnitudes() {
    return Arrays.stream(magnitude).map(m -> StrictMath.hypot(relative * m, floor)).toArray();
  }

  /** The rms error of each phase. */
  double[] ofPhases() {
    return Arrays.stream(magnitude)
        .map(m -> StrictMath.hypot(phaseError, floor / Math.max(floor, m)))
        .toArray();
  }

  /** Whether the samples fail to rise steadily to the peak and then fall steadily to half power. */
  private boolean hasBrokenTop() {
    return IntStream.range(1, countDownTo(HALF_POWER))
        .anyMatch(i -> (i > peak ? -1 : 1) * (magnitude[i] / magnitude[i - 1] - 1) < 1e-12);
  }

  private int countDownTo(double level) {
    return IntStream.range(peak, theta.length)
        .filter(i -> magnitude[i] < level * magnitude[peak])
        .findFirst()
        .orElse(theta.length);
  }

  /** By what factor a beam of few samples may look smoother than it is, by chance. */
  private double doubt() {
    return 1 + 20.0 / Math.max(1, beam - LEAST_ORDER);
  }

  private double cautious(double error) {
    return error > NEGLIGIBLE ? Math.max(error, Math.min(USUAL, doubt() * error)) : error;
  }

  /** Noise is rough on every scale; a true beam is close to a polynomial on one of these three. */
  private double levelRoughness(int order, int stride) {
    IntToDoubleFunction level = i -> StrictMath.log(magnitude[i] + Double.MIN_NORMAL);
    return Math.min(
        roughness(level, i -> 1, 0, beam, order, stride),
        Math.min(
            roughness(i -> magnitude[i], i -> magnitude[i], 0, beam, order, stride),
            roughness(this::power, i -> 2 * power(i), 0, beam, order, stride)));
  }

  /** Relative to the peak. It is found from the power, which has no cusps at the nulls. */
  private double floorOfWeakestStretches() {
    int length = Math.max(Math.min(LEAST_STRETCH, theta.length / 3), theta.length / 16);
    if (length <= LEAST_ORDER) {
      return 0;
    }
    int count = 2 * (theta.length - length) / length + 1;
    IntUnaryOperator start = k -> theta.length - length - k * length / 2;
    double[] power = new double[count];
    Arrays.setAll(
        power,
        k ->
            IntStream.range(0, length).mapToDouble(i -> power(start.applyAsInt(k) + i)).sum()
                / length);
    double least = Arrays.stream(power).min().orElseThrow();
    int[] weakest = IntStream.range(0, count).filter(k -> power[k] <= 3 * least).toArray();
    double level = rms(Arrays.stream(weakest).mapToDouble(k -> Math.sqrt(power[k])));
    double error =
        rms(
            Arrays.stream(weakest)
                .map(start)
                .mapToDouble(
                    from ->
                        roughness(
                            this::power,
                            i -> 2 * magnitude[i],
                            from,
                            from + length,
                            LEAST_ORDER,
                            1)));
    double bound = Math.min(level / Math.sqrt(2), FLOOR_OVER_ROUGHNESS * error);
    return error > 2 * relative * level ? bound / magnitude[peak] : 0;
  }

  private double power(int i) {
    return magnitude[i] * magnitude[i];
  }

  static double rms(DoubleStream values) {
    return Math.sqrt(values.map(value -> value * value).average().orElseThrow());
  }

  /**
   * The rms divided difference in θ², scaled so that it is σ for independent errors of σ times
   * {@code weight}. It is 0 where the samples are too few to tell.
   */
  private double roughness(
      IntToDoubleFunction value,
      IntToDoubleFunction weight,
      int from,
      int to,
      int order,
      int stride) {
    double sum = 0;
    int count = 0;
    int spacing = 1 + (to - from) / 1000;
    for (int first = from; first + order * stride < to; first += spacing) {
      int last = first + order * stride;
      double span = theta[last] * theta[last] - theta[first] * theta[first];
      double difference = 0;
      double variance = Double.MIN_NORMAL;
      for (int i = first; i <= last; i += stride) {
        double factor = 1;
        for (int j = first; j <= last; j += stride) {
          factor *= i == j ? 1 : span / ((theta[i] - theta[j]) * (theta[i] + theta[j]));
        }
        difference += factor * value.applyAsDouble(i);
        double spread = factor * weight.applyAsDouble(i);
        variance += spread * spread;
      }
      sum += difference * difference / variance;
      count++;
    }
    return Math.sqrt(sum / Math.max(1, count));
  }
}

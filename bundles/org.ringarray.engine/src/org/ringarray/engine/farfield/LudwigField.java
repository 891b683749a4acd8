package org.ringarray.engine.farfield;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;
import org.ringarray.engine.math.Vectors;

/**
 * The samples of a far field in components that do not turn with φ. Programs differ in conventions
 * that their files do not state. A beam is smooth across its axis, and that tells them apart.
 */
final class LudwigField {
  /** A beam's first ring comes near 1. A field with a null on the axis stays below (2/π)². */
  private static final double LEAST_COHERENCE = 0.5;

  /** A rarer convention must fit better by more than rounding. */
  private static final double MARGIN = 1e-3;

  private final FieldSamples samples;
  private final Basis basis;
  private final int winding;

  /**
   * At negative θ most programs carry the unit vectors on through the axis. Some use those of (−θ,
   * φ + 180°), which point the other way, so that the field seems to change sign there.
   */
  private final boolean flips;

  /** The field on the axis, but for its sign if that flips. */
  private final double[] onAxis;

  private final double[] besideAxis;

  private LudwigField(FarField source, int winding, boolean flips, int[] ring, int[] axis) {
    samples = source.samples();
    basis = source.basis();
    this.winding = winding;
    this.flips = flips;
    onAxis = consensus(axis);
    besideAxis = sum(ring, this::offAxis);
  }

  /** The ring has each half-plane's nearest sample beside the axis. */
  static LudwigField of(FarField source, int[] ring) {
    int[] axis =
        IntStream.range(0, source.samples().size())
            .filter(i -> Math.abs(source.samples().signedThetaDeg(i)) <= HalfCut.SAME_DEG)
            .toArray();
    LudwigField best = null;
    double toBeat = 0;
    for (int winding : source.basis().windings()) {
      for (int flip = 0; flip <= Math.abs(winding); flip++) {
        LudwigField candidate = new LudwigField(source, winding, flip == 1, ring, axis);
        double coherence = coherence(ring, candidate::offAxis);
        if (best == null || coherence > toBeat) {
          best = candidate;
          toBeat = Math.max(LEAST_COHERENCE, coherence + MARGIN);
        }
      }
    }
    return best;
  }

  double[] at(int sample) {
    if (Math.abs(samples.signedThetaDeg(sample)) > HalfCut.SAME_DEG) {
      return offAxis(sample);
    }
    double[] e = nearerReading(sample, onAxis);
    // Where the sign jumps, the axis may have that of either side.
    return flips && Vectors.dot(e, besideAxis) < 0 ? MathArrays.scale(-1, e) : e;
  }

  /** On the axis GRASP gives the components of the sample's φ, or of φ = 0, as rounding has it. */
  private double[] nearerReading(int sample, double[] reference) {
    double[] usual = offAxis(sample);
    double[] unturned = linear(sample);
    return agreement(unturned, reference) > agreement(usual, reference) ? unturned : usual;
  }

  private double agreement(double[] e, double[] reference) {
    double dot = Vectors.dot(e, reference);
    return flips ? Math.abs(dot) : dot;
  }

  /** Of the two ways to read the first sample on the axis, the one that fits the others better. */
  private double[] consensus(int[] axis) {
    if (axis.length == 0) {
      return new double[FieldVectors.PARTS];
    }
    ToDoubleFunction<double[]> support =
        e -> Arrays.stream(axis).mapToDouble(i -> agreement(nearerReading(i, e), e)).sum();
    double[] usual = offAxis(axis[0]);
    double[] unturned = linear(axis[0]);
    return support.applyAsDouble(unturned) > (1 + MARGIN) * support.applyAsDouble(usual)
        ? unturned
        : usual;
  }

  private double[] linear(int sample) {
    return basis.linear(samples.field(sample));
  }

  private double[] offAxis(int sample) {
    boolean flipped = flips && samples.signedThetaDeg(sample) < -HalfCut.SAME_DEG;
    return FieldVectors.turned(
        linear(sample), winding * samples.phiDeg(sample) + (flipped ? 180 : 0));
  }

  private static double[] sum(int[] members, IntFunction<double[]> field) {
    double[] sum = new double[FieldVectors.PARTS];
    Arrays.stream(members).forEach(i -> Vectors.add(sum, 1, field.apply(i)));
    return sum;
  }

  /** The share of the power that is in the mean: 1 if all are the same. */
  private static double coherence(int[] members, IntFunction<double[]> field) {
    double power = Arrays.stream(members).mapToObj(field).mapToDouble(FieldVectors::power).sum();
    return power > 0 ? FieldVectors.power(sum(members, field)) / (members.length * power) : 0;
  }
}

package org.ringarray.engine.field;

import org.hipparchus.transform.DftNormalization;
import org.hipparchus.transform.FastFourierTransformer;
import org.hipparchus.transform.TransformType;
import org.hipparchus.util.ArithmeticUtils;

/** The field on one circle θ = constant, as harmonics exp(j i g φ) of its g-fold symmetry. */
final class Spectrum {
  private static final double NEGLIGIBLE = 1e-7;

  private final int symmetry;
  private final int centre;
  private final double[] re;
  private final double[] im;

  Spectrum(int symmetry, int highestHarmonic) {
    this.symmetry = symmetry;
    centre = highestHarmonic / symmetry;
    re = new double[2 * centre + 1];
    im = new double[re.length];
  }

  int symmetry() {
    return symmetry;
  }

  void add(int i, double termRe, double termIm) {
    re[centre + i] += termRe;
    im[centre + i] += termIm;
  }

  /** This field times re + j im. */
  Spectrum times(double factorRe, double factorIm) {
    return new Spectrum(symmetry, centre * symmetry).add(this, 0, factorRe, factorIm);
  }

  Spectrum plus(Spectrum other) {
    return new Spectrum(
            ArithmeticUtils.gcd(symmetry, other.symmetry),
            Math.max(centre * symmetry, other.centre * other.symmetry))
        .add(this, 0, 1, 0)
        .add(other, 0, 1, 0);
  }

  Spectrum timesCos2Phi() {
    return widened().add(this, 2, 0.5, 0).add(this, -2, 0.5, 0);
  }

  Spectrum timesSin2Phi() {
    return widened().add(this, 2, 0, -0.5).add(this, -2, 0, 0.5);
  }

  private Spectrum widened() {
    return new Spectrum(ArithmeticUtils.gcd(symmetry, 2), centre * symmetry + 2);
  }

  /** Adds another field times a factor and exp(j shift φ). */
  private Spectrum add(Spectrum other, int shift, double factorRe, double factorIm) {
    for (int i = 0; i < other.re.length; i++) {
      add(
          ((i - other.centre) * other.symmetry + shift) / symmetry,
          other.re[i] * factorRe - other.im[i] * factorIm,
          other.re[i] * factorIm + other.im[i] * factorRe);
    }
    return this;
  }

  /** The mean of |field|² over azimuth, by Parseval's theorem. */
  double meanPower() {
    double sum = 0;
    for (int i = -centre; i <= centre; i++) {
      sum += power(i);
    }
    return sum;
  }

  /** A magnitude that the field exceeds at no azimuth. */
  private double bound() {
    double sum = 0;
    for (int i = -centre; i <= centre; i++) {
      sum += Math.sqrt(power(i));
    }
    return sum;
  }

  /** |field|² times a scale, sampled as {@link PowerPattern#circle} asks. */
  double[] sample(double scale, double floor, int density) {
    double bound = bound();
    if (scale * bound * bound < floor) {
      return new double[1];
    }
    double negligible = NEGLIGIBLE * NEGLIGIBLE * meanPower();
    int last = centre;
    while (last > 0 && power(last) + power(-last) <= negligible) {
      last--;
    }
    if (last == 0) {
      return new double[] {scale * power(0)};
    }
    int count = density * ArrayPattern.samplesFor(last);
    double[][] data = new double[2][count];
    for (int i = -last; i <= last; i++) {
      // The forward transform has exp(−j…), so the harmonics go in mirrored.
      data[0][-i & (count - 1)] = re[centre + i];
      data[1][-i & (count - 1)] = im[centre + i];
    }
    FastFourierTransformer.transformInPlace(data, DftNormalization.STANDARD, TransformType.FORWARD);
    for (int i = 0; i < count; i++) {
      data[0][i] = scale * (data[0][i] * data[0][i] + data[1][i] * data[1][i]);
    }
    return data[0];
  }

  private double power(int i) {
    return re[centre + i] * re[centre + i] + im[centre + i] * im[centre + i];
  }
}

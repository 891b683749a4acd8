package org.ringarray.engine.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hipparchus.complex.Complex;
import org.ringarray.engine.aperture.AperturePattern;
import org.ringarray.engine.math.Vectors;

/**
 * A function of θ of which each group's element pattern holds a share. Over a narrow range of θ a
 * few of them add up to all patterns, however many kinds of horn there are.
 *
 * @param samples at the angles that were asked for
 * @param shares by group
 */
record SharedShape(Complex[] samples, Complex[] shares) {
  /**
   * Takes shapes out of the patterns by Gaussian elimination, the largest first, until what is left
   * could add no more than {@code tolerance} to the array's field.
   */
  static List<SharedShape> of(List<Sources> groups, double[] sines, double tolerance) {
    Complex[][] rest =
        groups.stream().map(g -> samples(g.element(), sines)).toArray(Complex[][]::new);
    double[] amplitudes = groups.stream().mapToDouble(Sources::amplitudeSum).toArray();
    var shapes = new ArrayList<SharedShape>();
    while (shapes.size() < groups.size()) {
      double[] fields = new double[rest.length];
      Arrays.setAll(fields, g -> amplitudes[g] * magnitudes(rest[g]).max().orElseThrow());
      if (Arrays.stream(fields).sum() <= tolerance) {
        break;
      }
      Complex[] shape = rest[Vectors.indexOfLargest(fields)];
      int pivot = Vectors.indexOfLargest(magnitudes(shape).toArray());
      Complex[] shares =
          Arrays.stream(rest).map(r -> r[pivot].divide(shape[pivot])).toArray(Complex[]::new);
      Arrays.setAll(rest, g -> without(rest[g], shape, shares[g]));
      shapes.add(new SharedShape(shape, shares));
    }
    return shapes;
  }

  double highest() {
    return magnitudes(samples).max().orElseThrow();
  }

  private static Complex[] samples(AperturePattern element, double[] sines) {
    return Arrays.stream(sines)
        .mapToObj(s -> new Complex(element.re(s), element.im(s)))
        .toArray(Complex[]::new);
  }

  private static Complex[] without(Complex[] samples, Complex[] shape, Complex share) {
    Complex[] rest = new Complex[samples.length];
    Arrays.setAll(rest, i -> samples[i].subtract(shape[i].multiply(share)));
    return rest;
  }

  private static DoubleStream magnitudes(Complex[] values) {
    return Arrays.stream(values)
        .mapToDouble(
            z -> Math.sqrt(z.getReal() * z.getReal() + z.getImaginary() * z.getImaginary()));
  }
}

package org.ringarray.engine.near;

import java.util.stream.IntStream;
import org.hipparchus.transform.DftNormalization;
import org.hipparchus.transform.FastFourierTransformer;
import org.hipparchus.transform.TransformType;
import org.ringarray.engine.field.Sources;
import org.ringarray.engine.math.Bessel;
import org.ringarray.engine.math.Turns;

/** The field of one ring of horns on a plane at a finite range, in wavelengths. */
final class NearRing {
  private final Sources sources;
  private final FresnelField horn;
  private final double radius;

  /** Σ In exp(−jmφn) for m from −half its length, as far as it has been needed. */
  private double[][] feedHarmonics = new double[0][];

  NearRing(Sources sources, FresnelField horn) {
    this.sources = sources;
    this.horn = horn;
    radius = StrictMath.hypot(sources.x()[0], sources.y()[0]);
  }

  FresnelField horn() {
    return horn;
  }

  double outerRadius() {
    return radius + horn.radius();
  }

  /** Adds the field at the point z (u, v), given the horn's own at that range. */
  void addField(double[] sum, FieldTable own, double z, double u, double v) {
    for (int n = 0; n < sources.count(); n++) {
      double[] field = new double[2];
      addElement(field, own, z, u, v, sources.x()[n], sources.y()[n]);
      Phasors.addProduct(sum, field, sources.re()[n], sources.im()[n]);
    }
  }

  /** A power of two that holds the field's harmonics on the circle z s. */
  int harmonicCount(double s) {
    return 4 * Integer.highestOneBit(Bessel.highestOrder(2 * Math.PI * outerRadius() * s));
  }

  /**
   * Adds the azimuth harmonics of the field on that circle to {re, im}, in the order of an FFT. The
   * sum over the elements is a convolution in azimuth, so its cost does not grow with their number.
   */
  void addHarmonics(double[][] sums, FieldTable own, double z, double s) {
    int count = harmonicCount(s);
    double[][] data = new double[2][count];
    for (int i = 0; i <= count / 2; i++) {
      double[] field = new double[2];
      addElement(
          field,
          own,
          z,
          s * Turns.cos((double) i / count),
          s * Turns.sin((double) i / count),
          radius,
          0);
      for (int part = 0; part < 2; part++) {
        data[part][i] = field[part] / count;
        data[part][-i & (count - 1)] = field[part] / count;
      }
    }
    FastFourierTransformer.transformInPlace(data, DftNormalization.STANDARD, TransformType.FORWARD);
    double[][] feeds = feedHarmonics(count);
    for (int order = -count / 2; order < count / 2; order++) {
      double[] feed = feeds[feeds.length / 2 + order];
      double re = data[0][order & (count - 1)];
      double im = data[1][order & (count - 1)];
      sums[0][order & (sums[0].length - 1)] += feed[0] * re - feed[1] * im;
      sums[1][order & (sums[0].length - 1)] += feed[0] * im + feed[1] * re;
    }
  }

  private synchronized double[][] feedHarmonics(int count) {
    if (feedHarmonics.length < count) {
      feedHarmonics =
          IntStream.range(-count / 2, count / 2).mapToObj(this::harmonic).toArray(double[][]::new);
    }
    return feedHarmonics;
  }

  private static void addElement(
      double[] sum, FieldTable own, double z, double u, double v, double x, double y) {
    double du = u - x / z;
    double dv = v - y / z;
    Phasors.addTurned(
        sum, own.at(Math.sqrt(du * du + dv * dv)), 1, x * u + y * v - (x * x + y * y) / (2 * z));
  }

  private double[] harmonic(int order) {
    double first = StrictMath.atan2(sources.y()[0], sources.x()[0]) / (2 * Math.PI);
    double[] sum = new double[2];
    for (int n = 0; n < sources.count(); n++) {
      Phasors.addTurned(
          sum,
          new double[] {sources.re()[n], sources.im()[n]},
          1,
          -order * (first + (double) n / sources.count()));
    }
    return sum;
  }
}

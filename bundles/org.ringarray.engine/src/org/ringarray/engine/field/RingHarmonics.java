package org.ringarray.engine.field;

import org.ringarray.engine.aperture.AperturePattern;
import org.ringarray.engine.geometry.Ring;
import org.ringarray.engine.math.Bessel;
import org.ringarray.engine.math.Phasors;
import org.ringarray.engine.math.Turns;

/**
 * A ring's array factor as a Fourier series in azimuth, Σ Am J|m|(k Rc sin θ) exp(jmφ), by the
 * Jacobi-Anger expansion. A uniform ring of N has only the harmonics m = 0, ±N, ±2N, …
 */
final class RingHarmonics {
  private final AperturePattern element;
  private final double circumference;
  private final int stride;
  private final int centre;
  private final double[] re;
  private final double[] im;

  RingHarmonics(Ring ring, Sources sources, boolean uniform) {
    element = sources.element();
    circumference = 2 * Math.PI * ring.radius();
    stride = uniform ? ring.count() : 1;
    centre = circumference == 0 ? 0 : Bessel.highestOrder(circumference) / stride;
    re = new double[2 * centre + 1];
    im = new double[re.length];
    // The weights' transform repeats after N harmonics.
    double[][] transform = new double[ring.count()][];
    for (int i = 0; i < re.length; i++) {
      int m = (i - centre) * stride;
      int bin = Math.floorMod(m, ring.count());
      if (transform[bin] == null) {
        transform[bin] = transform(sources, bin);
      }
      double turns = Math.abs(m) / 4.0 - m * ring.azimuthDeg(0) / 360;
      re[i] = transform[bin][0] * Turns.cos(turns) - transform[bin][1] * Turns.sin(turns);
      im[i] = transform[bin][0] * Turns.sin(turns) + transform[bin][1] * Turns.cos(turns);
    }
  }

  private static double[] transform(Sources sources, int bin) {
    double[] sum = new double[2];
    double turnsPerElement = -(double) bin / sources.count();
    for (int n = 0; n < sources.count(); n++) {
      double turns = turnsPerElement * n;
      Phasors.addProduct(sum, sources.re()[n], sources.im()[n], Turns.cos(turns), Turns.sin(turns));
    }
    return sum;
  }

  AperturePattern element() {
    return element;
  }

  double circumference() {
    return circumference;
  }

  /** {re, im} of Am and then of A−m, for each of some orders m; zero where the ring has none. */
  double[] coefficients(int firstOrder, int orders) {
    double[] coefficients = new double[4 * orders];
    int end = Math.min(firstOrder + orders, centre * stride + 1);
    for (int i = (firstOrder + stride - 1) / stride; i * stride < end; i++) {
      int at = 4 * (i * stride - firstOrder);
      coefficients[at] = re[centre + i];
      coefficients[at + 1] = im[centre + i];
      coefficients[at + 2] = re[centre - i];
      coefficients[at + 3] = im[centre - i];
    }
    return coefficients;
  }

  /** The step between the harmonics that are present; 0 on the axis, where there is only one. */
  int symmetry() {
    return circumference == 0 ? 0 : stride;
  }

  /** About the work for one angle, in steps of the recurrence. Each harmonic takes a few more. */
  double steps() {
    return circumference / 2 * (1 + 3.0 / stride);
  }

  /** The highest harmonic that is not negligible at this angle, given the elements' own highest. */
  int highest(double sinTheta, int ofElements) {
    int order = Bessel.highestOrder(circumference * sinTheta) + ofElements;
    return Math.min(centre, order / stride) * stride;
  }

  /** Adds the ring's field at this angle to a spectrum, given its elements' own. */
  void addTo(Spectrum spectrum, double sinTheta, double elementRe, double elementIm) {
    double x = circumference * sinTheta;
    int last = highest(sinTheta, 0) / stride;
    double[] bessel = last == 0 ? new double[] {Bessel.j0(x)} : Bessel.sequence(x);

    int spacing = stride / spectrum.symmetry();
    for (int i = -last; i <= last; i++) {
      double j = bessel[Math.abs(i) * stride];
      add(spectrum, spacing, i, j * elementRe, j * elementIm);
    }
  }

  /**
   * The same for elements whose field varies round the circle. The harmonics of that variation are
   * convolved with those of the phase, jᵐ Jm.
   */
  void addTo(Spectrum spectrum, double sinTheta, double[][] variation) {
    int reach = variation.length - 1;
    int last = highest(sinTheta, reach) / stride;
    double[] bessel = Bessel.sequence(circumference * sinTheta);
    double[] padded = new double[reach + Math.max(bessel.length, last * stride + reach + 1)];
    System.arraycopy(bessel, 0, padded, reach, bessel.length);
    for (int k = 1; k <= reach; k++) {
      padded[reach - k] = k % 2 == 0 ? padded[reach + k] : -padded[reach + k];
    }
    double[] turnedRe = new double[reach + 1];
    double[] turnedIm = new double[reach + 1];
    for (int k = 0; k <= reach; k++) {
      turnedRe[k] = variation[k][0] * Turns.cos(k / 4.0) - variation[k][1] * Turns.sin(k / 4.0);
      turnedIm[k] = variation[k][0] * Turns.sin(k / 4.0) + variation[k][1] * Turns.cos(k / 4.0);
    }
    int spacing = stride / spectrum.symmetry();
    for (int i = 0; i <= last; i++) {
      int at = reach + i * stride;
      double fieldRe = turnedRe[0] * padded[at];
      double fieldIm = turnedIm[0] * padded[at];
      for (int k = 1; k <= reach; k++) {
        double both = padded[at + k] + (k % 2 == 0 ? padded[at - k] : -padded[at - k]);
        fieldRe += both * turnedRe[k];
        fieldIm += both * turnedIm[k];
      }
      add(spectrum, spacing, i, fieldRe, fieldIm);
      if (i > 0) {
        add(spectrum, spacing, -i, fieldRe, fieldIm);
      }
    }
  }

  private void add(Spectrum spectrum, int spacing, int i, double fieldRe, double fieldIm) {
    spectrum.add(
        i * spacing,
        re[centre + i] * fieldRe - im[centre + i] * fieldIm,
        re[centre + i] * fieldIm + im[centre + i] * fieldRe);
  }
}

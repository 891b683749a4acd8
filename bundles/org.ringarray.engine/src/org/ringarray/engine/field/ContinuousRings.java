package org.ringarray.engine.field;

import java.util.ArrayList;
import java.util.List;
import org.ringarray.engine.aperture.AperturePattern;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Steering;
import org.ringarray.engine.math.Bessel;

/** The limit of ever more elements: each ring's array factor becomes J0 (equation 2). */
public final class ContinuousRings {
  private final List<Band> bands = new ArrayList<>();
  private final Steering steering;
  private final double scale;

  private record Band(AperturePattern element, double circumference, double re, double im) {}

  /** Keeps each ring's summed weight and the array's scale, so that the main beams agree. */
  public ContinuousRings(Antenna antenna, ArrayPattern array) {
    steering = antenna.steering();
    scale = array.scale();
    for (Sources ring : array.groups()) {
      double[] sum = new double[2];
      ring.addField(steering.u(), steering.v(), 1, 0, sum);
      bands.add(new Band(ring.element(), 2 * Math.PI * ring.reach(), sum[0], sum[1]));
    }
  }

  public double gain(double u, double v) {
    double sinTheta = Math.sqrt(u * u + v * v);
    double offBeam = StrictMath.hypot(u - steering.u(), v - steering.v());
    double re = 0;
    double im = 0;
    for (Band band : bands) {
      double j0 = Bessel.j0(band.circumference * offBeam);
      double elementRe = j0 * band.element.re(sinTheta);
      double elementIm = j0 * band.element.im(sinTheta);
      re += band.re * elementRe - band.im * elementIm;
      im += band.re * elementIm + band.im * elementRe;
    }
    return scale * (re * re + im * im);
  }
}

package org.ringarray.engine.near;

import java.util.function.DoubleFunction;
import org.ringarray.engine.aperture.AperturePattern;
import org.ringarray.engine.math.Bessel;
import org.ringarray.engine.math.CubicTable;
import org.ringarray.engine.math.Fade;
import org.ringarray.engine.math.GaussRule;
import org.ringarray.engine.math.Phasors;

/**
 * An aperture's field on a plane at the range z, from its pattern F as a spectrum of plane waves.
 * With s the distance from its axis over z, and the spherical wave taken out, the field is
 *
 * <pre>N(s) = −jkz ∫ F(t) exp(jkz (s² + t²) / 2) J0(kzst) t dt,</pre>
 *
 * which tends to F(s) far away. Only the directions t from the aperture to the point, and a few
 * Fresnel zones around them, add to it, so the integral fades out beyond those.
 */
final class FresnelField {
  /**
   * In units of 1/√z: the middle of the fade, its width and its end. They leave an error of 1e-5.
   */
  private static final double FADE = 3;

  private static final double FADE_WIDTH = 0.4;
  private static final double FADE_END = 4.8;

  /** So many reaches from the axis, J0 is the sum of two waves, of which one adds nothing. */
  private static final double OFF_AXIS = 1.2;

  /** No ring lies further from the axis than this, as seen from the least range. */
  private static final double WIDEST = 1.25;

  /** Of the finest detail; the cubics are then good to 0.005 dB. */
  private static final int SAMPLES_PER_PERIOD = 16;

  private final double radius;
  private final CubicTable far;

  FresnelField(AperturePattern pattern) {
    radius = pattern.radius();
    far = table(s -> new double[] {pattern.re(Math.min(1, s)), pattern.im(Math.min(1, s))}, 1);
  }

  double radius() {
    return radius;
  }

  /** N(s) at a range in wavelengths. */
  CubicTable at(double range) {
    return table(s -> integrate(s, range), WIDEST);
  }

  private CubicTable table(DoubleFunction<double[]> field, double end) {
    return CubicTable.ofEven(field, SAMPLES_PER_PERIOD * Math.max(1, radius), end);
  }

  private double[] integrate(double s, double z) {
    double zone = 1 / Math.sqrt(z);
    double reach = radius / z + FADE_END * zone;
    boolean oneWave = s > OFF_AXIS * reach;
    double from = Math.max(-s, -reach);
    double phaseRate = 2 * Math.PI * (radius + z * (oneWave ? reach : 2 * s + reach));
    int panels = 1 + (int) (phaseRate * (reach - from) / GaussRule.PHASE_SPAN);
    var rule = new GaussRule(from, reach, panels);
    double[] sum = new double[2];
    for (int i = 0; i < rule.size(); i++) {
      double offset = rule.node(i);
      double t = s + offset;
      double x = 2 * Math.PI * z * s * t;
      double bessel = oneWave ? 1 / Math.sqrt(2 * Math.PI * x) : Bessel.j0(x);
      double turns =
          oneWave
              ? z * offset * offset / 2 - 0.125 + 1 / (16 * Math.PI * x)
              : z * (s * s + t * t) / 2 - 0.25;
      double fade = Fade.at(((Math.abs(offset) - radius / z) / zone - FADE) / FADE_WIDTH);
      double weight = 2 * Math.PI * z * t * rule.weight(i) * bessel * fade;
      Phasors.addTurned(sum, far.at(Math.min(1, t)), weight, turns);
    }
    return sum;
  }
}

package org.ringarray.engine.field;

import org.ringarray.engine.aperture.AperturePattern;
import org.ringarray.engine.geometry.Ring;
import org.ringarray.engine.math.Bessel;
import org.ringarray.engine.math.Turns;

/**
 * The φ integral of one ring's power in closed form: |F|² Σm Σn wm wn* J0(k dmn sin θ). Pairs that
 * are equally many places apart share a distance, so about N/2 terms remain.
 */
final class PairSum {
  private final AperturePattern element;
  private final double[] phaseDistance;
  private final double[] correlation;

  PairSum(Ring ring, Sources sources) {
    element = sources.element();
    int count = ring.count();
    phaseDistance = new double[count / 2 + 1];
    correlation = new double[phaseDistance.length];
    for (int apart = 0; apart < correlation.length; apart++) {
      phaseDistance[apart] = 4 * Math.PI * ring.radius() * Turns.sin(apart / (2.0 * count));
      int ways = apart == 0 || 2 * apart == count ? 1 : 2;
      for (int m = 0; m < count; m++) {
        int n = (m + apart) % count;
        correlation[apart] +=
            ways * (sources.re()[m] * sources.re()[n] + sources.im()[m] * sources.im()[n]);
      }
    }
  }

  /** The mean of |field|² over azimuth. */
  double meanPower(double sinTheta) {
    double sum = 0;
    for (int i = 0; i < correlation.length; i++) {
      sum += correlation[i] * Bessel.j0(phaseDistance[i] * sinTheta);
    }
    return element.gain(sinTheta) * sum;
  }
}

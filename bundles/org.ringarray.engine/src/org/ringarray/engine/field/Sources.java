package org.ringarray.engine.field;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import org.ringarray.base.Monitor;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.aperture.AperturePattern;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Element;
import org.ringarray.engine.geometry.Ring;
import org.ringarray.engine.math.Phasors;
import org.ringarray.engine.math.Turns;

/**
 * Elements that share one pattern, at any positions (wavelengths) and with any complex weights.
 *
 * @param z heights above the aperture plane
 */
public record Sources(
    AperturePattern element, double[] x, double[] y, double[] z, double[] re, double[] im) {
  /** Each ring's elements with their steering, the strongest element at amplitude 1. */
  public static List<Sources> of(Antenna antenna, Monitor monitor) {
    List<Element> all = antenna.elements();
    double strongest = all.stream().mapToDouble(e -> Math.abs(e.amplitude())).max().orElseThrow();
    if (strongest == 0) {
      throw new IllegalArgumentException("No element radiates");
    }
    var patterns = new HashMap<Aperture, AperturePattern>();
    var rings = new ArrayList<Sources>();
    int first = 0;
    for (Ring ring : antenna.transmitters()) {
      Monitor part =
          monitor.part((double) first / all.size(), (double) (first + ring.count()) / all.size());
      var sources =
          empty(
              patterns.computeIfAbsent(ring.element(), horn -> AperturePattern.of(horn, part)),
              ring.count());
      for (Element e : all.subList(first, first + ring.count())) {
        double turns = (e.phaseDeg() + antenna.steering().phaseDeg(e.x(), e.y())) / 360;
        sources.x[e.index()] = e.x();
        sources.y[e.index()] = e.y();
        sources.re[e.index()] = e.amplitude() / strongest * Turns.cos(turns);
        sources.im[e.index()] = e.amplitude() / strongest * Turns.sin(turns);
      }
      rings.add(sources);
      first += ring.count();
    }
    return rings;
  }

  /** Elements at the origin that are not fed, for the caller to fill in. */
  public static Sources empty(AperturePattern element, int count) {
    return new Sources(
        element,
        new double[count],
        new double[count],
        new double[count],
        new double[count],
        new double[count]);
  }

  public int count() {
    return x.length;
  }

  /** Σ |In|², the power fed. */
  public double fedPower() {
    double sum = 0;
    for (int n = 0; n < count(); n++) {
      sum += re[n] * re[n] + im[n] * im[n];
    }
    return sum;
  }

  public static double fedPower(List<Sources> groups) {
    return groups.stream().mapToDouble(group -> group.fedPower()).sum();
  }

  /** Σ |In|, which the array factor never exceeds. */
  double amplitudeSum() {
    double sum = 0;
    for (int n = 0; n < count(); n++) {
      sum += Math.sqrt(re[n] * re[n] + im[n] * im[n]);
    }
    return sum;
  }

  /** The farthest element's distance from the origin. */
  double reach() {
    double most = 0;
    for (int n = 0; n < count(); n++) {
      most = Math.max(most, x[n] * x[n] + y[n] * y[n] + z[n] * z[n]);
    }
    return Math.sqrt(most);
  }

  /** Adds the array factor times the element's field (equations 1 and 5) to {re, im}. */
  void addField(double u, double v, double elementRe, double elementIm, double[] field) {
    double w = Math.sqrt(Math.max(0, 1 - u * u - v * v));
    double sumRe = 0;
    double sumIm = 0;
    for (int n = 0; n < x.length; n++) {
      double turns = x[n] * u + y[n] * v + z[n] * w;
      double cos = Turns.cos(turns);
      double sin = Turns.sin(turns);
      sumRe += re[n] * cos - im[n] * sin;
      sumIm += re[n] * sin + im[n] * cos;
    }
    Phasors.addProduct(field, sumRe, sumIm, elementRe, elementIm);
  }
}

package org.ringarray.benchmarks;

import java.util.List;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.aperture.AperturePattern;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Element;

/** The baseline: system gain on the axis from a midpoint sum over a θ-φ grid. */
record GridGain(int thetaSteps, int phiSteps) {
  private static final double ACCURACY_DB = 0.01;
  private static final double COARSER = 0.9;

  /** Coarsens a fine grid in φ, then in θ, for as long as the gain stays within 0.01 dB. */
  static GridGain justFineEnough(Antenna antenna, double exactDb) {
    var grid = new GridGain(4000, 360);
    for (boolean inTheta : new boolean[] {false, true}) {
      while (Math.abs(grid.coarser(inTheta).gainDb(antenna) - exactDb) <= ACCURACY_DB) {
        grid = grid.coarser(inTheta);
      }
    }
    return grid;
  }

  private GridGain coarser(boolean inTheta) {
    return inTheta
        ? new GridGain((int) (COARSER * thetaSteps), phiSteps)
        : new GridGain(thetaSteps, (int) (COARSER * phiSteps));
  }

  /** For one uniform ring. The apertures' patterns are computed once for each θ. */
  double gainDb(Antenna antenna) {
    Aperture horn = antenna.rings().get(0).element();
    List<Element> elements = antenna.elements();
    double receivePower = 0;
    double transmitPower = 0;
    for (int i = 0; i < thetaSteps; i++) {
      double sinTheta = Math.sin(Math.PI / 2 * (i + 0.5) / thetaSteps);
      double sum = 0;
      for (int j = 0; j < phiSteps; j++) {
        double phi = 2 * Math.PI * j / phiSteps;
        sum += arrayPower(elements, sinTheta * Math.cos(phi), sinTheta * Math.sin(phi));
      }
      receivePower += power(antenna.receiver(), sinTheta) * sinTheta;
      transmitPower += power(horn, sinTheta) * sum / phiSteps * sinTheta;
    }
    double band = Math.PI / 2 / thetaSteps;
    double receive = 2 * power(antenna.receiver(), 0) / (receivePower * band);
    double transmit = 2 * power(horn, 0) * arrayPower(elements, 0, 0) / (transmitPower * band);
    return 10 * Math.log10(receive * transmit);
  }

  private static double arrayPower(List<Element> elements, double u, double v) {
    double re = 0;
    double im = 0;
    for (Element element : elements) {
      double phase = 2 * Math.PI * (element.x() * u + element.y() * v);
      re += Math.cos(phase);
      im += Math.sin(phase);
    }
    return re * re + im * im;
  }

  private static double power(Aperture aperture, double sinTheta) {
    return AperturePattern.of(aperture).gain(sinTheta);
  }
}

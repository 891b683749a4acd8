package org.ringarray.engine.field;

import org.hipparchus.util.ArithmeticUtils;
import org.ringarray.base.Monitor;
import org.ringarray.engine.aperture.AperturePattern;
import org.ringarray.engine.aperture.PolarField;

/** The cross-polar gain of an array that {@link TransmitPattern#isPolarised}. */
public record CrossPolarPattern(TransmitPattern transmit) implements PowerPattern {
  @Override
  public double gain(double u, double v) {
    return transmit.array().crossPolarGain(u, v);
  }

  @Override
  public double extent() {
    return transmit.extent();
  }

  @Override
  public int symmetry() {
    return ArithmeticUtils.gcd(transmit.symmetry(), 2);
  }

  @Override
  public double envelope(double sinTheta) {
    return transmit.array().inPhase(element -> element.planes(sinTheta).crossPolarGain());
  }

  @Override
  public double[] circle(double sinTheta, double floor, int density) {
    return differences(sinTheta).timesSin2Phi().sample(transmit.array().scale(), floor, density);
  }

  /**
   * The cross-polar over the co-polar echo of spherical drops that fill the hemisphere, with a
   * polarised receiver. For one antenna this is the integrated cross-polar ratio of Chandrasekar
   * and Keeler (1993).
   */
  public double depolarisation(AperturePattern receiver, Monitor monitor) {
    return transmit.integrate(receiver.extent(), s -> echo(s, receiver.planes(s), true), monitor)
        / transmit.integrate(receiver.extent(), s -> echo(s, receiver.planes(s), false), monitor);
  }

  private Spectrum echo(double sinTheta, PolarField dish, boolean crossPolar) {
    Spectrum means = transmit.means(sinTheta);
    Spectrum differences = differences(sinTheta);
    Spectrum mixed =
        means
            .times(dish.differenceRe(), dish.differenceIm())
            .plus(differences.times(dish.meanRe(), dish.meanIm()));
    return crossPolar
        ? mixed.timesSin2Phi()
        : means
            .times(dish.meanRe(), dish.meanIm())
            .plus(differences.times(dish.differenceRe(), dish.differenceIm()))
            .plus(mixed.timesCos2Phi());
  }

  private Spectrum differences(double sinTheta) {
    return transmit.differences(sinTheta, element -> element.planes(sinTheta));
  }
}

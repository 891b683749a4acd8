package org.ringarray.engine;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.hipparchus.analysis.interpolation.SplineInterpolator;
import org.hipparchus.special.BesselJ;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.aperture.Pedestal;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Departure;
import org.ringarray.engine.geometry.Ring;
import org.ringarray.engine.pattern.Side;

/** The paper's equations 1 to 6 computed the slow, plain way, with none of the engine's code. */
public final class PlainModel {
  private static final GaussIntegrator THETA =
      new GaussIntegratorFactory().legendre(96, 0, Math.PI / 2);
  private static final int AZIMUTHS = 192;

  private final Antenna antenna;
  private final UnivariateFunction receiver;
  private final List<UnivariateFunction> horns;
  private final double[][] elements;
  private final double transmitPower;

  /** For parabolic illuminations in at most about 12 λ. */
  public PlainModel(Antenna antenna) {
    this.antenna = antenna;
    receiver = field(antenna.receiver());
    horns = antenna.transmitters().stream().map(ring -> field(ring.element())).toList();
    elements =
        IntStream.range(0, horns.size())
            .boxed()
            .flatMap(
                r ->
                    IntStream.range(0, antenna.transmitters().get(r).count())
                        .mapToObj(n -> element(r, n)))
            .toArray(double[][]::new);
    transmitPower = integrate(this::transmitIntensity);
  }

  public double gain(Side side, double u, double v) {
    double receive =
        side == Side.TRANSMIT ? 1 : Math.pow(receiver.value(Math.min(1, Math.hypot(u, v))), 2);
    return side == Side.RECEIVE
        ? receive
        : receive * 4 * Math.PI * transmitIntensity(u, v) / transmitPower;
  }

  /** ∬ f(u, v) sin θ dθ dφ on a θ-φ grid. */
  public static double integrate(DoubleBinaryOperator f) {
    return THETA.integrate(
        theta -> {
          double s = Math.sin(theta);
          return 2
              * Math.PI
              * s
              * IntStream.range(0, AZIMUTHS)
                  .mapToDouble(i -> 2 * Math.PI * i / AZIMUTHS)
                  .map(phi -> f.applyAsDouble(s * Math.cos(phi), s * Math.sin(phi)))
                  .average()
                  .orElseThrow();
        });
  }

  /** {ring, x, y, amplitude, phase in radians}. */
  private double[] element(int ringIndex, int n) {
    Ring ring = antenna.transmitters().get(ringIndex);
    var own =
        ring.departures().stream()
            .filter(d -> d.index() == n)
            .findAny()
            .orElse(new Departure(n, 1, 0));
    double azimuth = Math.toRadians(ring.rotationDeg() + 360.0 * n / ring.count());
    double steering =
        -2
            * Math.PI
            * ring.radius()
            * Math.sin(Math.toRadians(antenna.steering().thetaDeg()))
            * Math.cos(azimuth - Math.toRadians(antenna.steering().phiDeg()));
    return new double[] {
      ringIndex,
      ring.radius() * Math.cos(azimuth),
      ring.radius() * Math.sin(azimuth),
      ring.amplitude() * own.amplitude(),
      Math.toRadians(ring.phaseDeg() + own.phaseDeg()) + steering
    };
  }

  private double transmitIntensity(double u, double v) {
    double[] fields =
        horns.stream().mapToDouble(horn -> horn.value(Math.min(1, Math.hypot(u, v)))).toArray();
    double re = 0;
    double im = 0;
    for (double[] element : elements) {
      double phase = 2 * Math.PI * (element[1] * u + element[2] * v) + element[4];
      re += element[3] * fields[(int) element[0]] * Math.cos(phase);
      im += element[3] * fields[(int) element[0]] * Math.sin(phase);
    }
    return re * re + im * im;
  }

  /** √D F(sin θ) from equations 3 and 6, tabulated because Hipparchus' Bessel function is slow. */
  private static UnivariateFunction field(Aperture aperture) {
    double tau = ((Pedestal) aperture.distribution().orElseThrow()).taper();
    double[] sines = IntStream.rangeClosed(-20, 1020).mapToDouble(i -> i / 1000.0).toArray();
    double[] values =
        Arrays.stream(sines)
            .map(s -> Math.abs(2 * Math.PI * aperture.radius() * s))
            .map(
                u ->
                    u == 0
                        ? 1
                        : 4
                            / (1 + tau)
                            * (tau * BesselJ.value(1, u) / u
                                + 2 * (1 - tau) * BesselJ.value(2, u) / (u * u)))
            .toArray();
    UnivariateFunction pattern = new SplineInterpolator().interpolate(sines, values);
    double directivity =
        2 / THETA.integrate(theta -> Math.pow(pattern.value(Math.sin(theta)), 2) * Math.sin(theta));
    return s -> Math.sqrt(directivity) * pattern.value(s);
  }
}

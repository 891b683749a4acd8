package org.ringarray.engine.field;

import java.util.Optional;
import org.hipparchus.util.ArithmeticUtils;

/** The product of the receive and transmit gains. */
public record TwoWayPattern(ReceivePattern receive, PowerPattern transmit) implements PowerPattern {
  @Override
  public double gain(double u, double v) {
    return receive.gain(u, v) * transmit.gain(u, v);
  }

  @Override
  public double extent() {
    return receive.extent() + transmit.extent();
  }

  @Override
  public int symmetry() {
    return receive.aperture().isRound()
        ? transmit.symmetry()
        : ArithmeticUtils.gcd(2, transmit.symmetry());
  }

  @Override
  public double envelope(double sinTheta) {
    return receive.envelope(sinTheta) * transmit.envelope(sinTheta);
  }

  @Override
  public double[] circle(double sinTheta, double floor, int density) {
    double receiveGain = receive.envelope(sinTheta);
    double[] samples =
        transmit.circle(
            sinTheta, receiveGain == 0 ? Double.POSITIVE_INFINITY : floor / receiveGain, density);
    return receive.times(samples, transmit.symmetry() / symmetry(), symmetry(), sinTheta, density);
  }

  @Override
  public Optional<Tiling> tiling() {
    return transmit
        .tiling()
        .filter(any -> receive.aperture().isRound())
        .map(tiling -> tiling.times(receive));
  }
}

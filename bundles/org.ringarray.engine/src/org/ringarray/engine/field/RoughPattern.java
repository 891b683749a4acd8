package org.ringarray.engine.field;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.ringarray.engine.aperture.AperturePattern;
import org.ringarray.engine.aperture.PolarField;
import org.ringarray.engine.math.Phasors;
import org.ringarray.engine.math.Turns;

/**
 * The pattern of one {@link RoughAperture}: a share of the perfect field, and what is scattered.
 */
public final class RoughPattern {
  private final AperturePattern perfect;
  private final double shareRe;
  private final double shareIm;
  private final List<Scattered> parts;
  private final double scale;

  /** A grid's field, with a weight against sin θ. */
  record Scattered(GridPattern grid, DoubleUnaryOperator weight) {}

  RoughPattern(
      AperturePattern perfect,
      double shareRe,
      double shareIm,
      List<Scattered> parts,
      double scale) {
    this.perfect = perfect;
    this.shareRe = shareRe;
    this.shareIm = shareIm;
    this.parts = parts;
    this.scale = scale;
  }

  /** Gain as a power ratio. */
  public double gain(double u, double v) {
    double sinTheta = Math.sqrt(u * u + v * v);
    return gain(u, v, sinTheta, perfect.coPolar(sinTheta));
  }

  private double gain(double u, double v, double sinTheta, PolarField circle) {
    double[] field = coherent(circle, PolarField.cos2Phi(u, v));
    for (Scattered part : parts) {
      part.grid.addField(u, v, part.weight.applyAsDouble(sinTheta), field);
    }
    return scale * Phasors.power(field);
  }

  private double[] coherent(PolarField circle, double cos2Phi) {
    double[] field = new double[2];
    Phasors.addProduct(field, circle.re(cos2Phi), circle.im(cos2Phi), shareRe, shareIm);
    return field;
  }

  private double envelope(double sinTheta) {
    PolarField circle = perfect.coPolar(sinTheta);
    double sum =
        Math.sqrt(
            Math.max(Phasors.power(coherent(circle, 1)), Phasors.power(coherent(circle, -1))));
    for (Scattered part : parts) {
      sum += Math.abs(part.weight.applyAsDouble(sinTheta)) * part.grid.ceiling(sinTheta);
    }
    return scale * sum * sum;
  }

  /** The two-way pattern with this receiver. */
  public PowerPattern times(ArrayPattern transmit) {
    return new TwoWay(this, transmit);
  }

  private record TwoWay(RoughPattern receive, ArrayPattern transmit) implements PowerPattern {
    @Override
    public double gain(double u, double v) {
      return receive.gain(u, v) * transmit.gain(u, v);
    }

    @Override
    public double extent() {
      return receive.perfect.extent() + transmit.extent();
    }

    @Override
    public int symmetry() {
      return 1;
    }

    @Override
    public double envelope(double sinTheta) {
      return receive.envelope(sinTheta) * transmit.envelope(sinTheta);
    }

    /** Where the receiver alone keeps the gain below the floor, the array is not summed. */
    @Override
    public double[] circle(double sinTheta, double floor, int density) {
      PolarField circle = receive.perfect.coPolar(sinTheta);
      double ceiling = transmit.envelope(sinTheta);
      double[] gains =
          new double
              [density * ArrayPattern.samplesFor(2 * Math.PI * transmit.extent() * sinTheta + 2)];
      for (int i = 0; i < gains.length; i++) {
        double u = sinTheta * Turns.cos((double) i / gains.length);
        double v = sinTheta * Turns.sin((double) i / gains.length);
        double gain = receive.gain(u, v, sinTheta, circle);
        gains[i] = gain * ceiling < floor ? 0 : gain * transmit.gain(u, v);
      }
      return gains;
    }
  }
}

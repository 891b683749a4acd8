package org.ringarray.engine.field;

import org.ringarray.engine.aperture.AperturePattern;

/** The pattern of one aperture, the same at every azimuth (equation 4). */
public record ReceivePattern(AperturePattern aperture) implements PowerPattern {
  @Override
  public double gain(double u, double v) {
    return aperture.gain(Math.sqrt(u * u + v * v));
  }

  @Override
  public double extent() {
    return aperture.extent();
  }

  @Override
  public int symmetry() {
    return ROUND;
  }

  @Override
  public double envelope(double sinTheta) {
    return aperture.gain(sinTheta);
  }

  @Override
  public double[] circle(double sinTheta, double floor, int density) {
    return new double[] {aperture.gain(sinTheta)};
  }
}

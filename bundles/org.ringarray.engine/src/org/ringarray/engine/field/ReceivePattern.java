package org.ringarray.engine.field;

import java.util.Arrays;
import org.hipparchus.util.MathArrays;
import org.ringarray.engine.aperture.AperturePattern;
import org.ringarray.engine.aperture.PolarField;
import org.ringarray.engine.math.Turns;

/** The pattern of one aperture (equation 4). */
public record ReceivePattern(AperturePattern aperture) implements PowerPattern {
  @Override
  public double gain(double u, double v) {
    return aperture.coPolar(Math.sqrt(u * u + v * v)).gain(PolarField.cos2Phi(u, v));
  }

  @Override
  public double extent() {
    return aperture.extent();
  }

  @Override
  public int symmetry() {
    return aperture.isRound() ? ROUND : 2;
  }

  @Override
  public double envelope(double sinTheta) {
    return aperture.coPolar(sinTheta).highestGain();
  }

  @Override
  public double[] circle(double sinTheta, double floor, int density) {
    return times(new double[] {1}, 1, symmetry(), sinTheta, density);
  }

  /** Multiplies a circle, which is repeated so many times to fill one period of a symmetry. */
  double[] times(double[] circle, int repeats, int symmetry, double sinTheta, int density) {
    if (aperture.isRound()) {
      MathArrays.scaleInPlace(aperture.gain(sinTheta), circle);
      return circle;
    }
    PolarField field = aperture.coPolar(sinTheta);
    double[] gains =
        new double
            [circle.length == 1 ? density * ArrayPattern.samplesFor(2) : repeats * circle.length];
    Arrays.setAll(
        gains,
        i -> circle[i % circle.length] * field.gain(Turns.cos(2.0 * i / gains.length / symmetry)));
    return gains;
  }
}

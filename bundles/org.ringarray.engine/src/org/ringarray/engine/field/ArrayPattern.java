package org.ringarray.engine.field;

import java.util.Arrays;
import java.util.List;
import org.ringarray.engine.NoRadiationException;
import org.ringarray.engine.math.Turns;

/** The gain pattern of elements at any positions, summed element by element. */
public final class ArrayPattern implements PowerPattern {
  private final List<Sources> groups;
  private final double[] amplitudeSums;
  private final double reach;
  private final double extent;
  private final double efficiency;
  private final double scale;

  /**
   * Normalises the pattern by equation 6.
   *
   * @param radiatedPower ∬ |Σ In Fn exp j…|² dΩ over the forward hemisphere
   */
  public ArrayPattern(List<Sources> groups, double radiatedPower) {
    this.groups = groups;
    amplitudeSums = groups.stream().mapToDouble(Sources::amplitudeSum).toArray();
    reach = groups.stream().mapToDouble(Sources::reach).max().orElseThrow();
    extent = extentOf(groups);
    double fed = 0;
    double kept = 0;
    for (Sources group : groups) {
      fed += group.fedPower();
      kept += group.fedPower() * group.element().efficiency();
    }
    // Below this, a sum over pairs of elements leaves little but its rounding errors.
    if (!(radiatedPower > 1e-12 * kept)) {
      throw new NoRadiationException();
    }
    efficiency = kept / fed;
    scale = 4 * Math.PI * efficiency / radiatedPower;
  }

  public static double extentOf(List<Sources> groups) {
    return groups.stream().mapToDouble(g -> g.reach() + g.element().extent()).max().orElseThrow();
  }

  public List<Sources> groups() {
    return groups;
  }

  /** Gain over directivity: the elements' efficiencies, weighted by the power fed to each. */
  public double efficiency() {
    return efficiency;
  }

  /** The factor that turns the squared sum of the elements' fields into gain. */
  public double scale() {
    return scale;
  }

  /** The sum of the elements' fields, as {re, im}. */
  public double[] field(double u, double v) {
    double sinTheta = Math.sqrt(u * u + v * v);
    double[] field = new double[2];
    for (Sources group : groups) {
      group.addField(u, v, group.element().re(sinTheta), group.element().im(sinTheta), field);
    }
    return field;
  }

  @Override
  public double gain(double u, double v) {
    double[] field = field(u, v);
    return scale * (field[0] * field[0] + field[1] * field[1]);
  }

  @Override
  public double extent() {
    return extent;
  }

  @Override
  public int symmetry() {
    return 1;
  }

  /** The gain if all elements added in phase. */
  @Override
  public double envelope(double sinTheta) {
    double sum = 0;
    for (int i = 0; i < amplitudeSums.length; i++) {
      sum += amplitudeSums[i] * Math.sqrt(groups.get(i).element().gain(sinTheta));
    }
    return scale * sum * sum;
  }

  @Override
  public double[] circle(double sinTheta, double floor, int density) {
    int count = density * samplesFor(2 * Math.PI * reach * sinTheta + 2);
    double[][] fields = new double[count][2];
    for (Sources group : groups) {
      double re = group.element().re(sinTheta);
      double im = group.element().im(sinTheta);
      for (int i = 0; i < count; i++) {
        double azimuth = (double) i / count;
        group.addField(
            sinTheta * Turns.cos(azimuth), sinTheta * Turns.sin(azimuth), re, im, fields[i]);
      }
    }
    double[] gains = new double[count];
    Arrays.setAll(gains, i -> scale * (fields[i][0] * fields[i][0] + fields[i][1] * fields[i][1]));
    return gains;
  }

  /** The least power of two that gives six samples to a period of the highest harmonic. */
  static int samplesFor(double highestHarmonic) {
    return Integer.highestOneBit((int) (12 * highestHarmonic));
  }
}

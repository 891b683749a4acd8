package org.ringarray.engine.near;

import java.util.Arrays;
import org.hipparchus.transform.DftNormalization;
import org.hipparchus.transform.FastFourierTransformer;
import org.hipparchus.transform.TransformType;
import org.ringarray.engine.field.Sources;
import org.ringarray.engine.math.Bessel;
import org.ringarray.engine.math.CubicTable;
import org.ringarray.engine.math.Phasors;
import org.ringarray.engine.math.Turns;

/** The field of one ring of horns on a plane at a finite range, in wavelengths. */
final class NearRing {
  /** Of a horn's strongest harmonic. */
  private static final double NEGLIGIBLE = 1e-5;

  private final Sources sources;
  private final FresnelField horn;
  private final double radius;

  NearRing(Sources sources, FresnelField horn) {
    this.sources = sources;
    this.horn = horn;
    radius = StrictMath.hypot(sources.x()[0], sources.y()[0]);
  }

  FresnelField horn() {
    return horn;
  }

  double outerRadius() {
    return radius + horn.radius();
  }

  /** Adds the field at the point z (u, v), given the horn's own at that range. */
  void addField(double[] sum, CubicTable own, double z, double u, double v) {
    for (int n = 0; n < sources.count(); n++) {
      double x = sources.x()[n];
      double y = sources.y()[n];
      double[] field = new double[2];
      addElement(field, own, z, u - x / z, v - y / z, x * u + y * v);
      Phasors.addProduct(sum, field[0], field[1], sources.re()[n], sources.im()[n]);
    }
  }

  /**
   * The azimuth harmonics 0, 1, 2, … of the field of a horn on the x axis, on the circle z s and
   * without the phase that its place gives it far away.
   */
  double[][] harmonics(CubicTable own, double z, double s) {
    int highest = Bessel.highestOrder(2 * Math.PI * horn.radius() * Math.min(s, radius / z));
    int count = 4 * Integer.highestOneBit(highest);
    double[][] data = new double[2][count];
    for (int i = 0; i <= count / 2; i++) {
      double turns = (double) i / count;
      double[] field = new double[2];
      addElement(field, own, z, s * Turns.cos(turns) - radius / z, s * Turns.sin(turns), 0);
      for (int part = 0; part < 2; part++) {
        data[part][i] = field[part] / count;
        data[part][-i & (count - 1)] = field[part] / count;
      }
    }
    FastFourierTransformer.transformInPlace(data, DftNormalization.STANDARD, TransformType.FORWARD);
    double[][] harmonics = new double[highest + 1][];
    Arrays.setAll(harmonics, k -> new double[] {data[0][k], data[1][k]});
    double strongest = Arrays.stream(harmonics).mapToDouble(Phasors::power).max().orElseThrow();
    while (highest > 0
        && Phasors.power(harmonics[highest]) <= NEGLIGIBLE * NEGLIGIBLE * strongest) {
      highest--;
    }
    return Arrays.copyOf(harmonics, highest + 1);
  }

  /** In the direction (u, v) from a horn, with the lag of its longer way to the axis. */
  private void addElement(
      double[] sum, CubicTable own, double z, double u, double v, double turns) {
    Phasors.addTurned(sum, own.at(Math.sqrt(u * u + v * v)), 1, turns - radius * radius / (2 * z));
  }
}

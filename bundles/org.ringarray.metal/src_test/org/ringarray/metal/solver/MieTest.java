package org.ringarray.metal.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ringarray.base.Monitor;
import org.ringarray.metal.shape.Point;

/** The method of moments against the exact series for a conducting sphere (Mie 1908). */
class MieTest {
  @ParameterizedTest
  @ValueSource(doubles = {0.16, 0.5, 1.3, 4})
  void aSphereScattersAsTheSeriesSays(double radius) {
    Wave scattered = scatter(radius);
    double peak = series(radius, 0)[0].norm();
    for (int degrees = 0; degrees <= 180; degrees += 15) {
      double angle = Math.toRadians(degrees);
      Complex[] exact = series(radius, angle);
      // The wave comes from +z, so θ = 0 is the echo. Mie's amplitude is k² / 4π times the
      // transform.
      double[] field = scattered.at(Math.sin(angle), -Math.cos(angle));
      assertEquals(
          exact[0].norm(),
          Math.PI * Math.hypot(field[0], field[1]),
          1e-4 * peak,
          "E-plane at " + degrees);
      assertEquals(
          exact[1].norm(),
          Math.PI * Math.hypot(field[2], field[3]),
          1e-4 * peak,
          "H-plane at " + degrees);
    }
  }

  private static Wave scatter(double radius) {
    List<Point> circle =
        IntStream.rangeClosed(0, 90)
            .mapToObj(
                i ->
                    new Point(
                        i % 90 == 0 ? 0 : radius * Math.sin(i * Math.PI / 90),
                        radius * Math.cos(i * Math.PI / 90)))
            .toList();
    Mesh mesh = Mesh.ofScatterer(circle);
    var voltages = new ZMatrixRMaj(mesh.size(), 1);
    for (int i = 1; i < mesh.size(); i++) {
      var one = new ZMatrixRMaj(mesh.size(), 1);
      one.setReal(i, 0, 1);
      // By reciprocity, a function takes from a plane wave what it radiates towards its source.
      double[] taken = Currents.of(mesh, one, 1, Complex.ZERO).at(0, 1);
      voltages.set(i, 0, taken[0], taken[1]);
    }
    SymmetricSystem system = Reactions.of(mesh, Monitor.NONE);
    system.add(0, 0, 1, 0);
    system.factor(Monitor.NONE);
    return Currents.of(mesh, system.solve(voltages), 1, Complex.ZERO);
  }

  /** S2 and S1, at an angle from the forward direction. */
  private static Complex[] series(double radius, double angle) {
    double x = 2 * Math.PI * radius;
    Complex[] sums = {Complex.ZERO, Complex.ZERO};
    Complex before = new Complex(Math.cos(x), Math.sin(x));
    Complex riccati = new Complex(Math.sin(x), -Math.cos(x));
    double lastPi = 0;
    double pi = 1;
    for (int n = 1; n < x + 4 * Math.cbrt(x) + 3; n++) {
      Complex next = riccati.multiply((2 * n - 1) / x).subtract(before);
      before = riccati;
      riccati = next;
      Complex slope = before.subtract(riccati.multiply(n / x));
      Complex a = new Complex(slope.getReal()).divide(slope);
      Complex b = new Complex(riccati.getReal()).divide(riccati);
      double tau = n * Math.cos(angle) * pi - (n + 1) * lastPi;
      double weight = (2.0 * n + 1) / (n * (n + 1));
      sums[0] = sums[0].add(a.multiply(weight * tau)).add(b.multiply(weight * pi));
      sums[1] = sums[1].add(a.multiply(weight * pi)).add(b.multiply(weight * tau));
      double nextPi = ((2 * n + 1) * Math.cos(angle) * pi - (n + 1) * lastPi) / n;
      lastPi = pi;
      pi = nextPi;
    }
    return sums;
  }
}

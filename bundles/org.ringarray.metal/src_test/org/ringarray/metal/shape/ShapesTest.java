package org.ringarray.metal.shape;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.polynomials.PolynomialFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ringarray.metal.solver.Figures;

class ShapesTest {
  @Test
  void aSplineThroughAPolynomialIsThatPolynomial() {
    var random = new Random(2);
    for (int count = 2; count < 9; count++) {
      var polynomial = new PolynomialFunction(random.doubles(Math.min(4, count)).toArray());
      double[] x = random.doubles(count).sorted().toArray();
      var spline = new Spline(x, Arrays.stream(x).map(polynomial::value).toArray());
      double t = random.nextDouble();
      assertArrayEquals(
          new double[] {polynomial.value(t), polynomial.polynomialDerivative().value(t)},
          spline.withSlope(t),
          1e-8);
    }
  }

  /** From the feed's focus to the plane of the rim, by the law of reflection. */
  private static double[] trace(Metal metal, Point feed, double share) {
    double[] sub = new Generatrix(metal.subreflector()).withTangent(share);
    var hit = new Point(sub[0], sub[1]);
    double out = 2 * Math.atan2(sub[3], sub[2]) - Math.atan2(hit.z() - feed.z(), hit.r());
    var dish = new Generatrix(metal.reflector());
    double t =
        new BrentSolver(1e-12)
            .solve(
                99,
                it -> Math.atan2(dish.at(it).z() - hit.z(), dish.at(it).r() - hit.r()) - out,
                -0.1,
                1.1);
    Point main = dish.at(t);
    return new double[] {feed.distanceTo(hit) + hit.distanceTo(main) - main.z(), main.r()};
  }

  @Test
  void allRaysOfACassegrainAreEquallyLong() {
    var dish = new DishShape(30, 0, 0, new DishShape.Cassegrain(20, 4, -3));
    Metal metal =
        new Assembly(UsualHorns.of(UsualHorns.Kind.CONICAL, 2, 9), -3, Optional.of(dish)).metal();
    double[] edge = trace(metal, new Point(0, -3), 1);
    assertEquals(30, edge[1], 0.01);
    assertEquals(edge[0], trace(metal, new Point(0, -3), 0.3)[0], 1e-4);
  }

  @Test
  void shapedSurfacesKeepEachRaysLengthAndPower() {
    var feed = new Point(0, -4);
    DishShape.Shaped optics =
        new RayOptics(feed, 0.3, new Point(4, 7), 4, 30).shape(rho -> 1, 40, 40);
    Metal metal =
        new Assembly(
                UsualHorns.of(UsualHorns.Kind.CONICAL, 2, 9),
                -4,
                Optional.of(new DishShape(30, 4, 0, optics)))
            .metal();
    double[] ray = trace(metal, feed, 0.5);
    assertEquals(Math.hypot(4, 11) + Math.hypot(26, 7), ray[0], 1e-3);
    DoubleUnaryOperator power = angle -> 1 - Math.exp(-2 * angle * angle / 0.09);
    double angle = Math.atan2(2, new Generatrix(metal.subreflector()).at(0.5).z() + 4);
    assertEquals(
        power.applyAsDouble(angle) / power.applyAsDouble(Math.atan2(4, 11)),
        (ray[1] * ray[1] - 16) / (900 - 16),
        3e-3);
  }

  @ParameterizedTest
  @EnumSource(UsualHorns.Kind.class)
  void aUsualHornFitsItsRoomAndIsMatched(UsualHorns.Kind kind) {
    HornShape horn = UsualHorns.within(kind, 2, 8);
    Figures figures = Figures.of(new Assembly(horn, 0).metal());
    assertEquals(2, horn.outerRadius(), 0.06);
    assertTrue(horn.outerRadius() < 2 + 1e-9 && figures.solution().returnLossDb() > 20);
    boolean pure = kind == UsualHorns.Kind.DUAL_MODE || kind == UsualHorns.Kind.CORRUGATED;
    assertEquals(pure, figures.crossPolarDb() < -23, "cross-polar " + figures.crossPolarDb());
  }
}

package org.ringarray.metal.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.ejml.dense.row.RandomMatrices_ZDRM;
import org.junit.jupiter.api.Test;
import org.ringarray.base.Monitor;
import org.ringarray.engine.aperture.FieldCut;
import org.ringarray.engine.math.Decibels;
import org.ringarray.engine.math.GaussRule;
import org.ringarray.engine.math.Phasors;
import org.ringarray.engine.math.Vectors;
import org.ringarray.metal.shape.Assembly;
import org.ringarray.metal.shape.Metal;
import org.ringarray.metal.shape.UsualDishes;
import org.ringarray.metal.shape.UsualHorns;

class DishesTest {
  /**
   * The textbook's efficiency integral over the feed's own pattern (Silver 1949) leaves out the
   * feed's shadow and the rim's currents, which in a dish of 60 λ are worth under 0.2 dB.
   */
  @Test
  void aParaboloidHasTheGainThatRaysGive() {
    double radius = 30;
    Assembly dish = UsualDishes.primeFocus(radius);
    Cuts feed = Moments.solve(new Assembly(dish.horn(), 0).metal(), Monitor.NONE).cuts();
    double edge = 2 * Math.atan(0.5);
    double[] sum = new double[2];
    var rule = new GaussRule(0, edge, 2);
    for (int i = 0; i < rule.size(); i++) {
      for (int plane = 0; plane < 2; plane++) {
        FieldCut cut = feed.plane(plane, 0);
        double s = Math.sin(rule.node(i));
        Phasors.addProduct(
            sum,
            cut.re().applyAsDouble(s),
            cut.im().applyAsDouble(s),
            rule.weight(i) * Math.tan(rule.node(i) / 2) / 2,
            0);
      }
    }
    Figures solved = Figures.of(dish.metal());
    assertEquals(
        Decibels.ofPower(Phasors.power(sum)) + Decibels.ofField(4 * Math.PI * radius),
        solved.gainDb(),
        0.2);
    assertEquals(0, solved.solution().powerError(), 1e-3);
    assertFalse(solved.solution().isDoubtful());
  }

  @Test
  void shapingEvensTheFieldAndSoBeatsTheCassegrain() {
    double uniform = Decibels.ofField(2 * Math.PI * 12);
    double plain = Figures.of(UsualDishes.cassegrain(12, 2.5).metal()).gainDb();
    double shaped = Figures.of(UsualDishes.shaped(12, 2.5, rho -> 1).metal()).gainDb();
    assertTrue(uniform - 3 < plain && plain < shaped && shaped < uniform, plain + " and " + shaped);
  }

  @Test
  void aTiledSystemIsSolvedWholeAndInItsLeadingPart() {
    var random = new Random(3);
    int size = 170;
    var system = new SymmetricSystem(size, 100);
    var matrix = new ZMatrixRMaj(size, size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        double re = random.nextGaussian();
        double im = random.nextGaussian();
        matrix.set(i, j, re, im);
        matrix.set(j, i, re, im);
        system.add(i, j, i == j ? re / 2 : re, i == j ? im / 2 : im);
      }
    }
    system.factor(Monitor.NONE);
    for (int rows : new int[] {100, size}) {
      ZMatrixRMaj wanted = RandomMatrices_ZDRM.rectangle(rows, 2, random);
      ZMatrixRMaj right = Matrices.times(CommonOps_ZDRM.extract(matrix, 0, rows, 0, rows), wanted);
      assertArrayEquals(wanted.data, system.solve(right).data, 1e-8);
    }
  }

  @Test
  void theRingKernelIsItsIntegralAtAnyDistance() {
    var random = new Random(8);
    double[] kernel = new double[6];
    for (int i = 0; i < 40; i++) {
      double r = Math.pow(50, random.nextDouble(-0.5, 1));
      double other = r * (1 + Math.pow(10, random.nextDouble(-3, 0)));
      double height = Math.pow(10, random.nextDouble(-3, 1));
      RingKernel.between(r, other, height, kernel);
      double[] sums = new double[6];
      int steps = 20_000;
      for (int step = 0; step < steps; step++) {
        double angle = Math.PI * (step + 0.5) / steps;
        double distance =
            Math.sqrt(r * r + other * other + height * height - 2 * r * other * Math.cos(angle));
        for (int m = 0; m < 3; m++) {
          sums[2 * m] +=
              Math.cos(m * angle) * Math.cos(2 * Math.PI * distance) / distance / (2 * steps);
          sums[2 * m + 1] -=
              Math.cos(m * angle) * Math.sin(2 * Math.PI * distance) / distance / (2 * steps);
        }
      }
      assertArrayEquals(sums, kernel, 2e-4 / (r + height));
    }
  }

  @Test
  void theChangeOfADraftIsThatOfTwoSolutions() {
    DoubleFunction<Metal> dish =
        t -> {
          Assembly usual = UsualDishes.shaped(7 + t, 2 - t, rho -> 1 + t * rho);
          return new Assembly(
                  UsualHorns.of(UsualHorns.Kind.SPLINE, 0.9 + t, 3 - t),
                  usual.position() + t,
                  usual.dish())
              .metal();
        };
    double step = 1e-5;
    Draft draft = Draft.of(dish.apply(0), Monitor.NONE);
    Wave exact = draft.moved(dish.apply(step), Monitor.NONE).wave();
    Wave linear = draft.nearby(List.of(dish.apply(step)), Monitor.NONE).get(0);
    for (double s : new double[] {0, 0.1, 0.6}) {
      double[] change = exact.at(s, Math.sqrt(1 - s * s));
      assertArrayEquals(change, linear.at(s, Math.sqrt(1 - s * s)), 0.5 * step);
      Vectors.add(change, -1, draft.wave().at(s, Math.sqrt(1 - s * s)));
      assertTrue(Math.sqrt(Vectors.dot(change, change)) > 5 * step);
    }
    assertEquals(0, exact.reflection().subtract(linear.reflection()).norm(), 0.05 * step);
  }
}

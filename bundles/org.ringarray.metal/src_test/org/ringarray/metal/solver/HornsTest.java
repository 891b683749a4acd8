package org.ringarray.metal.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ringarray.base.Monitor;
import org.ringarray.base.UserException;
import org.ringarray.engine.math.Decibels;
import org.ringarray.engine.math.Phasors;
import org.ringarray.metal.shape.Assembly;
import org.ringarray.metal.shape.Metal;
import org.ringarray.metal.shape.Point;
import org.ringarray.metal.shape.UsualDishes;
import org.ringarray.metal.shape.UsualHorns;

class HornsTest {
  private static Metal cone(double throat, double mouth, double length) {
    return new Metal(List.of(new Point(throat, -length), new Point(mouth, 0)));
  }

  /** From an independent program in NumPy. */
  @Test
  void conesHaveTheFiguresOfAnotherProgram() {
    Figures narrow = Figures.of(cone(0.4, 2.28, 19.5));
    assertEquals(22.19, narrow.gainDb(), 0.02);
    assertEquals(-10, narrow.levelDb(1, 28.31 / 2), 0.1);
    assertEquals(-10, narrow.levelDb(0, 22.45 / 2), 0.1);
    assertEquals(-18.6, narrow.crossPolarDb(), 0.2);
    assertEquals(37.5, narrow.solution().returnLossDb(), 0.3);
    assertEquals(25.33, Figures.of(cone(0.4, 3.96, 19.5)).gainDb(), 0.03);
  }

  /** TE11 alone has an aperture efficiency of 2 / (1.8412² − 1). */
  @Test
  void aWideGuideHasTheGainOfItsMode() {
    double ka = 2 * Math.PI * 6;
    assertEquals(Decibels.ofPower(0.8368 * ka * ka), Figures.of(cone(6, 6, 1)).gainDb(), 0.03);
  }

  /**
   * Klasmann's horn of 60 slots, after the rules of Granet and James (2005), which openEMS, HFSS
   * and CST put at 19.78 dBi and −40 to −42 dB.
   */
  @Test
  void aPublishedCorrugatedHornHasItsPublishedFigures() {
    double pitch = 1.0 / 8;
    double throat = 3 / (2 * Math.PI);
    IntToDoubleFunction ridge =
        i -> Math.sqrt(throat * throat + i * i / 3600.0 * (1.95 * 1.95 - throat * throat));
    DoubleUnaryOperator balanced =
        radius -> Math.exp(1 / (2.114 * Math.pow(2 * Math.PI * radius, 1.134))) / 4;
    double lastDepth = balanced.applyAsDouble(1.02 * 1.95) / 1.02;
    List<Point> wall = new ArrayList<>(List.of(new Point(throat, -1)));
    for (int i = 0; i < 60; i++) {
      double r = ridge.applyAsDouble(i);
      double own = balanced.applyAsDouble(r);
      double bottom =
          r + (i < 5 ? 0.42 + i / 5.0 * (own - 0.42) : own + (i - 5) / 54.0 * (lastDepth - own));
      wall.addAll(
          List.of(
              new Point(r, i * pitch),
              new Point(bottom, i * pitch),
              new Point(bottom, (i + 0.8) * pitch),
              new Point(ridge.applyAsDouble(i + 1), (i + 0.8) * pitch)));
    }
    wall.add(new Point(1.95, 60 * pitch));
    double wavelengthMm = 300 / Math.sqrt(10.7 * 14.5);
    Figures horn = Figures.of(new Metal(wall).scaled(wavelengthMm * 12.46 / 299.792458));

    assertEquals(19.78, horn.gainDb(), 0.05);
    assertEquals(-41, horn.crossPolarDb(), 1.5);
  }

  /** The one has a flange and the other none, which a wide mouth hardly feels near the axis. */
  @ParameterizedTest
  @EnumSource(UsualHorns.Kind.class)
  void bothMethodsAgreeOnEveryKindOfHorn(UsualHorns.Kind kind) {
    Metal horn = new Assembly(UsualHorns.of(kind, 1.8, 6), 0).metal();
    Figures modes = Figures.of(horn);
    var moments = new Figures(Moments.solve(horn, Monitor.NONE));

    // Smooth walls leave a strong field at the edge.
    double tolerance = kind == UsualHorns.Kind.CORRUGATED ? 0.05 : 0.2;
    assertEquals(modes.gainDb(), moments.gainDb(), tolerance);
    assertEquals(modes.levelDb(0, 15), moments.levelDb(0, 15), 5 * tolerance);
    assertEquals(modes.levelDb(1, 15), moments.levelDb(1, 15), 2 * tolerance);
    assertEquals(
        0, modes.solution().reflection().subtract(moments.solution().reflection()).norm(), 0.015);
  }

  @Test
  void anyWallRadiatesWhatItAcceptsAndStatesItsError() {
    var random = new Random(5);
    for (int i = 0; i < 12; i++) {
      List<Point> wall = new ArrayList<>(List.of(new Point(random.nextDouble(0.33, 0.6), 0)));
      for (int row = 0; row < 6; row++) {
        Point last = wall.get(row);
        wall.add(
            new Point(
                last.r() + random.nextDouble(0.3),
                last.z() + (row % 3 == i % 4 ? 0 : random.nextDouble(1.5))));
      }
      var metal = new Metal(wall);
      Figures horn = Figures.of(metal);
      assertEquals(0, horn.solution().powerError(), 1e-6);
      double[] finer = ModeMatching.wave(metal, 2, Monitor.NONE).at(0, 1);
      assertEquals(
          Decibels.ofPower(Phasors.power(finer)),
          horn.gainDb(),
          0.02 + 2 * horn.solution().gainErrorDb());
    }
  }

  @Test
  void aWallThatTurnsBackIsSolvedByMoments() {
    var lipped = new Metal(List.of(new Point(0.4, -2), new Point(0.8, 0), new Point(1, -0.2)));
    Solution solution = Solver.solve(lipped, Monitor.NONE);
    assertEquals(Solution.Method.MOMENTS, solution.method());
    assertEquals(0, solution.powerError(), 1e-3);
  }

  @Test
  void whatCannotBeSolvedIsRefusedWithItsReason() {
    assertTrue(Solver.refusal(cone(0.29, 2, 9)).orElseThrow().contains("cut-off"));
    assertTrue(Solver.refusal(cone(0.4, 16, 90)).orElseThrow().contains("15 λ"));
    assertTrue(Solver.refusal(UsualDishes.primeFocus(151).metal()).orElseThrow().contains("150 λ"));
    assertThrows(UserException.class, () -> Figures.of(cone(0.4, 2, 1e9)));
  }
}

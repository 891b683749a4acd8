package org.ringarray.metal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.ringarray.base.Monitor;
import org.ringarray.engine.analysis.Analysis;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.aperture.Losses;
import org.ringarray.engine.aperture.Machined;
import org.ringarray.engine.aperture.MetalError;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Ring;
import org.ringarray.engine.math.Decibels;
import org.ringarray.engine.tolerance.MonteCarlo;
import org.ringarray.engine.tolerance.Tolerances;
import org.ringarray.engine.tolerance.Trial;
import org.ringarray.metal.shape.Assembly;
import org.ringarray.metal.shape.DishShape;
import org.ringarray.metal.shape.Metal;
import org.ringarray.metal.shape.Point;
import org.ringarray.metal.shape.UsualHorns;

/** Tolerance trials against the wave solutions of the very metal that each of them draws. */
class MetalTrialsTest {
  private static final int HORNS = 4;
  private static final int TRIALS = 4;
  private static final double RING = 8;
  private static final MetalAperture HORN =
      new MetalAperture(
          1.5, new Assembly(UsualHorns.of(UsualHorns.Kind.DUAL_MODE, 1.4, 6), 0), Losses.NONE);
  private static final MetalAperture DISH =
      new MetalAperture(
          6,
          new Assembly(
              UsualHorns.of(UsualHorns.Kind.CONICAL, 0.8, 2.7),
              0,
              Optional.of(new DishShape(6, 1, 0, new DishShape.Cassegrain(4.2, 1.8, -0.2)))),
          Losses.NONE);

  private static Antenna antenna(Aperture receiver) {
    return Antenna.of(35e9, receiver, Ring.uniform(HORN, HORNS, RING));
  }

  private static Tolerances errors(double phaseDeg, Tolerances.OfMetal metal) {
    return new Tolerances(0, phaseDeg, 0, 0, 0, 0, phaseDeg, OptionalDouble.empty(), metal);
  }

  private static List<Trial> trials(Antenna antenna, Tolerances errors, int count) {
    return MonteCarlo.run(Analysis.of(antenna), Optional.empty(), errors, count, 1, Monitor.NONE)
        .trials();
  }

  private static Machined drawn(MetalAperture perfect, Tolerances.OfMetal rms, Random random) {
    Map<MetalError, Double> errors = new EnumMap<>(MetalError.class);
    for (MetalError error : MetalError.values()) {
      double size =
          error.isOfWall()
              ? rms.wall() / Math.sqrt(3)
              : error == MetalError.FEED ? rms.feedPosition() : rms.subreflectorPosition();
      errors.put(error, size * random.nextGaussian());
    }
    errors.entrySet().removeIf(it -> it.getValue() == 0 || !perfect.has(it.getKey()));
    return perfect.with(errors);
  }

  /** Each horn is a ring of its own, with the phase by which its solution differs. */
  private static Analysis solved(MetalAperture receiver, Tolerances.OfMetal rms, long seed) {
    var random = new Random(new SplittableRandom(seed).nextLong());
    Machined dish = drawn(receiver, rms, random);
    Ring[] horns = new Ring[HORNS];
    for (int n = 0; n < HORNS; n++) {
      var horn = (MetalAperture) drawn(HORN, rms, random);
      double turns =
          horn.solution(Monitor.NONE).cuts().turns() - HORN.solution(Monitor.NONE).cuts().turns();
      horns[n] = new Ring(horn, 1, RING, 360.0 * n / HORNS, 1, 360 * turns, List.of());
    }
    return Analysis.of(Antenna.of(35e9, dish, horns));
  }

  @ParameterizedTest
  @CsvSource({"true, 0.02, 0.003", "true, 0.04, 0", "false, 0, 0.005"})
  void aTrialHasTheFiguresOfItsMetal(boolean dish, double position, double wall) {
    MetalAperture receiver = dish ? DISH : HORN;
    var rms = new Tolerances.OfMetal(position, position, wall);
    List<Trial> trials = trials(antenna(receiver), errors(0, rms), TRIALS);
    long[] seeds = new SplittableRandom(1).longs(TRIALS).toArray();
    for (int i = 0; i < TRIALS; i++) {
      Analysis truth = solved(receiver, rms, seeds[i]);
      Trial trial = trials.get(i);
      assertEquals(truth.twoWay().gainDb(), trial.gainDb(), 0.1);
      assertEquals(
          truth.twoWay().peakSidelobeDb().orElseThrow(), trial.sidelobeDb().orElseThrow(), 0.3);
      assertEquals(truth.wave().crossPolarDb(), trial.crossPolarDb().orElseThrow(), 0.5);
      assertEquals(
          Decibels.toField(-truth.wave().returnLossDb()),
          Decibels.toField(-trial.returnLossDb().orElseThrow()),
          0.015);
    }
  }

  @Test
  void theOtherErrorsKeepTheirDraws() {
    List<Trial> without = trials(antenna(HORN), errors(10, Tolerances.OfMetal.NONE), 10);
    List<Trial> tiny = trials(antenna(HORN), errors(10, new Tolerances.OfMetal(0, 0, 1e-8)), 10);
    for (int i = 0; i < 10; i++) {
      assertEquals(without.get(i).gainDb(), tiny.get(i).gainDb(), 1e-4);
      assertEquals(
          without.get(i).sidelobeDb().orElseThrow(), tiny.get(i).sidelobeDb().orElseThrow(), 0.01);
    }
    assertEquals(
        without, trials(antenna(HORN), errors(10, new Tolerances.OfMetal(0.02, 0.02, 0)), 10));
  }

  @ParameterizedTest
  @EnumSource(names = {"WALL_OFFSET", "WALL_TILT", "WALL_BOW"})
  void aWallErrorHasItsSizeAsItsRms(MetalError error) {
    var tube = new Metal(IntStream.range(0, 400).mapToObj(i -> new Point(1, i / 100.0)).toList());
    assertEquals(
        1e-4,
        Misshapen.of(tube, Map.of(error, 0.01))
            .points()
            .mapToDouble(it -> (it.r() - 1) * (it.r() - 1))
            .average()
            .orElseThrow(),
        2e-6);
  }
}

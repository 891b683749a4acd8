package org.ringarray.studies.metal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.ringarray.metal.shape.HornShape;
import org.ringarray.metal.shape.Metal;
import org.ringarray.metal.shape.Point;
import org.ringarray.metal.shape.UsualHorns;
import org.ringarray.studies.HornKind;

/** The horns that a search can make. */
record HornForms(Knobs knobs, double lowRatio, double highRatio) {
  /** A wall has this many steps between throat and mouth; with more it gains little. */
  private static final int STEPS = 8;

  private static final int FEED_STEPS = 7;

  /** From the cut-offs, at the edges of the band. */
  private static final double ABOVE_CUT_OFF = 1.2;

  private static final double BELOW_HIGHER_MODE = 0.97;

  /** Of each step's share of the flare, against that of a cone. A wall never narrows. */
  private static final double LEAST_RISE = 0.03;

  private static final double MOST_RISE = 4;

  /** Keeps a bulge within its room after rounding. */
  private static final double SPARE = 1e-3;

  /** Of a kind, or else with a spline wall, that fills its room. */
  Form<HornShape> within(Knobs.Knob room, Optional<HornKind> kind, double longest, Metal start) {
    if (kind.isPresent()) {
      var usual = UsualHorns.Kind.valueOf(kind.get().name());
      return (point, round) ->
          UsualHorns.within(usual, round.applyAsDouble(room.in(point)), longest);
    }
    Knobs.Knob length = knobs.add(start.hornLength(), 2, longest, 0.6);
    return spline(
        (point, round) -> round.applyAsDouble(room.in(point)) - UsualHorns.WALL,
        length,
        start,
        STEPS,
        0.2);
  }

  Form<HornShape> feed(Metal start, double widest) {
    Knobs.Knob mouth = knobs.add(start.mouth().r(), 0.6, widest, 0.06);
    Knobs.Knob length = knobs.add(start.hornLength(), 2, 30, 0.2);
    return spline(
        (point, round) -> round.applyAsDouble(mouth.in(point)), length, start, FEED_STEPS, 0.15);
  }

  private Form<HornShape> spline(
      Form<Double> widest, Knobs.Knob length, Metal start, int steps, double scale) {
    Knobs.Knob guide =
        knobs.add(
            start.throat().r(),
            ABOVE_CUT_OFF * Metal.CUT_OFF / lowRatio,
            BELOW_HIGHER_MODE * Metal.HIGHER_CUT_OFF / highRatio,
            0.03);
    double flare = Math.max(0.01, start.mouth().r() - start.throat().r());
    List<Knobs.Knob> rises =
        IntStream.range(0, steps)
            .mapToObj(
                i ->
                    knobs.add(
                        steps
                            * (radius(start, (i + 1.0) / steps) - radius(start, (double) i / steps))
                            / flare,
                        LEAST_RISE,
                        MOST_RISE,
                        scale))
            .toList();
    return (point, round) -> {
      double[] sums = new double[steps + 1];
      for (int i = 0; i < steps; i++) {
        sums[i + 1] = sums[i] + rises.get(i).in(point);
      }
      List<Double> inner = Arrays.stream(sums, 1, steps).boxed().toList();
      double top = new HornShape(0, sums[steps], 1, 0, new HornShape.Smooth(inner)).outerRadius();
      double room = widest.at(point, round);
      double throat = round.applyAsDouble(Math.min(guide.in(point), room));
      double bulge = Math.min(SPARE, top - sums[steps]);
      DoubleUnaryOperator radius =
          sum -> round.applyAsDouble(throat + sum / top * (room - bulge - throat));
      return new HornShape(
          throat,
          bulge > 1e-9 ? radius.applyAsDouble(sums[steps]) : room,
          round.applyAsDouble(length.in(point)),
          UsualHorns.WALL,
          new HornShape.Smooth(inner.stream().map(radius::applyAsDouble).toList()));
    };
  }

  /** At a share of the length. A wall with corners counts as a cone. */
  private static double radius(Metal horn, double share) {
    List<Point> wall = horn.hasCorners() ? List.of(horn.throat(), horn.mouth()) : horn.horn();
    double z = horn.throat().towards(horn.mouth(), share).z();
    int i = 1;
    while (i + 1 < wall.size() && (z - wall.get(i).z()) * horn.direction() > 0) {
      i++;
    }
    Point from = wall.get(i - 1);
    return from.towards(wall.get(i), (z - from.z()) / (wall.get(i).z() - from.z())).r();
  }
}

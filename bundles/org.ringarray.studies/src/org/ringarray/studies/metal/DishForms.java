package org.ringarray.studies.metal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ringarray.engine.pattern.Patterns;
import org.ringarray.metal.shape.Assembly;
import org.ringarray.metal.shape.DishShape;
import org.ringarray.metal.shape.Generatrix;
import org.ringarray.metal.shape.HornShape;
import org.ringarray.metal.shape.Metal;
import org.ringarray.metal.shape.Point;
import org.ringarray.metal.shape.RayOptics;
import org.ringarray.metal.shape.Spline;
import org.ringarray.metal.shape.UsualDishes;

/** The dishes that a search can make, around a feed, from the dimensions of some metal. */
record DishForms(
    Knobs knobs, Knobs.Knob rim, Form<HornShape> feed, Metal start, double leastShadow) {
  /**
   * The knots of a shaped dish's field and of its phase. Closer ones would make its surfaces wavy.
   */
  private static final int MOST_KNOTS = 10;

  private static final int LEAST_KNOTS = 4;
  private static final double KNOT_SPACING = 2.4;

  private static final int REFLECTOR_HEIGHTS = 25;
  private static final int SUBREFLECTOR_HEIGHTS = 13;

  /** The feed's field that the rays assume at the edge of the subreflector, in nepers. */
  private static final double EDGE = 1.9;

  /** Between the feed and the edge of its hole. */
  private static final double GAP = 0.3;

  /** The echo between feed and subreflector turns once in half a wavelength of their distance. */
  private static final double ECHO_SCALE = 0.08;

  /** Reflectors that stay as they are. */
  Form<Assembly> kept(DishShape dish) {
    Knobs.Knob position =
        knobs.add(start.mouth().z(), start.mouth().z() - 2, start.mouth().z() + 1, ECHO_SCALE);
    return (point, round) ->
        new Assembly(
            feed.at(point, round), round.applyAsDouble(position.in(point)), Optional.of(dish));
  }

  Form<Assembly> primeFocus() {
    Knobs.Knob focalLength = focalLength();
    Knobs.Knob offset = knobs.add(0, -3, 1, ECHO_SCALE);
    return (point, round) -> {
      double radius = round.applyAsDouble(rim.in(point));
      var optics = new DishShape.PrimeFocus(round.applyAsDouble(focalLength.in(point)));
      return assembly(
          feed.at(point, round),
          round.applyAsDouble(optics.focus(radius) + offset.in(point)),
          radius,
          0,
          optics);
    };
  }

  Form<Assembly> cassegrain() {
    Knobs.Knob focalLength = focalLength();
    Knobs.Knob shadow = shadow();
    Knobs.Knob distance = distance();
    Knobs.Knob phaseCentre = knobs.add(phaseCentre(), -0.5, 15, 0.4);
    return (point, round) -> {
      double radius = round.applyAsDouble(rim.in(point));
      double focal = round.applyAsDouble(focalLength.in(point));
      double edge = round.applyAsDouble(shadow.in(point));
      var flat = new DishShape.Cassegrain(focal, edge, 0);
      double mouth =
          Math.min(flat.edge(radius).z() - distance.in(point), flat.highestFeedFocus(radius) - 1);
      HornShape horn = feed.at(point, round);
      return assembly(
          horn,
          round.applyAsDouble(mouth),
          radius,
          round.applyAsDouble(horn.outerRadius() + GAP),
          new DishShape.Cassegrain(
              focal, edge, round.applyAsDouble(mouth - phaseCentre.in(point))));
    };
  }

  /**
   * The knobs are the field and the phase that rays would give, since those act on the pattern
   * nearly alone, as the heights do not.
   *
   * @param exact whether to start from the very surfaces, and not from the rays for the field
   */
  Form<Assembly> shaped(DoubleUnaryOperator field, boolean exact) {
    double size = start.outerRadius();
    Knobs.Knob shadow = shadow();
    Knobs.Knob height = knobs.add(edge().z(), -size / 5, size, 0.5);
    Knobs.Knob distance = distance();
    Knobs.Knob hole = knobs.add(start.reflector().get(0).r(), 1, size / 2, 0.3);
    double inner = start.reflector().get(0).r() / size;
    int knots =
        (int) Math.max(LEAST_KNOTS, Math.min(MOST_KNOTS, 1 + (1 - inner) * size / KNOT_SPACING));
    List<Knobs.Knob> levels =
        Arrays.stream(Patterns.evenly(inner, 1, knots))
            .mapToObj(
                rho ->
                    knobs.add(
                        StrictMath.log(Math.max(0.1, Math.abs(field.applyAsDouble(rho)))),
                        -4,
                        2,
                        0.2))
            .toList();
    List<Knobs.Knob> bends = Stream.generate(() -> knobs.add(0, -1, 1, 0.02)).limit(knots).toList();
    double phaseCentre = phaseCentre();
    Function<double[], Double> holeRadius =
        point -> Math.max(hole.in(point), feed.at(point).outerRadius() + GAP);
    Function<double[], DishShape.Shaped> rays =
        point -> {
          double from = holeRadius.apply(point) / rim.in(point);
          double reach = distance.in(point) + phaseCentre;
          Spline level = Spline.even(Knobs.in(levels, point));
          return new RayOptics(
                  new Point(0, height.in(point) - reach),
                  StrictMath.atan2(shadow.in(point), reach) / Math.sqrt(EDGE),
                  new Point(shadow.in(point), height.in(point)),
                  holeRadius.apply(point),
                  rim.in(point))
              .shape(
                  rho -> StrictMath.exp(level.at((rho - from) / (1 - from))),
                  REFLECTOR_HEIGHTS,
                  SUBREFLECTOR_HEIGHTS);
        };
    DishShape.Shaped first = rays.apply(knobs.start());
    Spline main = rest(exact, start.reflector(), first.reflectorHeights());
    Spline sub = rest(exact, start.subreflector(), first.subreflectorHeights());
    return (point, round) -> {
      DishShape.Shaped optics = rays.apply(point);
      Spline bend = Spline.even(Knobs.in(bends, point));
      return assembly(
          feed.at(point, round),
          round.applyAsDouble(height.in(point) - distance.in(point)),
          round.applyAsDouble(rim.in(point)),
          round.applyAsDouble(holeRadius.apply(point)),
          new DishShape.Shaped(
              plus(optics.reflectorHeights(), t -> main.at(t) + bend.at(t), round),
              round.applyAsDouble(shadow.in(point)),
              plus(optics.subreflectorHeights(), sub::at, round)));
    };
  }

  /** What a surface has beyond some heights. */
  private static Spline rest(boolean exact, List<Point> surface, List<Double> heights) {
    List<Point> own = new Generatrix(surface).samples(heights.size());
    return Spline.even(
        IntStream.range(0, own.size())
            .mapToObj(i -> exact ? own.get(i).z() - heights.get(i) : 0)
            .toList());
  }

  private static List<Double> plus(
      List<Double> heights, DoubleUnaryOperator more, DoubleUnaryOperator round) {
    return IntStream.range(0, heights.size())
        .mapToObj(
            i ->
                round.applyAsDouble(
                    heights.get(i) + more.applyAsDouble(i / (heights.size() - 1.0))))
        .toList();
  }

  private static Assembly assembly(
      HornShape horn, double position, double radius, double hole, DishShape.Optics optics) {
    return new Assembly(
        horn, position, Optional.of(new DishShape(radius, hole, UsualDishes.THICKNESS, optics)));
  }

  private Knobs.Knob focalLength() {
    Point inner = start.reflector().get(0);
    double size = start.outerRadius();
    double depth = start.reflector().get(start.reflector().size() - 1).z() - inner.z();
    return knobs.add(
        (size * size - inner.r() * inner.r()) / (4 * depth),
        0.55 * size,
        1.5 * size,
        start.subreflector().isEmpty() ? ECHO_SCALE : 0.15);
  }

  private Knobs.Knob shadow() {
    return knobs.add(edge().r(), Math.max(1, leastShadow), start.outerRadius() / 2.5, 0.12);
  }

  /** From the feed's mouth to the plane of the subreflector's edge. */
  private Knobs.Knob distance() {
    return knobs.add(
        edge().z() - start.mouth().z(), 1.5 + edge().r() / 2, 2 * start.outerRadius(), ECHO_SCALE);
  }

  private Point edge() {
    return start.subreflector().get(start.subreflector().size() - 1);
  }

  /** Behind the mouth; the knobs of the phase make up for what this guess lacks. */
  private double phaseCentre() {
    return start.hornLength() / 6;
  }
}

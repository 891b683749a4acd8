package org.ringarray.metal.shape;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ringarray.engine.math.GaussRule;

/**
 * Thin, perfectly conducting metal of revolution, fed by TE11 in a circular waveguide.
 *
 * @param horn the inner wall from throat to mouth, joined by straight lines. Alone it ends in a
 *     flange
 * @param subreflector the points of a {@link Generatrix} from the inside out; none if there is none
 * @param reflector likewise
 */
public record Metal(List<Point> horn, List<Point> subreflector, List<Point> reflector)
    implements Shape {
  /** A feed's waveguide is closed this far behind its throat. */
  public static final double GUIDE_LENGTH = 1;

  /**
   * The least radii of a guide that carries TE11, and TM11, the next mode that a horn can excite.
   */
  public static final double CUT_OFF = 1.8411837813406593 / (2 * Math.PI);

  public static final double HIGHER_CUT_OFF = 3.8317059702075123 / (2 * Math.PI);

  /** Closer points differ by rounding alone. */
  private static final double SAME_POINT = 1e-12;

  /** Drops repeated points. */
  public Metal {
    horn = distinct(horn);
    subreflector = distinct(subreflector);
    reflector = distinct(reflector);
    if (horn.size() < 2 || subreflector.size() == 1 || reflector.size() == 1) {
      throw new IllegalArgumentException("Metal needs a horn, and each part two points");
    }
  }

  public Metal(List<Point> horn) {
    this(horn, List.of(), List.of());
  }

  private static List<Point> distinct(List<Point> points) {
    return IntStream.range(0, points.size())
        .filter(i -> i == 0 || points.get(i).distanceTo(points.get(i - 1)) > SAME_POINT)
        .mapToObj(points::get)
        .toList();
  }

  @Override
  public Metal metal() {
    return this;
  }

  @Override
  public String label() {
    return "metal table";
  }

  public boolean isDish() {
    return !reflectors().isEmpty();
  }

  /** Those that it has, the main one last. */
  public List<List<Point>> reflectors() {
    return Stream.of(subreflector, reflector).filter(it -> !it.isEmpty()).toList();
  }

  public Point throat() {
    return horn.get(0);
  }

  public Point mouth() {
    return horn.get(horn.size() - 1);
  }

  /** 1 if the horn points along the beam, and −1 if it points backwards. */
  public int direction() {
    return mouth().z() < throat().z() ? -1 : 1;
  }

  public double hornLength() {
    return Math.abs(mouth().z() - throat().z());
  }

  /** Where the wall of a feed's waveguide meets the plate that closes it. */
  public Point guideEnd() {
    return new Point(throat().r(), throat().z() - direction() * GUIDE_LENGTH);
  }

  public Stream<Point> points() {
    return Stream.of(horn, subreflector, reflector).flatMap(List::stream);
  }

  public double outerRadius() {
    return points().mapToDouble(Point::r).max().orElseThrow();
  }

  /** Of a dish: the radius of its subreflector, or else of its feed. */
  public double shadowRadius() {
    return (subreflector.isEmpty() ? horn : subreflector)
        .stream().mapToDouble(Point::r).max().orElseThrow();
  }

  public Metal scaled(double ratio) {
    UnaryOperator<List<Point>> scale =
        points -> points.stream().map(it -> new Point(ratio * it.r(), ratio * it.z())).toList();
    return ratio == 1
        ? this
        : new Metal(scale.apply(horn), scale.apply(subreflector), scale.apply(reflector));
  }

  /** The phase constant of TE11 over that of free space; 0 below the cut-off. */
  public static double phaseRate(double radius) {
    return Math.sqrt(Math.max(0, 1 - CUT_OFF * CUT_OFF / (radius * radius)));
  }

  /** Whether the horn's wall has a step or a groove. */
  public boolean hasCorners() {
    return horn.stream().map(Point::z).distinct().count() < horn.size();
  }

  /** A horn's phase on the axis with its whole turns, which are those of TE11 along the wall. */
  public double unwrapped(double turns) {
    double estimate = mouth().z();
    for (int i = 1; i < horn.size(); i++) {
      Point from = horn.get(i - 1);
      Point to = horn.get(i);
      estimate -=
          (to.z() - from.z()) * GaussRule.UNIT.integrate(t -> phaseRate(from.towards(to, t).r()));
    }
    return turns + Math.rint(estimate - turns);
  }
}

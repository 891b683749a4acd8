package org.ringarray.metal.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ringarray.engine.pattern.Patterns;

/**
 * A horn by its dimensions. Radii are those of the inner wall, and of the ridges between grooves.
 *
 * @param length from throat to mouth
 * @param wall the least thickness of its metal
 */
public record HornShape(
    double guideRadius, double mouthRadius, double length, double wall, Flare flare) {
  /** What lies between throat and mouth. */
  public sealed interface Flare {
    String label();

    /** Throat and mouth included, with z from 0. */
    List<Point> points(Point throat, Point mouth);
  }

  /** One straight line. */
  public record Cone() implements Flare {
    @Override
    public String label() {
      return "conical horn";
    }

    @Override
    public List<Point> points(Point throat, Point mouth) {
      return List.of(throat, mouth);
    }
  }

  /** Potter's: a step that makes TM11, a tube that brings it into phase, and a cone. */
  public record DualMode(double stepRadius, double phasingLength) implements Flare {
    @Override
    public String label() {
      return "dual-mode horn";
    }

    @Override
    public List<Point> points(Point throat, Point mouth) {
      return List.of(throat, new Point(stepRadius, 0), new Point(stepRadius, phasingLength), mouth);
    }
  }

  /**
   * A {@link Spline} through radii at even steps between throat and mouth, which are not listed.
   */
  public record Smooth(List<Double> radii) implements Flare {
    private static final int POINTS_PER_STEP = 8;

    public Smooth {
      radii = List.copyOf(radii);
    }

    @Override
    public String label() {
      return "spline horn";
    }

    @Override
    public List<Point> points(Point throat, Point mouth) {
      List<Double> all = new ArrayList<>(radii);
      all.add(0, throat.r());
      all.add(mouth.r());
      Spline spline = Spline.even(all);
      return Arrays.stream(Patterns.evenly(0, 1, POINTS_PER_STEP * (radii.size() + 1) + 1))
          .mapToObj(t -> new Point(spline.at(t), t * mouth.z()))
          .toList();
    }
  }

  /**
   * As many grooves as fit, up to the mouth; what is left over is waveguide. The first ones go from
   * the first depth to that of the rest, which turns TE11 into HE11.
   */
  public record Corrugated(double pitch, double slotWidth, double slotDepth, double firstSlotDepth)
      implements Flare {
    private static final int CONVERTING_SLOTS = 6;

    @Override
    public String label() {
      return "corrugated horn";
    }

    @Override
    public List<Point> points(Point throat, Point mouth) {
      int slots = (int) (mouth.z() / pitch + 1e-6);
      List<Point> wall = new ArrayList<>(List.of(throat));
      for (int i = 0; i < slots; i++) {
        double z = Math.max(0, mouth.z() - (slots - i) * pitch);
        double before = throat.towards(mouth, (double) i / slots).r();
        double after = throat.towards(mouth, (i + 1.0) / slots).r();
        double bottom =
            before
                + slotDepth
                + (firstSlotDepth - slotDepth) * Math.max(0, 1 - (double) i / CONVERTING_SLOTS);
        wall.addAll(
            List.of(
                new Point(before, z),
                new Point(bottom, z),
                new Point(bottom, z + slotWidth),
                new Point(after, z + slotWidth)));
      }
      wall.add(mouth);
      return wall;
    }
  }

  /** The inner wall, with its mouth at a place, pointing along the beam (1) or backwards (−1). */
  public List<Point> points(double position, int direction) {
    return flare.points(new Point(guideRadius, 0), new Point(mouthRadius, length)).stream()
        .map(it -> new Point(it.r(), position + direction * (it.z() - length)))
        .toList();
  }

  /** The room that it needs, with its grooves and its wall. */
  public double outerRadius() {
    return points(0, 1).stream().mapToDouble(Point::r).max().orElseThrow() + wall;
  }
}

package org.ringarray.charts;

import org.ringarray.base.Monitor;

/**
 * One curve. NaN leaves a gap. Nobody changes the arrays once they are here.
 *
 * @param name empty to keep it out of the legend
 * @param secondary whether it is read on the chart's right-hand axis
 * @param sampler computes the curve anew for a zoomed range; null where the points are all there is
 */
public record Series(
    String name,
    double[] x,
    double[] y,
    Tone tone,
    Style style,
    boolean secondary,
    Sampler sampler) {

  /** How the points are drawn. */
  public enum Style {
    LINE,
    DASHED,
    DOTTED,
    /** Each value holds until the next x, as a count does. */
    STEPS,
    LINE_AND_POINTS
  }

  /** Points of a curve, in rising x. */
  public record Points(double[] x, double[] y) {}

  /** Computes a curve over a range, finely enough for a plot of the given width in pixels. */
  @FunctionalInterface
  public interface Sampler {
    Points sample(Range x, int width, Monitor monitor);
  }

  public Series {
    if (x.length != y.length) {
      throw new IllegalArgumentException(name + " has " + x.length + " x for " + y.length + " y");
    }
  }

  public static Series line(String name, double[] x, double[] y, Tone tone) {
    return new Series(name, x, y, tone, Style.LINE, false, null);
  }

  /** A line that is computed now for the given range, and again for each zoomed one. */
  public static Series sampled(
      String name, Tone tone, Sampler sampler, Range x, int width, Monitor monitor) {
    Points points = sampler.sample(x, width, monitor);
    return new Series(name, points.x(), points.y(), tone, Style.LINE, false, sampler);
  }

  public Series withName(String other) {
    return new Series(other, x, y, tone, style, secondary, sampler);
  }

  public Series withTone(Tone other) {
    return new Series(name, x, y, other, style, secondary, sampler);
  }

  public Series withStyle(Style other) {
    return new Series(name, x, y, tone, other, secondary, sampler);
  }

  public Series dashed() {
    return withStyle(Style.DASHED);
  }

  public Series onSecondaryAxis() {
    return new Series(name, x, y, tone, style, true, sampler);
  }

  Series resampled(Range range, int width, Monitor monitor) {
    if (sampler == null) {
      return this;
    }
    Points points = sampler.sample(range, width, monitor);
    return new Series(name, points.x(), points.y(), tone, style, secondary, sampler);
  }
}

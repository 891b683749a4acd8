package org.ringarray.charts;

/**
 * What an axis measures and the range that it shows.
 *
 * @param unit empty for a plain number
 * @param range null until a chart's builder has fitted it to the data
 */
public record Axis(String label, String unit, Range range, Scale scale) {

  public enum Scale {
    LINEAR,
    LOGARITHMIC,
    /** Linear, with ticks at whole numbers only. */
    COUNTED
  }

  /** An axis that takes its range from the data. */
  public static Axis of(String label, String unit) {
    return new Axis(label, unit, null, Scale.LINEAR);
  }

  public static Axis of(String label, String unit, Range range) {
    return new Axis(label, unit, range, Scale.LINEAR);
  }

  public Axis withRange(Range shown) {
    return new Axis(label, unit, shown, scale);
  }

  public Axis asLogarithmic() {
    return new Axis(label, unit, range, Scale.LOGARITHMIC);
  }

  public Axis asCounted() {
    return new Axis(label, unit, range, Scale.COUNTED);
  }

  public boolean logarithmic() {
    return scale == Scale.LOGARITHMIC;
  }

  /** The label with its unit, such as "Gain (dBi)". */
  public String title() {
    return unit.isEmpty() ? label : label + " (" + unit + ")";
  }

  /** How far along the axis a value is drawn, from 0 to 1. */
  public double fraction(double value) {
    return logarithmic()
        ? StrictMath.log(value / range.min()) / StrictMath.log(range.max() / range.min())
        : range.fraction(value);
  }

  /** The inverse of {@link #fraction}. */
  public double at(double fraction) {
    return logarithmic()
        ? range.min() * StrictMath.pow(range.max() / range.min(), fraction)
        : range.at(fraction);
  }
}

package org.ringarray.model.field;

/** The values that a field accepts, in its base unit. An open end is infinite. */
public record Range(double low, boolean includesLow, double high, boolean includesHigh) {
  static final Range ANY = parse("(,)");

  /** Reads interval notation, such as "(0,1]" or "[0,)". */
  static Range parse(String text) {
    int comma = text.indexOf(',');
    String low = text.substring(1, comma);
    String high = text.substring(comma + 1, text.length() - 1);
    return new Range(
        low.isEmpty() ? Double.NEGATIVE_INFINITY : Double.parseDouble(low),
        text.startsWith("["),
        high.isEmpty() ? Double.POSITIVE_INFINITY : Double.parseDouble(high),
        text.endsWith("]"));
  }

  public boolean contains(double value) {
    return (includesLow ? value >= low : value > low)
        && (includesHigh ? value <= high : value < high);
  }
}

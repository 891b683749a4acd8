package org.ringarray.model.field;

import org.ringarray.model.quantity.Quantity;

/** The values that a field accepts, in its base unit. An open end is infinite. */
public record ValueRange(double low, boolean includesLow, double high, boolean includesHigh) {
  static final ValueRange ANY = parse("(,)");

  /** Reads interval notation, such as "(0,1]" or "[0,)". */
  static ValueRange parse(String text) {
    int comma = text.indexOf(',');
    String low = text.substring(1, comma);
    String high = text.substring(comma + 1, text.length() - 1);
    return new ValueRange(
        low.isEmpty() ? Double.NEGATIVE_INFINITY : Double.parseDouble(low),
        text.startsWith("["),
        high.isEmpty() ? Double.POSITIVE_INFINITY : Double.parseDouble(high),
        text.endsWith("]"));
  }

  public boolean contains(double value) {
    return (includesLow ? value >= low : value > low)
        && (includesHigh ? value <= high : value < high);
  }

  /** What a value outside the range should be instead, such as "positive" or "from 0 to 1". */
  String describe(double outside, String unit) {
    String from = Quantity.of(low).toString();
    if (outside <= 0 && (low > 0 || low == 0 && !includesLow) && high > 1) {
      return "positive";
    }
    if (Double.isInfinite(high)) {
      return low == 0 ? "zero or positive" : "at least " + from + unit;
    }
    String to = Quantity.of(high) + unit;
    if (includesLow && includesHigh) {
      return "from " + from + " to " + to;
    }
    return (includesLow ? "at least " : "above ")
        + from
        + (includesHigh ? " and at most " : " and below ")
        + to;
  }
}

package org.ringarray.charts;

/**
 * One entry of a table.
 *
 * @param text what people read
 * @param value the unrounded number that a CSV file gets; NaN for text and for an absent figure
 */
public record Cell(String text, double value, Status status) {
  public static final Cell EMPTY = of("");

  /** A figure that does not exist. */
  public static final Cell ABSENT = new Cell("–", Double.NaN, Status.MUTED);

  /** How a cell is coloured. The text must say the same, for those who cannot see it. */
  public enum Status {
    PLAIN,
    MUTED,
    GOOD,
    WARNING,
    BAD
  }

  public static Cell of(String text) {
    return new Cell(text, Double.NaN, Status.PLAIN);
  }

  public static Cell of(int count) {
    return of(count, 0);
  }

  /** A number with fixed decimals; {@link #ABSENT} unless it is finite. */
  public static Cell of(double value, int decimals) {
    return of(value, decimals, "");
  }

  public static Cell of(double value, int decimals, String unit) {
    return number(value, Numbers.fixed(value, decimals), unit);
  }

  public static Cell significant(double value, int digits, String unit) {
    return number(value, Numbers.significant(value, digits), unit);
  }

  /** A number that always shows its sign, such as a change or a margin. */
  public static Cell signed(double value, int decimals, String unit) {
    return number(value, Numbers.signed(value, decimals), unit);
  }

  /** A number as a data file holds it. */
  public static Cell exact(double value) {
    return number(value, Numbers.plain(value), "");
  }

  private static Cell number(double value, String digits, String unit) {
    return Double.isFinite(value)
        ? new Cell(Numbers.withUnit(digits, unit), value, Status.PLAIN)
        : ABSENT;
  }

  public Cell as(Status other) {
    return new Cell(text, value, other);
  }
}

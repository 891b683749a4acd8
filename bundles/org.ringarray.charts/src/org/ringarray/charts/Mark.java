package org.ringarray.charts;

/** A labelled note on a chart, placed in the units of its axes. The label may be empty. */
public sealed interface Mark {
  String label();

  Tone tone();

  /** A spot, such as a maximum. */
  record Point(double x, double y, String label, Tone tone) implements Mark {}

  /** A horizontal extent at one height, such as a beamwidth. */
  record Span(double fromX, double toX, double y, String label, Tone tone) implements Mark {}

  /** A horizontal line across the plot, such as a requirement. */
  record Level(double y, String label, Tone tone) implements Mark {}

  /** A vertical line across the plot, such as the design's own value. */
  record Position(double x, String label, Tone tone) implements Mark {}

  /** A shaded range of x, such as the near field. */
  record Zone(double fromX, double toX, String label, Tone tone) implements Mark {}
}

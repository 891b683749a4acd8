package org.ringarray.charts;

import org.ringarray.base.Monitor;

/** A picture described without any toolkit, so that views, reports and files show the same. */
public sealed interface Chart permits XyChart, IntensityMap, LayoutDrawing, SectionDrawing {
  String title();

  Axis x();

  Axis y();

  /** The same data seen through other ranges. This computes nothing. */
  Chart zoomed(Range x, Range y);

  /**
   * The chart with its data computed anew for the ranges that it shows, to suit a plot of the given
   * size in pixels. This may take long; a chart with fixed data returns itself.
   */
  Chart resampled(int width, int height, Monitor monitor);

  /** The numbers behind the picture. */
  Table data();
}

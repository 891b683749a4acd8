package org.ringarray.charts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.ringarray.base.Monitor;

/**
 * Curves over one x axis.
 *
 * @param secondaryY the right-hand axis, or null
 */
public record XyChart(
    String title,
    Axis x,
    Axis y,
    Axis secondaryY,
    List<Series> series,
    List<Band> bands,
    List<Mark> marks)
    implements Chart {

  public XyChart {
    series = List.copyOf(series);
    bands = List.copyOf(bands);
    marks = List.copyOf(marks);
  }

  public static Builder builder(String title, Axis x, Axis y) {
    return new Builder(title, x, y);
  }

  /** A builder that starts from this chart, to add a pinned curve for instance. */
  public Builder toBuilder() {
    Builder builder = new Builder(title, x, y).secondaryY(secondaryY);
    series.forEach(builder::add);
    bands.forEach(builder::add);
    marks.forEach(builder::add);
    return builder;
  }

  @Override
  public XyChart zoomed(Range shownX, Range shownY) {
    Axis right =
        secondaryY == null
            ? null
            : secondaryY.withRange(
                new Range(
                    secondaryY.at(y.fraction(shownY.min())),
                    secondaryY.at(y.fraction(shownY.max()))));
    return new XyChart(
        title, x.withRange(shownX), y.withRange(shownY), right, series, bands, marks);
  }

  @Override
  public XyChart resampled(int width, int height, Monitor monitor) {
    if (series.stream().allMatch(curve -> curve.sampler() == null)) {
      return this;
    }
    List<Series> fresh =
        series.stream().map(curve -> curve.resampled(x.range(), width, monitor)).toList();
    return new XyChart(title, x, y, secondaryY, fresh, bands, marks);
  }

  @Override
  public Table data() {
    return ChartData.of(this);
  }

  /** Collects a chart's parts, and fits the axes that have no range to them. */
  public static final class Builder {
    private static final double HEADROOM = 0.07;
    private static final double FLAT = 1e-4;

    private final String title;
    private final Axis x;
    private final Axis y;
    private Axis secondaryY;
    private final List<Series> series = new ArrayList<>();
    private final List<Band> bands = new ArrayList<>();
    private final List<Mark> marks = new ArrayList<>();

    private Builder(String title, Axis x, Axis y) {
      this.title = title;
      this.x = x;
      this.y = y;
    }

    public Builder secondaryY(Axis axis) {
      secondaryY = axis;
      return this;
    }

    public Builder add(Series curve) {
      series.add(curve);
      return this;
    }

    public Builder add(Band band) {
      bands.add(band);
      return this;
    }

    public Builder add(Mark mark) {
      marks.add(mark);
      return this;
    }

    public XyChart build() {
      List<double[]> across = new ArrayList<>();
      List<double[]> left = new ArrayList<>();
      List<double[]> right = new ArrayList<>();
      for (Series curve : series) {
        across.add(curve.x());
        (curve.secondary() ? right : left).add(curve.y());
      }
      for (Band band : bands) {
        across.add(band.x());
        left.addAll(List.of(band.low(), band.high()));
      }
      for (Mark mark : marks) {
        if (mark instanceof Mark.Level level) {
          left.add(new double[] {level.y()});
        } else if (mark instanceof Mark.Point point) {
          across.add(new double[] {point.x()});
          left.add(new double[] {point.y()});
        }
      }
      boolean dotted =
          series.stream().anyMatch(curve -> curve.style() == Series.Style.LINE_AND_POINTS);
      return new XyChart(
          title,
          fitted(x, across, dotted ? 0.02 : 0),
          unmagnified(y, fitted(y, left, HEADROOM)),
          secondaryY == null ? null : unmagnified(secondaryY, fitted(secondaryY, right, HEADROOM)),
          series,
          bands,
          marks);
    }

    /** A level that hardly changes is drawn flat, not as its last digits filling the plot. */
    private static Axis unmagnified(Axis asked, Axis fitted) {
      double middle = fitted.range().at(0.5);
      boolean flat = asked.range() == null && fitted.range().length() < FLAT * Math.abs(middle);
      return flat ? fitted.withRange(Range.of(DoubleStream.of(middle))) : fitted;
    }

    private static Axis fitted(Axis axis, List<double[]> data, double padding) {
      if (axis.range() != null) {
        return axis;
      }
      DoubleStream values = data.stream().flatMapToDouble(Arrays::stream);
      if (!axis.logarithmic()) {
        return axis.withRange(Range.of(values).padded(padding));
      }
      Range exponents = Range.of(values.map(StrictMath::log10)).padded(padding);
      return axis.withRange(
          new Range(StrictMath.pow(10, exponents.min()), StrictMath.pow(10, exponents.max())));
    }
  }
}

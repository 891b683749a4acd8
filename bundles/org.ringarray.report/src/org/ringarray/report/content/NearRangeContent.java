package org.ringarray.report.content;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ringarray.charts.Axis;
import org.ringarray.charts.Cell;
import org.ringarray.charts.Mark;
import org.ringarray.charts.Range;
import org.ringarray.charts.Series;
import org.ringarray.charts.Table;
import org.ringarray.charts.TableColumns;
import org.ringarray.charts.Tone;
import org.ringarray.charts.XyChart;
import org.ringarray.engine.analysis.Analysis;
import org.ringarray.engine.pattern.Direction;
import org.ringarray.engine.radar.RadarParameters;
import org.ringarray.operations.NearRangeRequest.Result;
import org.ringarray.operations.NearRangeRequest.Row;

/** The near range's corrections, beside those of the two dishes of equal gain. */
public final class NearRangeContent {
  /** Two dishes lose far more close up, which would flatten the other curves. */
  private static final double DEEPEST_DB = -20;

  private NearRangeContent() {}

  public static XyChart chart(Result result) {
    double[] x = column(result, Row::rangeM);
    double[] weather = column(result, Row::weatherDb);
    double[] point = column(result, Row::peakDb);
    double[] dishes = column(result, Row::dishesWeatherDb);
    double[] dishesPoint = column(result, Row::dishesPointDb);
    DoubleStream shown =
        Stream.of(weather, point, dishes, new double[] {-1, 0}).flatMapToDouble(Arrays::stream);
    Range levels = Range.of(shown.map(level -> Math.max(DEEPEST_DB, level))).padded(0.05);
    String own = isOffAxis(result.analysis()) ? "Point in the beam" : "Point";
    return XyChart.builder(
            "Echo in the near range, against the radar equation",
            Axis.of("Range", "m", Range.of(Arrays.stream(x))).asLogarithmic(),
            Axis.of("Correction", "dB", levels))
        .add(Series.line("Weather", x, weather, Tone.BLUE))
        .add(Series.line(own, x, point, Tone.BLUE).dashed())
        .add(Series.line("Two dishes, weather", x, dishes, Tone.ORANGE))
        .add(Series.line("Two dishes, point", x, dishesPoint, Tone.ORANGE).dashed())
        .add(
            new Mark.Position(result.analysis().antenna().farFieldMetres(), "Far field", Tone.GREY))
        .build();
  }

  /** A calibration table: a measured level less its correction is the true one. */
  /** With a column for the air, if the radar has any. */
  public static Table table(Result result, Optional<RadarParameters> radar) {
    var table =
        TableColumns.of("Corrections in the near range", result.rows())
            .number("Range (m)", row -> Cell.significant(row.rangeM(), 3, ""))
            .number("Point (dB)", 2, Row::axisDb)
            .number("Weather (dB)", 2, Row::weatherDb)
            .number("Two dishes, point (dB)", 2, Row::dishesPointDb)
            .number("Two dishes, weather (dB)", 2, Row::dishesWeatherDb);
    if (isOffAxis(result.analysis())) {
      table.number("Point in the beam (dB)", 2, Row::peakDb).note(offAxisNote(result.analysis()));
    }
    radar
        .map(it -> it.pathAt(result.analysis().antenna().frequencyHz()))
        .filter(path -> path.dbPerKm() > 0)
        .ifPresent(path -> table.number("Air (dB)", 2, row -> 0 - path.lossDb(row.rangeM())));
    return table
        .note(
            "Subtract a correction from a measured level to calibrate it. The two dishes have this gain, touch, and have parallel axes. Closer than five diameters there is no figure.")
        .build();
  }

  static boolean isOffAxis(Analysis analysis) {
    return !Wording.direction(analysis.twoWay().peak())
        .equals(Wording.direction(Direction.BORESIGHT));
  }

  static String offAxisNote(Analysis analysis) {
    return "The beam is off the axis, at "
        + Wording.direction(analysis.twoWay().peak())
        + ". The first point is on the axis, and the one in the beam is the budget's target.";
  }

  private static double[] column(Result result, ToDoubleFunction<Row> figure) {
    return result.rows().stream().mapToDouble(figure).toArray();
  }
}

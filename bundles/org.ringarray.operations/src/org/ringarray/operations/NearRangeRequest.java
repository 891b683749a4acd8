package org.ringarray.operations;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ringarray.base.Monitor;
import org.ringarray.base.Parallel;
import org.ringarray.engine.analysis.Analyses;
import org.ringarray.engine.analysis.Analysis;
import org.ringarray.engine.analysis.TwoDishes;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.near.NearRange;
import org.ringarray.engine.pattern.Direction;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.model.quantity.Rounding;

/**
 * Asks for an antenna's corrections in the near range, beside those of two dishes of its gain.
 *
 * @param rangesM empty for the whole near range
 */
public record NearRangeRequest(Antenna antenna, List<Double> rangesM) {
  private static final int POINTS = 31;

  /** So many far fields away, the corrections are some hundredths of a decibel at most. */
  private static final int FAR_FIELDS = 4;

  /** The corrections in dB at one range; NaN where it is too close. */
  public record Row(
      double rangeM,
      double axisDb,
      double peakDb,
      double weatherDb,
      double dishesPointDb,
      double dishesWeatherDb) {}

  /** The corrections at each range. */
  public record Result(Analysis analysis, List<Row> rows) {}

  public static NearRangeRequest of(Antenna antenna) {
    return new NearRangeRequest(antenna, List.of());
  }

  public NearRangeRequest at(List<Quantity> ranges) {
    return new NearRangeRequest(
        antenna, ranges.stream().map(range -> range.metres(antenna.frequencyHz())).toList());
  }

  public Result run(Monitor monitor) {
    Analysis analysis = Analyses.of(antenna, monitor);
    NearRange own = NearRange.of(analysis.patterns(), monitor);
    NearRange dishes =
        NearRange.of(TwoDishes.ofEqualGain(analysis), antenna.frequencyHz(), monitor);
    List<Double> ranges = rangesM.isEmpty() ? logarithmic(own.leastRangeM()) : rangesM;
    IntFunction<Row> row =
        i -> {
          double range = ranges.get(i);
          return new Row(
              range,
              own.pointDb(range, Direction.BORESIGHT).orElse(Double.NaN),
              own.pointDb(range, analysis.twoWay().peak()).orElse(Double.NaN),
              own.weatherDb(range, monitor).orElse(Double.NaN),
              dishes.pointDb(range, Direction.BORESIGHT).orElse(Double.NaN),
              dishes.weatherDb(range, monitor).orElse(Double.NaN));
        };
    return new Result(analysis, Parallel.map(ranges.size(), row, monitor));
  }

  /** With three digits, from just beyond the least range. */
  private List<Double> logarithmic(double leastM) {
    double ratio = Math.max(10, FAR_FIELDS * antenna.farFieldMetres() / leastM);
    return IntStream.range(0, POINTS)
        .mapToObj(
            i ->
                Rounding.significant(1.006 * leastM * StrictMath.pow(ratio, i / (POINTS - 1.0)), 3))
        .toList();
  }
}

package org.ringarray.engine.tolerance;

import java.util.List;
import java.util.stream.IntStream;
import org.ringarray.engine.math.Decibels;
import org.ringarray.engine.pattern.Cut;

/** The 5th, 50th and 95th percentile of the gain at each angle of a cut, with the perfect cut. */
public record PatternBand(Cut nominal, Cut low, Cut median, Cut high) {
  public static final double LOW_PERCENTILE = 5;
  public static final double HIGH_PERCENTILE = 95;

  static PatternBand of(Cut nominal, List<double[]> trialsDb) {
    var spreads =
        IntStream.range(0, nominal.thetaDeg().length)
            .mapToObj(i -> new Spread(trialsDb.stream().mapToDouble(levels -> levels[i])))
            .toList();
    return new PatternBand(
        nominal,
        cut(nominal, spreads, LOW_PERCENTILE),
        cut(nominal, spreads, 50),
        cut(nominal, spreads, HIGH_PERCENTILE));
  }

  private static Cut cut(Cut nominal, List<Spread> spreads, double percent) {
    return new Cut(
        nominal.phiDeg(),
        nominal.thetaDeg(),
        spreads.stream()
            .mapToDouble(spread -> spread.percentile(percent).orElse(Decibels.FLOOR))
            .toArray());
  }
}

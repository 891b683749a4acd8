package org.ringarray.operations.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ringarray.base.Monitor;
import org.ringarray.engine.figure.Figure;
import org.ringarray.engine.figure.Verdict;
import org.ringarray.engine.tolerance.Batch;
import org.ringarray.operations.CheckRequest;
import org.ringarray.operations.ToleranceRequest;
import org.ringarray.studies.Merit;

/**
 * How far a design is inside each of its limits, in the decibels of a {@link Merit}. Under a least
 * yield, that is how far the limit could be tightened before too many trials miss it.
 */
record Margins(Map<Figure, Double> db) {
  /** The merit that moves each figure. The sidelobes have a limit of their own. */
  static final Map<Figure, Merit> MERITS =
      Map.of(
          Figure.SYSTEM_GAIN, Merit.GAIN,
          Figure.TWO_WAY_BEAMWIDTH, Merit.NARROWNESS,
          Figure.DETECTION_RANGE, Merit.POINT_ECHO,
          Figure.LEAST_REFLECTIVITY, Merit.WEATHER_ECHO,
          Figure.ISOLATION, Merit.LOW_POWER);

  /** No merit moves these: a search of metal takes limits on them, and no other can. */
  static final Set<Figure> OF_METAL =
      Set.of(Figure.CROSS_POLAR, Figure.RETURN_LOSS, Figure.LDR_FLOOR);

  /** The aim lies above the yield by this many standard errors of the gap between two batches. */
  private static final double STANDARD_ERRORS = 2;

  /** Errors scatter the sidelobes most, so no other limit gets more of the failures than this. */
  private static final double MINOR_SHARE = 0.25;

  private static final double WIDEST_DB = 40;

  /** Of the figures that the design has and a search can move, from its first so many trials. */
  static Margins of(CheckRequest check, int mostTrials, Monitor monitor) {
    Map<Figure, Double> margins = new EnumMap<>(Figure.class);
    for (Verdict verdict : check.runQuick(monitor::isCancelled)) {
      Figure figure = verdict.figure();
      if (verdict.actual().isPresent()
          && (figure == Figure.TWO_WAY_SIDELOBE
              || MERITS.containsKey(figure)
              || OF_METAL.contains(figure))) {
        double perDecade = dbPerDecade(figure);
        double ratio = verdict.actual().getAsDouble() / verdict.limit();
        margins.put(
            figure,
            perDecade == 0
                ? verdict.margin().orElseThrow()
                : figure.betterSign() * perDecade * StrictMath.log10(ratio));
      }
    }
    if (check.isSlow()) {
      allowForErrors(margins, check, mostTrials, monitor);
    }
    return new Margins(margins);
  }

  private static void allowForErrors(
      Map<Figure, Double> margins, CheckRequest check, int mostTrials, Monitor monitor) {
    ToleranceRequest all = check.trials().orElseThrow();
    var batch =
        new Batch(
            all.antenna(),
            all.radar(),
            all.errors(),
            Math.min(mostTrials, all.trials()),
            all.seed());
    double least = check.requirements().limit(Figure.YIELD).orElseThrow() / 100;
    double error = Math.sqrt(least * (1 - least) * (1.0 / batch.count() + 1.0 / all.trials()));
    int mayFail = (int) (batch.count() * Math.max(0, 1 - least - STANDARD_ERRORS * error));
    List<Map<Figure, Double>> trials =
        new ArrayList<>(batch.margins(check.requirements(), monitor));
    List<Figure> figures = new ArrayList<>(margins.keySet());
    figures.sort(Comparator.comparing(Figure.TWO_WAY_SIDELOBE::equals));
    for (int i = 0; i < figures.size(); i++) {
      Figure figure = figures.get(i);
      int share = i < figures.size() - 1 ? (int) (MINOR_SHARE * mayFail) : mayFail;
      trials.sort(Comparator.comparing(trial -> trial.get(figure)));
      double limit = check.requirements().limits().get(figure);
      margins.merge(figure, inDb(figure, trials.get(share).get(figure), limit), Math::min);
      // A trial fails only once.
      int failed = (int) trials.stream().limit(share).filter(it -> it.get(figure) < 0).count();
      trials.subList(0, failed).clear();
      mayFail -= failed;
    }
  }

  /** A trial's margin, which for the beamwidth is in degrees, and may be infinite. */
  private static double inDb(Figure figure, double margin, double limit) {
    double db =
        figure == Figure.TWO_WAY_BEAMWIDTH
            ? -dbPerDecade(figure) * StrictMath.log10(1 - margin / limit)
            : margin;
    return Math.max(-WIDEST_DB, Math.min(WIDEST_DB, db));
  }

  private static double tightened(Figure figure, double limit, double byDb) {
    double change = figure.betterSign() * byDb;
    return dbPerDecade(figure) == 0
        ? limit + change
        : limit * StrictMath.pow(10, change / dbPerDecade(figure));
  }

  /** 0 for a figure that is in decibels. */
  private static double dbPerDecade(Figure figure) {
    return switch (figure) {
      case TWO_WAY_BEAMWIDTH -> Merit.DB_PER_DECADE_OF_WIDTH;
      case DETECTION_RANGE -> 40;
      default -> 0;
    };
  }

  boolean areHeld() {
    return db.values().stream().allMatch(margin -> margin >= 0);
  }

  /** A verdict with the figure that its margin stands for. */
  Verdict held(Verdict verdict) {
    Figure figure = verdict.figure();
    return db.containsKey(figure)
        ? new Verdict(
            figure,
            verdict.limit(),
            tightened(figure, verdict.limit(), db.get(figure)),
            verdict.rangeM())
        : verdict;
  }
}

package org.ringarray.operations.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.ringarray.base.Monitor;
import org.ringarray.engine.figure.Figure;
import org.ringarray.engine.figure.Requirements;
import org.ringarray.engine.figure.Verdict;
import org.ringarray.operations.CheckRequest;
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

  /** Two sets of trials differ by √2 standard errors; the aim lies twice that above the yield. */
  private static final double STANDARD_ERRORS = 2 * Math.sqrt(2);

  /** Errors scatter the sidelobes most, so no other limit gets more of the failures than this. */
  private static final double MINOR_SHARE = 0.25;

  private static final double WIDEST_DB = 40;
  private static final int BISECTIONS = 14;

  /** Of the figures that the design has, and that a search can move. */
  static Margins of(CheckRequest check, Monitor monitor) {
    Map<Figure, Double> margins = new EnumMap<>(Figure.class);
    for (Verdict verdict : check.runQuick(monitor)) {
      Figure figure = verdict.figure();
      if (verdict.actual().isPresent()
          && (figure == Figure.TWO_WAY_SIDELOBE || MERITS.containsKey(figure))) {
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
      allowForErrors(margins, check, monitor);
    }
    return new Margins(margins);
  }

  private static void allowForErrors(
      Map<Figure, Double> margins, CheckRequest check, Monitor monitor) {
    double least = check.requirements().limit(Figure.YIELD).orElseThrow() / 100;
    double error = Math.sqrt(least * (1 - least) / check.trials().orElseThrow().trials());
    double mayFail = Math.max(0, 1 - least - STANDARD_ERRORS * error);
    List<Figure> figures = new ArrayList<>(margins.keySet());
    figures.sort(Comparator.comparing(Figure.TWO_WAY_SIDELOBE::equals));
    for (int i = 0; i < figures.size(); i++) {
      Figure figure = figures.get(i);
      double share = i < figures.size() - 1 ? MINOR_SHARE * mayFail : mayFail;
      double held = -WIDEST_DB;
      double missed = WIDEST_DB;
      for (int step = 0; step < BISECTIONS; step++) {
        double middle = (held + missed) / 2;
        if (failures(check, figure, middle, monitor) <= share) {
          held = middle;
        } else {
          missed = middle;
        }
      }
      margins.merge(figure, held, Math::min);
      mayFail -= Math.min(share, failures(check, figure, 0, monitor));
    }
  }

  /** The share of the trials that miss one limit, were it tighter by so much. */
  private static double failures(CheckRequest check, Figure figure, double byDb, Monitor monitor) {
    Requirements all = check.requirements();
    double limit = tightened(figure, all.limits().get(figure), byDb);
    var one = new Requirements(Map.of(figure, limit), all.reflectivityRangeM(), all.band());
    return 1 - check.trials().orElseThrow().yieldAgainst(one, monitor);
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

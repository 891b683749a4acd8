package org.ringarray.report.document;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ringarray.charts.Numbers;
import org.ringarray.engine.analysis.Analysis;
import org.ringarray.engine.figure.Figure;
import org.ringarray.operations.Rivals;
import org.ringarray.report.content.FigureTables;

/** A design against its {@link Rivals}, in words. A shortfall is told only between equals. */
record Standing(Rivals rivals) {
  private static final double SAME_GAIN_DB = 0.005;

  /** Empty unless that is like for like. The optimum has the same hardware, and so its losses. */
  Optional<String> againstOptimum() {
    if (rivals.optimum().isEmpty()) {
      return Optional.empty();
    }
    double bestDb = rivals.optimum().get().twoWay().gainDb();
    double lead = rivals.own().analysis().twoWay().gainDb() - bestDb;
    String best =
        "the best that one ring of this hardware gives in this size, "
            + Numbers.fixed(bestDb, 2)
            + " dB.";
    if (Math.abs(lead) < SAME_GAIN_DB) {
      return Optional.of("The gain is " + best);
    }
    return Optional.of("The gain is " + by(lead, "above ", "below ") + best)
        .filter(any -> rivals.optimumIsAlike());
  }

  /** Why {@link #againstOptimum} is empty. */
  String unlikeOptimum() {
    if (rivals.optimum().isEmpty()) {
      return "The system is outside the sizes for which an optimum is computed.";
    }
    List<Figure> missed =
        rivals.optimumMisses().stream()
            .filter(figure -> !figure.isOfRadar() && figure != Figure.YIELD)
            .toList();
    return "The ring of the highest gain is no measure of this design: "
        + (missed.isEmpty()
            ? "it is made for gain alone, not for sidelobes, steering, yield or the amplifiers' sum."
            : "it misses " + requirements(missed) + ".");
  }

  String againstDishes() {
    boolean metal = rivals.own().analysis().antenna().receiver().isMetal();
    return dishesVerdict() + (metal ? " Those dishes are ideal, and this design's is metal." : "");
  }

  private String dishesVerdict() {
    Analysis own = rivals.own().analysis();
    if (!rivals.dishesMiss().isEmpty()) {
      return "Two dishes of the same size are no alternative: they miss "
          + requirements(rivals.dishesMiss())
          + ".";
    }
    if (!rivals.amplifiersCount()) {
      return FigureTables.twoDishesVerdict(own, rivals.equalGain(), rivals.equalSize());
    }
    return "Two dishes of the same size, fed by one of this design's amplifiers, give "
        + by(-rivals.echoOverDishesDb(), "more", "less")
        + " EIRP × receive gain; fed with the power of all, "
        + by(rivals.equalSize().twoWay().gainDb() - own.twoWay().gainDb(), "more.", "less.");
  }

  private static String by(double db, String positive, String negative) {
    return Numbers.fixed(Math.abs(db), 2) + " dB " + (db > 0 ? positive : negative);
  }

  private static String requirements(List<Figure> figures) {
    return figures.stream()
        .map(figure -> figure.label().toLowerCase(Locale.ROOT))
        .collect(Collectors.joining(" and the ", "the limit on the ", ""));
  }
}

package org.ringarray.report.content;

import java.util.List;
import java.util.Locale;
import org.ringarray.charts.Cell;
import org.ringarray.charts.Numbers;
import org.ringarray.charts.Table;
import org.ringarray.engine.analysis.Verdict;

/** A design's requirements, each with pass or fail and its margin. */
public final class Verdicts {
  private Verdicts() {}

  public static Table table(List<Verdict> verdicts) {
    Table.Builder table =
        Table.builder("Requirements")
            .text("Requirement")
            .number("Limit", "Achieved", "Margin")
            .text("Verdict");
    for (Verdict verdict : verdicts) {
      table.row(
          label(verdict),
          Cell.of(limit(verdict)),
          actual(verdict),
          margin(verdict),
          outcome(verdict));
    }
    return table.build();
  }

  /** For a narrow view: the requirement with its limit, the margin and the verdict. */
  public static Table brief(List<Verdict> verdicts) {
    Table.Builder table = Table.builder("Requirements").text("").number("").text("");
    verdicts.forEach(verdict -> table.row(requirement(verdict), margin(verdict), outcome(verdict)));
    return table.build();
  }

  /** Such as "System gain ≥ 84 dB". */
  static String requirement(Verdict verdict) {
    return label(verdict) + " " + limit(verdict);
  }

  private static String label(Verdict verdict) {
    return label(figure(verdict), verdict.rangeM());
  }

  /** The range counts only for a reflectivity. */
  static String label(KeyFigure figure, double rangeM) {
    return figure.label()
        + (figure == KeyFigure.LEAST_REFLECTIVITY
            ? " at " + Numbers.trimmed(rangeM, 3) + " m"
            : "");
  }

  private static Cell outcome(Verdict verdict) {
    return Cell.of(verdict.passed() ? "pass" : "FAIL").as(status(verdict));
  }

  private static Cell.Status status(Verdict verdict) {
    return verdict.passed() ? Cell.Status.GOOD : Cell.Status.BAD;
  }

  /** Such as "system gain 84.46 dB meets the requirement ≥ 84 dB; margin +0.46 dB". */
  public static String sentence(Verdict verdict) {
    String name = label(verdict).toLowerCase(Locale.ROOT);
    String outcome =
        (verdict.passed() ? " meets" : " misses") + " the requirement " + limit(verdict);
    return verdict.actual().isPresent()
        ? name + " " + actual(verdict).text() + outcome + "; margin " + margin(verdict).text()
        : (figure(verdict).isOfRadar() ? "the radar" : "the pattern")
            + " has no "
            + name
            + ", and so"
            + outcome;
  }

  public static KeyFigure figure(Verdict verdict) {
    return figure(verdict.kind());
  }

  public static KeyFigure figure(Verdict.Kind kind) {
    return switch (kind) {
      case GAIN -> KeyFigure.SYSTEM_GAIN;
      case SIDELOBE -> KeyFigure.TWO_WAY_SIDELOBE;
      case BEAMWIDTH -> KeyFigure.TWO_WAY_BEAMWIDTH;
      case DETECTION_RANGE -> KeyFigure.DETECTION_RANGE;
      case REFLECTIVITY -> KeyFigure.LEAST_REFLECTIVITY;
      case ISOLATION -> KeyFigure.ISOLATION;
    };
  }

  private static String limit(Verdict verdict) {
    // The isolation's limit is computed, and the others are typed.
    int decimals = verdict.kind() == Verdict.Kind.ISOLATION ? decimals(verdict) : 6;
    return (verdict.kind().isFloor() ? "≥ " : "≤ ")
        + Numbers.withUnit(Numbers.trimmed(verdict.limit(), decimals), figure(verdict).unit());
  }

  private static Cell actual(Verdict verdict) {
    return Cell.of(verdict.actual().orElse(Double.NaN), decimals(verdict), figure(verdict).unit());
  }

  public static Cell margin(Verdict verdict) {
    String unit = verdict.kind() == Verdict.Kind.REFLECTIVITY ? "dB" : figure(verdict).unit();
    return Cell.signed(verdict.margin().orElse(Double.NaN), decimals(verdict), unit)
        .as(status(verdict));
  }

  /** Enough that a narrow miss does not print as a margin of zero. */
  private static int decimals(Verdict verdict) {
    int usual =
        switch (verdict.kind()) {
          case BEAMWIDTH -> 3;
          case DETECTION_RANGE -> 0;
          default -> 2;
        };
    double needed = Math.ceil(-StrictMath.log10(Math.abs(verdict.margin().orElse(1))));
    return (int) Math.max(usual, Math.min(6, needed));
  }
}

package org.ringarray.report.content;

import java.util.List;
import java.util.Locale;
import org.ringarray.charts.Cell;
import org.ringarray.charts.Numbers;
import org.ringarray.charts.Table;
import org.ringarray.charts.TableColumns;
import org.ringarray.engine.figure.Figure;
import org.ringarray.engine.figure.Verdict;

/** A design's requirements, each with pass or fail and its margin. */
public final class Verdicts {
  private Verdicts() {}

  public static Table table(List<Verdict> verdicts) {
    return TableColumns.of("Requirements", verdicts)
        .text("Requirement", Verdicts::label)
        .number("Limit", verdict -> Cell.of(limit(verdict)))
        .number("Achieved", Verdicts::actual)
        .number("Margin", Verdicts::margin)
        .styledText("Verdict", verdict -> outcome(verdict.passed()))
        .build();
  }

  /** For a narrow view: the requirement with its limit, the margin and the verdict. */
  public static Table brief(List<Verdict> verdicts) {
    return TableColumns.of("Requirements", verdicts)
        .text("", Verdicts::requirement)
        .number("", Verdicts::margin)
        .styledText("", verdict -> outcome(verdict.passed()))
        .build();
  }

  /** Such as "System gain ≥ 84 dB". */
  public static String requirement(Verdict verdict) {
    return label(verdict) + " " + limit(verdict);
  }

  private static String label(Verdict verdict) {
    return label(verdict.figure(), verdict.rangeM());
  }

  /** The range counts only for a reflectivity. */
  static String label(Figure figure, double rangeM) {
    return figure.label()
        + (figure == Figure.LEAST_REFLECTIVITY ? " at " + Numbers.trimmed(rangeM, 3) + " m" : "");
  }

  static Cell outcome(boolean passed) {
    return passed ? Cell.of("pass").as(Cell.Status.GOOD) : Cell.of("FAIL").as(Cell.Status.BAD);
  }

  /** Such as "system gain 84.46 dB meets the requirement ≥ 84 dB; margin +0.46 dB". */
  public static String sentence(Verdict verdict) {
    String name = label(verdict).toLowerCase(Locale.ROOT);
    String outcome =
        (verdict.passed() ? " meets" : " misses") + " the requirement " + limit(verdict);
    return verdict.actual().isPresent()
        ? name + " " + actual(verdict).text() + outcome + "; margin " + margin(verdict).text()
        : (verdict.figure().isOfRadar() ? "the radar" : "the pattern")
            + " has no "
            + name
            + ", and so"
            + outcome;
  }

  private static String limit(Verdict verdict) {
    // The isolation's limit is computed, and the others are typed.
    int decimals = verdict.figure() == Figure.ISOLATION ? decimals(verdict) : 6;
    return (verdict.figure().betterSign() > 0 ? "≥ " : "≤ ")
        + Numbers.withUnit(Numbers.trimmed(verdict.limit(), decimals), verdict.figure().unit());
  }

  static Cell actual(Verdict verdict) {
    return Cell.of(verdict.actual().orElse(Double.NaN), decimals(verdict), verdict.figure().unit());
  }

  public static Cell margin(Verdict verdict) {
    String unit = verdict.figure().unitOfChange();
    return Cell.signed(verdict.margin().orElse(Double.NaN), decimals(verdict), unit)
        .as(outcome(verdict.passed()).status());
  }

  /** Enough that a narrow miss does not print as a margin of zero. */
  private static int decimals(Verdict verdict) {
    int usual = verdict.figure().decimalsFor(verdict.limit());
    double needed = Math.ceil(-StrictMath.log10(Math.abs(verdict.margin().orElse(1))));
    return (int) Math.max(usual, Math.min(6, needed));
  }
}

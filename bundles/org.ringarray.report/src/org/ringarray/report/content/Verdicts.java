package org.ringarray.report.content;

import java.util.List;
import java.util.Locale;
import org.ringarray.charts.Cell;
import org.ringarray.charts.Numbers;
import org.ringarray.charts.Table;
import org.ringarray.charts.TableColumns;
import org.ringarray.engine.figure.Figure;
import org.ringarray.engine.figure.Requirements;
import org.ringarray.engine.figure.Verdict;
import org.ringarray.engine.geometry.Band;
import org.ringarray.operations.CheckRequest;

/** A design's requirements, each with pass or fail and its margin. */
public final class Verdicts {
  private Verdicts() {}

  public static Table table(List<Verdict> verdicts) {
    TableColumns<Verdict> columns =
        TableColumns.of("Requirements", verdicts)
            .text("Requirement", Verdicts::label)
            .number("Limit", verdict -> Cell.of(limit(verdict)))
            .number("Achieved", Verdicts::actual);
    if (verdicts.stream().anyMatch(verdict -> verdict.frequencyHz() > 0)) {
      columns.number(
          "Worst at",
          verdict ->
              verdict.frequencyHz() > 0
                  ? Cell.of(Wording.frequency(verdict.frequencyHz()))
                  : Cell.EMPTY);
    }
    verdicts.stream()
        .filter(it -> it.obstacle().isPresent())
        .forEach(it -> columns.note("The " + sentence(it) + "."));
    return columns
        .number("Margin", Verdicts::margin)
        .styledText("Verdict", verdict -> outcome(verdict.passed()))
        .build();
  }

  /**
   * For a narrow view: each requirement with its limit, and the margin and the verdict if they are
   * known.
   */
  public static Table brief(Requirements requirements, CheckRequest.Result result) {
    Table.Builder table =
        Table.builder(
                requirements
                    .band()
                    .map(band -> "Requirements, " + band(band))
                    .orElse("Requirements"))
            .text("")
            .number("")
            .text("");
    result.verdicts().forEach(it -> table.row(requirement(it), margin(it), outcome(it.passed())));
    if (result.pending()) {
      table.row(
          requirement(requirements.verdict(Figure.YIELD, Double.NaN)),
          Cell.of("checking…").as(Cell.Status.MUTED),
          Cell.EMPTY);
    }
    result
        .lowYield()
        .ifPresent(
            low ->
                table.row(
                    "Yield, with no limit",
                    actual(low).as(Cell.Status.WARNING),
                    Cell.of("low").as(Cell.Status.WARNING)));
    return table.build();
  }

  /** Such as "93.5 GHz to 94.5 GHz". */
  public static String band(Band band) {
    return Wording.frequency(band.lowHz()) + " to " + Wording.frequency(band.highHz());
  }

  /** Of a {@link CheckRequest#lowYield}. */
  public static String warning(Verdict lowYield) {
    return "only "
        + actual(lowYield).text()
        + " of the antennas built with these tolerances meet the requirements; tighten the tolerances, design for more margin, or state the minYield that you accept";
  }

  /** Such as "System gain ≥ 84 dB". */
  public static String requirement(Verdict verdict) {
    return label(verdict) + " " + limit(verdict);
  }

  private static String label(Verdict verdict) {
    return label(verdict.figure(), verdict.rangeM());
  }

  /** The range counts only for a reflectivity. */
  public static String label(Figure figure, double rangeM) {
    return figure.label()
        + (figure == Figure.LEAST_REFLECTIVITY ? " at " + Numbers.trimmed(rangeM, 3) + " m" : "");
  }

  static Cell outcome(boolean passed) {
    return passed ? Cell.of("pass").as(Cell.Status.GOOD) : Cell.of("FAIL").as(Cell.Status.BAD);
  }

  /** Such as "system gain 84.46 dB meets the requirement ≥ 84 dB; margin +0.46 dB". */
  public static String sentence(Verdict verdict) {
    String name = name(verdict);
    String outcome =
        (verdict.passed() ? " meets" : " misses") + " the requirement " + limit(verdict);
    String where =
        verdict.frequencyHz() > 0
            ? " at " + Wording.frequency(verdict.frequencyHz()) + ", the worst in the band,"
            : "";
    if (verdict.obstacle().isPresent()) {
      String at =
          verdict.frequencyHz() > 0 ? " at " + Wording.frequency(verdict.frequencyHz()) : "";
      String reason =
          verdict.obstacle().get().replaceFirst("^The ", "the ").replaceFirst("\\.$", "");
      return name + " is unknown" + at + ", and so" + outcome + ": " + reason;
    }
    if (verdict.figure() == Figure.HORN_LENGTH && verdict.actual().isEmpty()) {
      return "a horn has no stated length, and so" + outcome;
    }
    return verdict.actual().isPresent()
        ? name
            + " "
            + actual(verdict).text()
            + where
            + outcome
            + "; margin "
            + margin(verdict).text()
        : (verdict.figure().isOfRadar()
                ? "the radar"
                : verdict.figure() == Figure.YIELD ? "the design" : "the pattern")
            + " has no "
            + name
            + ", and so"
            + outcome;
  }

  private static String name(Verdict verdict) {
    return verdict.figure() == Figure.LDR_FLOOR
        ? label(verdict)
        : label(verdict).toLowerCase(Locale.ROOT);
  }

  private static String limit(Verdict verdict) {
    // The isolation's limit is computed, a length may be converted, and the others are typed.
    int decimals =
        verdict.figure() == Figure.ISOLATION
            ? decimals(verdict)
            : verdict.figure() == Figure.HORN_LENGTH ? 3 : 6;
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
    double margin = verdict.margin().orElse(1);
    double needed = margin == 0 ? 0 : Math.ceil(-StrictMath.log10(Math.abs(margin)));
    return Double.isInfinite(needed) ? usual : (int) Math.max(usual, Math.min(6, needed));
  }
}

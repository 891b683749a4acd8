package org.ringarray.report.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.ringarray.charts.Cell;
import org.ringarray.charts.Table;
import org.ringarray.charts.TableColumns;
import org.ringarray.engine.figure.Figure;
import org.ringarray.engine.figure.Verdict;
import org.ringarray.operations.DesignFigures;

/** The figures of several designs, then their requirements, with a column for each design. */
final class SideBySide {
  /** The change is from the first design to the second. */
  private record Row(
      String label,
      Function<DesignFigures, Cell> cell,
      BiFunction<DesignFigures, DesignFigures, Cell> change) {}

  private SideBySide() {}

  static Table of(String title, List<String> names, List<DesignFigures> designs) {
    return columns(title, names, designs).build();
  }

  static Table withChange(String before, String after, List<DesignFigures> both) {
    return columns("Figures", List.of(before, after), both)
        .number("Change", row -> row.change().apply(both.get(0), both.get(1)))
        .build();
  }

  private static TableColumns<Row> columns(
      String title, List<String> names, List<DesignFigures> designs) {
    var table = TableColumns.of(title, rows(designs)).text("Figure", Row::label);
    for (int i = 0; i < designs.size(); i++) {
      DesignFigures design = designs.get(i);
      table.number(names.get(i), row -> row.cell().apply(design));
    }
    FigureCells.basis(designs).forEach(table::note);
    Idealisation.of(designs.stream().map(DesignFigures::antenna)).ifPresent(table::note);
    return table;
  }

  /** What decides comes first. */
  private static List<Row> rows(List<DesignFigures> designs) {
    List<Row> rows = new ArrayList<>();
    if (designs.stream().anyMatch(design -> !design.requirements().isEmpty())) {
      rows.add(new Row("Verdict", FigureCells::verdict, (before, after) -> Cell.EMPTY));
    }
    if (designs.stream().anyMatch(design -> design.requirements().band().isPresent())) {
      rows.add(new Row("Band", SideBySide::band, (before, after) -> Cell.EMPTY));
    }
    for (Figure figure : Figure.withRequirement()) {
      designs.stream()
          .flatMap(
              design ->
                  design.verdicts().stream()
                      .filter(verdict -> verdict.figure() == figure)
                      .map(verdict -> wording(verdict, design)))
          .distinct()
          .map(SideBySide::requirement)
          .forEach(rows::add);
    }
    for (Figure figure : Figure.values()) {
      if (Figure.ofAntenna().contains(figure) || FigureCells.anyHas(figure, designs)) {
        rows.add(
            new Row(
                FigureCells.label(figure, designs),
                design -> FigureCells.among(figure, design, designs),
                (before, after) -> FigureCells.change(figure, before, after)));
      }
    }
    return rows;
  }

  private static Cell band(DesignFigures design) {
    return design
        .requirements()
        .band()
        .map(
            band ->
                Cell.of(
                    Wording.frequency(band.lowHz()) + " to " + Wording.frequency(band.highHz())))
        .orElse(Cell.ABSENT);
  }

  /** The isolation's limit is each radar's own, so designs share its row by their margin. */
  private static String wording(Verdict verdict, DesignFigures design) {
    String limit =
        verdict.figure() == Figure.ISOLATION
            ? "Isolation ≥ required "
                + Cell.signed(design.requirements().limit(Figure.ISOLATION).orElseThrow(), 2, "dB")
                    .text()
            : Verdicts.requirement(verdict);
    return Double.isNaN(verdict.frequencyHz()) ? limit : limit + ", worst in band";
  }

  private static Row requirement(String wording) {
    Function<DesignFigures, Optional<Verdict>> own =
        design ->
            design.verdicts().stream()
                .filter(verdict -> wording(verdict, design).equals(wording))
                .findAny();
    return new Row(
        wording,
        design -> own.apply(design).map(SideBySide::judged).orElse(Cell.ABSENT),
        (before, after) ->
            own.apply(before)
                .flatMap(
                    old ->
                        own.apply(after)
                            .map(now -> FigureCells.change(now.figure(), actual(old), actual(now))))
                .orElse(Cell.EMPTY));
  }

  private static Cell judged(Verdict verdict) {
    Cell outcome = Verdicts.outcome(verdict.passed());
    return new Cell(
        Verdicts.actual(verdict).text() + " " + outcome.text(), actual(verdict), outcome.status());
  }

  private static double actual(Verdict verdict) {
    return verdict.actual().orElse(Double.NaN);
  }
}

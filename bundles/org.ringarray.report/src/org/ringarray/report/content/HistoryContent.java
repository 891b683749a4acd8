package org.ringarray.report.content;

import java.nio.file.Path;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ringarray.charts.Axis;
import org.ringarray.charts.Cell;
import org.ringarray.charts.Range;
import org.ringarray.charts.Series;
import org.ringarray.charts.Table;
import org.ringarray.charts.TableColumns;
import org.ringarray.charts.Tone;
import org.ringarray.charts.XyChart;
import org.ringarray.engine.figure.Figure;
import org.ringarray.engine.figure.Requirements;
import org.ringarray.git.Commit;
import org.ringarray.git.Head;
import org.ringarray.operations.DesignFigures;
import org.ringarray.operations.git.Revision;

/** A design's revisions, newest first, as a table and a chart. */
public final class HistoryContent {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm", Locale.ROOT);
  private static final int MOST_POINTS_WITH_DOTS = 60;
  private static final double LEAST_SPAN_DB = 0.02;

  private HistoryContent() {}

  /** One row for each commit. The revisions are those of the first commits, as far as known. */
  public static Table table(List<Commit> commits, List<Revision> revisions) {
    IntFunction<Optional<Revision>> known =
        i -> i < revisions.size() ? Optional.of(revisions.get(i)) : Optional.empty();
    List<DesignFigures> all = figures(revisions);
    var table =
        TableColumns.of("History", commits.size())
            .number("No.", 0, i -> commits.size() - i)
            .text("Message", i -> commits.get(i).subject())
            .styledText(
                "Verdict", i -> known.apply(i).map(HistoryContent::verdict).orElse(Cell.EMPTY));
    for (Figure figure : shown(revisions)) {
      table.number(
          heading(figure, all),
          i -> known.apply(i).map(revision -> cell(figure, revision, all)).orElse(Cell.EMPTY));
    }
    table
        .text("Date", i -> TIME.format(commits.get(i).date()))
        .text("Author", i -> commits.get(i).author())
        .text("Commit", i -> commits.get(i).shortId())
        .text("Remark", i -> known.apply(i).map(HistoryContent::remark).orElse(""));
    idealisation(revisions).ifPresent(table::note);
    FigureCells.basis(all).forEach(table::note);
    return table
        .note(
            "Gain, peak sidelobe and beamwidth are two-way. The verdict is on each revision's own requirements.")
        .build();
  }

  /** The figures that have a column. */
  public static List<Figure> shown(List<Revision> revisions) {
    return FigureCells.thatMatter(figures(revisions));
  }

  public static Optional<String> idealisation(List<Revision> revisions) {
    return Idealisation.of(figures(revisions).stream().map(DesignFigures::antenna));
  }

  public static List<DesignFigures> figures(List<Revision> revisions) {
    return revisions.stream().flatMap(revision -> revision.figures().stream()).toList();
  }

  /** Such as "branch main". */
  public static String head(Head head) {
    return head.branch()
        .map(name -> "branch " + name)
        .orElseGet(() -> "no branch, detached at " + Commit.shorten(head.commit().orElseThrow()));
  }

  private static String heading(Figure figure, List<DesignFigures> all) {
    List<Double> ranges = FigureCells.ranges(all);
    return switch (figure) {
      case SYSTEM_GAIN -> "Gain";
      case TWO_WAY_SIDELOBE -> "Sidelobe";
      case TWO_WAY_BEAMWIDTH -> "Beam";
      case DETECTION_RANGE -> "Range";
      case LEAST_REFLECTIVITY ->
          "Least Z" + (ranges.size() == 1 ? FigureCells.at(ranges.get(0)) : "");
      default -> figure.label();
    };
  }

  private static Cell cell(Figure figure, Revision revision, List<DesignFigures> all) {
    return revision
        .figures()
        .map(known -> FigureCells.among(figure, known, all))
        .orElse(Cell.ABSENT);
  }

  private static Cell verdict(Revision revision) {
    if (revision.error().isPresent()) {
      return Cell.of("invalid").as(Cell.Status.BAD);
    }
    return revision.figures().map(FigureCells::verdict).orElse(Cell.ABSENT);
  }

  /** Why a revision is invalid, fails, or may not be as it was; "" if all is well. */
  public static String remark(Revision revision) {
    return Stream.of(
            revision.error().stream().map(error -> "line " + error.line() + ": " + error.message()),
            revision.verdicts().stream()
                .filter(verdict -> !verdict.passed())
                .map(Verdicts::sentence),
            revision.outside().stream().map(HistoryContent::outside))
        .flatMap(Function.identity())
        .collect(Collectors.joining("; "));
  }

  public static String outside(Path file) {
    return file + " is outside the repository, and is read as it is today";
  }

  /** Two figures over the numbers of the table's rows, of which there are {@code count}. */
  public static XyChart chart(Figure left, Figure right, int count, List<Revision> revisions) {
    double margin = Math.max(0.5, 0.02 * count);
    Series upper = series(left, Tone.BLUE, count, revisions);
    Series lower = series(right, Tone.ORANGE, count, revisions);
    // Fitted to the whole height, two curves that rise together would lie on each other.
    return XyChart.builder(
            "Figures over the revisions",
            Axis.of("Revision", "", new Range(1 - margin, count + margin)).asCounted(),
            Axis.of(heading(left, List.of()), left.unit(), inHalf(upper, 1)))
        .secondaryY(Axis.of(heading(right, List.of()), right.unit(), inHalf(lower, 0)))
        .add(upper)
        .add(lower.onSecondaryAxis())
        .build();
  }

  /** The range that puts a curve in the lower half of the plot (0), or in the upper (1). */
  private static Range inHalf(Series curve, int half) {
    Range own =
        Range.of(
                DoubleStream.of(curve.y())
                    .flatMap(db -> DoubleStream.of(db - LEAST_SPAN_DB / 2, db + LEAST_SPAN_DB / 2)))
            .padded(0.12);
    return new Range(own.at(-half), own.at(2 - half));
  }

  private static Series series(Figure figure, Tone tone, int count, List<Revision> revisions) {
    int[] numbers = IntStream.rangeClosed(count - revisions.size() + 1, count).toArray();
    // Reflectivities at different ranges make no curve, so only those at the newest are drawn.
    double rangeM =
        FigureCells.ranges(figures(revisions)).stream()
            .findFirst()
            .orElse(Requirements.NONE.reflectivityRangeM());
    return Series.line(
            Verdicts.label(figure, rangeM),
            IntStream.of(numbers).asDoubleStream().toArray(),
            IntStream.of(numbers)
                .mapToDouble(number -> value(figure, revisions.get(count - number), rangeM))
                .toArray(),
            tone)
        .withStyle(
            count <= MOST_POINTS_WITH_DOTS ? Series.Style.LINE_AND_POINTS : Series.Style.LINE);
  }

  private static double value(Figure figure, Revision revision, double rangeM) {
    return revision
        .figures()
        .filter(
            known ->
                figure != Figure.LEAST_REFLECTIVITY || Double.compare(known.rangeM(), rangeM) == 0)
        .map(known -> known.value(figure))
        .orElse(Double.NaN);
  }
}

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
import org.ringarray.engine.radar.RadarFigures;
import org.ringarray.git.Commit;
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
    var table =
        TableColumns.of("History", commits.size())
            .number("No.", 0, i -> commits.size() - i)
            .text("Message", i -> commits.get(i).subject())
            .number("Gain", i -> cell(Figure.SYSTEM_GAIN, known.apply(i)))
            .number("Sidelobe", i -> cell(Figure.TWO_WAY_SIDELOBE, known.apply(i)))
            .number("Beam", i -> cell(Figure.TWO_WAY_BEAMWIDTH, known.apply(i)))
            .styledText(
                "Verdict", i -> known.apply(i).map(HistoryContent::verdict).orElse(Cell.EMPTY))
            .text("Date", i -> TIME.format(commits.get(i).date()))
            .text("Author", i -> commits.get(i).author())
            .text("Commit", i -> commits.get(i).shortId())
            .text("Remark", i -> known.apply(i).map(HistoryContent::remark).orElse(""));
    Idealisation.of(revisions.stream().flatMap(it -> it.figures().stream())).ifPresent(table::note);
    return table
        .note(
            "Gain, peak sidelobe and beamwidth are two-way. The verdict is on each revision's own requirements.")
        .build();
  }

  private static Cell cell(Figure figure, Optional<Revision> revision) {
    return revision.map(known -> FigureCells.of(figure, value(figure, known))).orElse(Cell.EMPTY);
  }

  private static Cell verdict(Revision revision) {
    if (revision.error().isPresent()) {
      return Cell.of("invalid").as(Cell.Status.BAD);
    }
    return revision.meetsRequirements().map(Verdicts::outcome).orElse(Cell.ABSENT);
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

  /** Gain and sidelobe over the numbers of the table's rows, of which there are {@code count}. */
  public static XyChart chart(int count, List<Revision> revisions) {
    double margin = Math.max(0.5, 0.02 * count);
    Series gain = series(Figure.SYSTEM_GAIN, Tone.BLUE, count, revisions);
    Series sidelobe = series(Figure.TWO_WAY_SIDELOBE, Tone.ORANGE, count, revisions);
    // Fitted to the whole height, two curves that rise together would lie on each other.
    return XyChart.builder(
            "Gain and sidelobe over the revisions",
            Axis.of("Revision", "", new Range(1 - margin, count + margin)).asCounted(),
            Axis.of("Gain", "dB", inHalf(gain, 1)))
        .secondaryY(Axis.of("Sidelobe", "dB", inHalf(sidelobe, 0)))
        .add(gain)
        .add(sidelobe.onSecondaryAxis())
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
    return Series.line(
            figure.label(),
            IntStream.of(numbers).asDoubleStream().toArray(),
            IntStream.of(numbers)
                .mapToDouble(number -> value(figure, revisions.get(count - number)))
                .toArray(),
            tone)
        .withStyle(
            count <= MOST_POINTS_WITH_DOTS ? Series.Style.LINE_AND_POINTS : Series.Style.LINE);
  }

  private static double value(Figure figure, Revision revision) {
    return revision.figures().map(known -> figure.of(known, RadarFigures.NONE)).orElse(Double.NaN);
  }
}

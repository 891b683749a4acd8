package org.ringarray.ui.views.study;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.ringarray.charts.Mark;
import org.ringarray.charts.Series;
import org.ringarray.charts.Table;
import org.ringarray.charts.Tone;
import org.ringarray.charts.XyChart;
import org.ringarray.engine.aperture.ImportedAperture;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Ring;
import org.ringarray.metal.MetalAperture;
import org.ringarray.metal.shape.Metal;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.change.AntennaEdits;
import org.ringarray.model.design.Design;
import org.ringarray.operations.study.StudySetup;
import org.ringarray.report.study.StudyChanges;
import org.ringarray.studies.Candidate;
import org.ringarray.ui.plot.Probe;
import org.ringarray.ui.views.frame.Content;

/**
 * What a study found.
 *
 * @param designs a table with one row for each of the offers
 * @param rowOfPoint the row that belongs to a point of the content's chart
 * @param warning says what was not achieved, or what applying would change; may be empty
 */
record Outcome(
    Content content,
    Optional<Table> designs,
    List<Offer> offers,
    ToIntFunction<Probe.Sample> rowOfPoint,
    String warning) {

  /**
   * A design that the user can take over.
   *
   * @param label names the step for Undo
   * @param fits whether the change still makes sense in a design that has been edited since
   * @param changes what it does to a design that the user might not expect
   */
  record Offer(
      String label,
      Consumer<AntennaSystem> change,
      Predicate<Design> fits,
      Function<Design, List<String>> changes) {

    /** The design also comes to state the band and the limits that the study was given. */
    static Offer of(String label, Candidate result, StudySetup setup) {
      Antenna antenna = result.antenna();
      return new Offer(
          label,
          system -> {
            AntennaEdits.apply(antenna, system);
            setup.state(system);
          },
          design ->
              design.antenna().map(Offer::imports).orElse(List.of()).containsAll(imports(antenna)),
          design -> StudyChanges.of(design, List.of(result)));
    }

    /** What only a linked file can describe. */
    private static List<Object> imports(Antenna antenna) {
      return Stream.concat(
              Stream.of(antenna.receiver()), antenna.transmitters().stream().map(Ring::element))
          .<Object>flatMap(
              aperture ->
                  aperture instanceof ImportedAperture it
                      ? Stream.of(it.samples())
                      : aperture instanceof MetalAperture it && it.shape() instanceof Metal table
                          ? Stream.of(table)
                          : Stream.empty())
          .toList();
    }
  }

  /** Something to look at, with no design to take over. */
  static Outcome of(Content content) {
    return new Outcome(content, Optional.empty(), List.of(), point -> -1, "");
  }

  static Outcome of(Content content, Table designs, List<Offer> offers) {
    return new Outcome(content, Optional.of(designs), offers, point -> -1, "");
  }

  /** The chart, if there is one, with a mark on the row's point. */
  Optional<XyChart> chartMarking(int row) {
    if (content.chart().orElse(null) instanceof XyChart chart) {
      for (int s = 0; s < chart.series().size(); s++) {
        Series series = chart.series().get(s);
        for (int i = 0; i < series.x().length; i++) {
          if (rowOfPoint.applyAsInt(new Probe.Sample(s, i)) == row
              && !Double.isNaN(series.y()[i])) {
            Mark chosen = new Mark.Point(series.x()[i], series.y()[i], "Chosen", Tone.ORANGE);
            return Optional.of(chart.toBuilder().add(chosen).build());
          }
        }
      }
      return Optional.of(chart);
    }
    return Optional.empty();
  }

  Outcome withPoints(ToIntFunction<Probe.Sample> rows) {
    return new Outcome(content, designs, offers, rows, warning);
  }

  Outcome withWarning(String sentence) {
    return new Outcome(content, designs, offers, rowOfPoint, sentence);
  }
}

package org.ringarray.report.content;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.ringarray.charts.Axis;
import org.ringarray.charts.Cell;
import org.ringarray.charts.Mark;
import org.ringarray.charts.Range;
import org.ringarray.charts.Series;
import org.ringarray.charts.Table;
import org.ringarray.charts.TableColumns;
import org.ringarray.charts.Tone;
import org.ringarray.charts.XyChart;
import org.ringarray.engine.figure.Figure;
import org.ringarray.engine.figure.Verdict;
import org.ringarray.engine.geometry.Element;
import org.ringarray.engine.radar.Isolation;
import org.ringarray.engine.radar.Leakage;
import org.ringarray.engine.radar.RadarBudget;
import org.ringarray.engine.radar.RadarParameters;

/** The isolation that a radar needs and has, and what its S-parameters give across their band. */
public final class IsolationContent {
  private static final Cell UNKNOWN = Cell.of("not known").as(Cell.Status.MUTED);

  private IsolationContent() {}

  public static Table table(RadarBudget budget) {
    RadarParameters radar = budget.parameters();
    Isolation isolation = budget.isolation();
    Verdict enough = Verdict.of(isolation, 0);
    Table.Builder table =
        Table.builder("Isolation")
            .text("")
            .number("")
            .row("Transmitter noise", cell(radar.transmitterNoiseDbc(), "dBc/Hz"))
            .row("Needed, to lose no more than 1 dB", cell(isolation.requiredDb(), "dB"))
            .row(
                radar.coupling().isPresent() ? "From the S-parameters" : "As stated",
                cell(isolation.achievedDb(), "dB"))
            .row("Margin", enough.margin().isPresent() ? Verdicts.margin(enough) : UNKNOWN)
            .row("Power leaked into the receiver", cell(isolation.leakedPowerDbm(), "dBm"))
            .row(Figure.DESENSITISATION.label(), desensitisation(isolation));
    budget.leakage().ifPresent(own -> addCoupling(own, budget.leakageAcrossBand(), table));
    if (isolation.desensitisationDb().isEmpty()) {
      table.note(
          "The budget leaves out the transmitter's leaked noise, which may well limit a continuous-wave radar. Give the radar its transmitterNoise, and its isolation or a couplingFile.");
    }
    return table.build();
  }

  private static void addCoupling(Leakage own, List<Leakage> band, Table.Builder table) {
    table.row(
        Figure.ACTIVE_REFLECTION.label() + ", " + element(own),
        FigureCells.of(Figure.ACTIVE_REFLECTION, own.reflectionDb()));
    if (band.size() > 1) {
      Leakage least = Collections.min(band, Comparator.comparingDouble(Leakage::isolationDb));
      Leakage worst = Collections.max(band, Comparator.comparingDouble(Leakage::reflectionDb));
      table
          .row(
              "Least isolation, at " + Wording.frequency(least.frequencyHz()),
              FigureCells.of(Figure.ISOLATION, least.isolationDb()))
          .row(
              "Worst reflection, at " + Wording.frequency(worst.frequencyHz()),
              FigureCells.of(Figure.ACTIVE_REFLECTION, worst.reflectionDb()))
          .note(
              "The last two are over the file's band, "
                  + Wording.frequency(band.get(0).frequencyHz())
                  + " to "
                  + Wording.frequency(band.get(band.size() - 1).frequencyHz())
                  + ".");
    }
    table.note(
        "Perfect feeds can cancel their leakage. The tolerance run shows what feed errors leave of that.");
  }

  private static String element(Leakage leakage) {
    Element element = leakage.element();
    return element.ring() == Element.CENTRE
        ? "centre horn"
        : "ring " + (element.ring() + 1) + " element " + element.index();
  }

  static Cell desensitisation(Isolation isolation) {
    return cell(isolation.desensitisationDb(), "dB");
  }

  private static Cell cell(OptionalDouble level, String unit) {
    return level.isPresent() ? Cell.of(level.getAsDouble(), 2, unit) : UNKNOWN;
  }

  /** One row for each frequency of the S-parameters. */
  public static Table bandTable(RadarBudget budget) {
    return TableColumns.of("Across the band", budget.leakageAcrossBand())
        .number("Frequency (GHz)", leakage -> Cell.exact(leakage.frequencyHz() / 1e9))
        .number(FigureCells.title(Figure.ISOLATION), 2, Leakage::isolationDb)
        .number(FigureCells.title(Figure.ACTIVE_REFLECTION), 2, Leakage::reflectionDb)
        .text("Element", IsolationContent::element)
        .build();
  }

  /** Empty without S-parameters. */
  public static Optional<XyChart> acrossBand(RadarBudget budget) {
    return budget.leakage().map(own -> chart(own, budget.leakageAcrossBand(), budget.isolation()));
  }

  private static XyChart chart(Leakage own, List<Leakage> band, Isolation isolation) {
    double[] x = band.stream().mapToDouble(leakage -> leakage.frequencyHz() / 1e9).toArray();
    double[] y = band.stream().mapToDouble(Leakage::isolationDb).toArray();
    Range levels =
        Range.of(DoubleStream.concat(Arrays.stream(y), isolation.requiredDb().stream()))
            .padded(0.1);
    Series.Style style = band.size() > 25 ? Series.Style.LINE : Series.Style.LINE_AND_POINTS;
    XyChart.Builder chart =
        XyChart.builder(
                "Isolation and active reflection across the band",
                Axis.of("Frequency", "GHz"),
                FigureCells.axis(Figure.ISOLATION).withRange(levels))
            .secondaryY(Axis.of("Active reflection", "dB"))
            .add(Series.line(Figure.ISOLATION.label(), x, y, Tone.BLUE).withStyle(style))
            .add(
                Series.line(
                        Figure.ACTIVE_REFLECTION.label(),
                        x,
                        band.stream().mapToDouble(Leakage::reflectionDb).toArray(),
                        Tone.ORANGE)
                    .withStyle(style)
                    .onSecondaryAxis())
            .add(new Mark.Position(own.frequencyHz() / 1e9, "This design", Tone.GREY));
    isolation
        .requiredDb()
        .ifPresent(level -> chart.add(new Mark.Level(level, "Isolation needed", Tone.RED)));
    return chart.build();
  }
}

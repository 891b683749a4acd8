package org.ringarray.report.content;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ringarray.base.Monitor;
import org.ringarray.charts.Axis;
import org.ringarray.charts.Band;
import org.ringarray.charts.Cell;
import org.ringarray.charts.Mark;
import org.ringarray.charts.Numbers;
import org.ringarray.charts.Range;
import org.ringarray.charts.Series;
import org.ringarray.charts.Table;
import org.ringarray.charts.TableColumns;
import org.ringarray.charts.Tone;
import org.ringarray.charts.XyChart;
import org.ringarray.engine.analysis.PatternFigures;
import org.ringarray.engine.figure.Figure;
import org.ringarray.engine.figure.Requirements;
import org.ringarray.engine.figure.Verdict;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Element;
import org.ringarray.engine.math.Decibels;
import org.ringarray.engine.pattern.Cut;
import org.ringarray.engine.pattern.Side;
import org.ringarray.engine.radar.Isolation;
import org.ringarray.engine.radar.RadarBudget;
import org.ringarray.engine.radar.RadarParameters;
import org.ringarray.engine.tolerance.MonteCarlo;
import org.ringarray.engine.tolerance.Outage;
import org.ringarray.engine.tolerance.PatternBand;
import org.ringarray.engine.tolerance.Scatter;
import org.ringarray.engine.tolerance.Spread;
import org.ringarray.engine.tolerance.Tolerances;
import org.ringarray.engine.tolerance.WorstOutages;

/** Tolerance trials and worst failures as tables and charts. */
public final class ToleranceContent {

  /** The percentiles that tables list. */
  public static final List<Integer> PERCENTILES = List.of(5, 50, 90, 95, 99);

  private static final int DISTRIBUTION_POINTS = 201;

  private ToleranceContent() {}

  /** The errors, what they do, and the yield if there are requirements. */
  public static List<Table> tables(MonteCarlo trials, Requirements requirements) {
    Table errors = inputs(trials.tolerances(), trials.nominal().antenna());
    return requirements.isEmpty()
        ? List.of(errors, percentiles(trials))
        : List.of(errors, percentiles(trials), yields(trials, requirements));
  }

  private static Table inputs(Tolerances tolerances, Antenna antenna) {
    return Table.builder("Errors of each transmit element")
        .text("", "")
        .row("Amplitude", Numbers.trimmed(tolerances.amplitudeDb(), 3) + " dB")
        .row("Phase", Wording.degrees(tolerances.phaseDeg()))
        .row("Position, in x and in y", Wording.length(tolerances.position(), antenna))
        .row("Height", Wording.length(tolerances.height(), antenna))
        .row(
            "Chance of a dead amplifier",
            Numbers.trimmed(100 * tolerances.failureProbability(), 4) + " %")
        .note("The errors are independent and Gaussian, and given as standard deviations.")
        .build();
  }

  public static Table percentiles(MonteCarlo trials) {
    Optional<RadarParameters> radar = trials.radar().map(RadarBudget::parameters);
    Map<Scatter, Spread> spreads = new EnumMap<>(Scatter.class);
    Stream.of(Scatter.values())
        .filter(scatter -> scatter.appliesTo(radar))
        .forEach(scatter -> spreads.put(scatter, scatter.of(trials)));
    String title =
        "Percentiles of "
            + Wording.count(trials.trials().size(), "trial")
            + ", seed "
            + trials.seed();
    var table =
        TableColumns.of(title, List.copyOf(spreads.keySet()))
            .text("Figure", it -> axis(it).title())
            .number("No errors", it -> cell(it, perfect(it, trials)));
    for (int percent : PERCENTILES) {
      table.number(percent + " %", it -> cell(it, spreads.get(it).percentile(percent)));
    }
    table.number("Worst", it -> cell(it, spreads.get(it).percentile(it.worstPercent())));
    if (trials.hasCoupling()) {
      table.note(
          "For the isolation, the low percentiles are the bad ones. It follows the errors of the feeds; displaced elements keep their S-parameters.");
    }
    return table
        .note(
            "The mean gain in the direction of the perfect beam is "
                + Numbers.fixed(trials.meanGainLossDb(), 3)
                + " dB lower than without errors.")
        .build();
  }

  private static OptionalDouble perfect(Scatter scatter, MonteCarlo trials) {
    return switch (scatter) {
      case SIDELOBE -> trials.nominal().twoWay().peakSidelobeDb();
      case BEAMWIDTH -> trials.nominal().twoWay().beamwidthDeg();
      case ISOLATION -> isolation(trials).achievedDb();
      case DESENSITISATION -> isolation(trials).desensitisationDb();
      default -> OptionalDouble.of(0);
    };
  }

  private static Isolation isolation(MonteCarlo trials) {
    return trials.radar().map(RadarBudget::isolation).orElse(Isolation.UNKNOWN);
  }

  /** The share of the trials that meet each requirement, and all of them. */
  public static Table yields(MonteCarlo trials, Requirements requirements) {
    Table.Builder table =
        Table.builder("Yield").text("Requirement").number("Trials that meet it (%)");
    List<Verdict> verdicts =
        requirements.verdicts(trials.nominal().figures(), trials.radar(), Monitor.NONE);
    for (Verdict verdict : verdicts) {
      table.row(
          Verdicts.requirement(verdict),
          Cell.of(100 * trials.yieldAgainst(requirements.only(verdict.figure())), 1));
    }
    if (verdicts.isEmpty()) {
      table.note("The design states no requirements.");
    } else if (verdicts.size() > 1) {
      table.row("All together", Cell.of(100 * trials.yieldAgainst(requirements), 1));
    }
    return table.build();
  }

  /**
   * @param cases the worst for one dead amplifier, then for two
   */
  public static Table worstFailures(List<WorstOutages> cases) {
    var table =
        TableColumns.of("Worst case of dead amplifiers", WorstOutages.FIGURES)
            .text("Figure", it -> axis(it).title());
    for (WorstOutages outages : cases) {
      table
          .number(
              outages.deadCount() == 1 ? "One dead" : "Two dead",
              it -> cell(it, it.of(outages.worst().get(it).trial())))
          .styledText("Which", it -> names(outages.worst().get(it)));
    }
    table.note(
        "Elements are named ring/index. Each row shows the case that is worst for its figure.");
    if (!cases.stream().allMatch(WorstOutages::exhaustive)) {
      table.note("The array has too many cases to try them all: these are the worst of a sample.");
    }
    return table.build();
  }

  private static Cell names(Outage failure) {
    String dead =
        failure.dead().stream()
            .map(e -> e.ring() == Element.CENTRE ? "centre" : (e.ring() + 1) + "/" + e.index())
            .collect(Collectors.joining(" and "));
    return Cell.of(dead).as(Cell.Status.MUTED);
  }

  /** The transmit or the two-way pattern, with the band in which nine trials of ten lie. */
  public static XyChart band(MonteCarlo trials, Side side, Requirements requirements) {
    PatternBand band = side == Side.TWO_WAY ? trials.twoWayBand() : trials.transmitBand();
    PatternFigures perfect = trials.nominal().figures(side);
    Function<Cut, double[]> relative =
        cut -> Arrays.stream(cut.gainDb()).map(gain -> gain - perfect.gainDb()).toArray();
    double[] theta = band.nominal().thetaDeg();
    Curve curve = Curve.of(side);
    XyChart.Builder chart =
        XyChart.builder(
                curve.label()
                    + " pattern with errors, in the plane φ = "
                    + Wording.degrees(band.nominal().phiDeg()),
                CutCharts.thetaAxis(null),
                Axis.of(
                    "Level relative to the perfect peak",
                    "dB",
                    CutCharts.relativeLevels(perfect.peakSidelobeDb().orElse(-20))))
            .add(
                new Band(
                    "5 % to 95 % of the trials",
                    theta, relative.apply(band.low()), relative.apply(band.high()), curve.tone()))
            .add(
                Series.line("No errors", theta, relative.apply(band.nominal()), Tone.GREY).dashed())
            .add(Series.line("Median", theta, relative.apply(band.median()), curve.tone()));
    if (side == Side.TWO_WAY) {
      requirements
          .limit(Figure.TWO_WAY_SIDELOBE)
          .ifPresent(limit -> chart.add(new Mark.Level(limit, "Sidelobe limit", Tone.RED)));
    }
    return chart.build();
  }

  /** The share of the trials that stay below each value of a figure. */
  public static XyChart distribution(
      MonteCarlo trials, Scatter scatter, Requirements requirements) {
    Spread spread = scatter.of(trials);
    double[] percent = new Range(0, 100).steps(DISTRIBUTION_POINTS);
    double[] values =
        Arrays.stream(percent).map(p -> spread.percentile(p).orElse(Double.NaN)).toArray();
    OptionalDouble limit =
        switch (scatter) {
          case GAIN_LOSS ->
              requirements.limit(Figure.SYSTEM_GAIN).stream()
                  .map(least -> trials.nominal().twoWay().gainDb() - least)
                  .findAny();
          case SIDELOBE -> requirements.limit(Figure.TWO_WAY_SIDELOBE);
          case BEAMWIDTH -> requirements.limit(Figure.TWO_WAY_BEAMWIDTH);
          case ISOLATION ->
              requirements.limit(Figure.ISOLATION).stream()
                  .map(margin -> Verdict.of(isolation(trials), margin).limit())
                  .filter(Double::isFinite)
                  .findAny();
          default -> OptionalDouble.empty();
        };
    Range shown = Range.of(DoubleStream.concat(Arrays.stream(values), limit.stream())).padded(0.04);
    XyChart.Builder chart =
        XyChart.builder(
                scatter.label() + " over the trials",
                axis(scatter).withRange(shown),
                Axis.of("Trials at or below", "%", new Range(0, 104)))
            .add(Series.line("", values, percent, Tone.BLUE));
    limit.ifPresent(value -> chart.add(new Mark.Position(value, "Requirement", Tone.RED)));
    return chart.build();
  }

  private static Axis axis(Scatter scatter) {
    return Axis.of(scatter.label(), scatter.unit());
  }

  private static Cell cell(Scatter scatter, OptionalDouble figure) {
    double value = figure.orElse(Double.NaN);
    // The engine gives this loss to a trial in which every amplifier is dead.
    return value >= -Decibels.FLOOR && scatter != Scatter.ISOLATION
        ? Cell.of("all")
        : Cell.of(value, scatter.decimals());
  }
}

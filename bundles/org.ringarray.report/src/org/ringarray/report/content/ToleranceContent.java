package org.ringarray.report.content;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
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
import org.ringarray.engine.tolerance.ErrorRanking;
import org.ringarray.engine.tolerance.ErrorSource;
import org.ringarray.engine.tolerance.MonteCarlo;
import org.ringarray.engine.tolerance.Outage;
import org.ringarray.engine.tolerance.PatternBand;
import org.ringarray.engine.tolerance.Scatter;
import org.ringarray.engine.tolerance.Spread;
import org.ringarray.engine.tolerance.Tolerances;
import org.ringarray.engine.tolerance.WorstOutages;
import org.ringarray.engine.tolerance.Yield;

/** Tolerance trials and worst failures as tables and charts. */
public final class ToleranceContent {

  /** The percentiles that tables list. */
  public static final List<Integer> PERCENTILES = List.of(5, 50, 90, 95, 99);

  private static final int DISTRIBUTION_POINTS = 201;

  private ToleranceContent() {}

  /** The errors, what they do, and the yield if there are requirements. */
  public static List<Table> tables(MonteCarlo trials, Requirements requirements, Monitor monitor) {
    Table errors = inputs(trials.tolerances(), trials.nominal().antenna());
    return requirements.withoutYield().isEmpty()
        ? List.of(errors, percentiles(trials))
        : List.of(
            errors,
            percentiles(trials),
            yields(trials, requirements, monitor),
            ranking(trials, requirements, monitor));
  }

  private static Table inputs(Tolerances tolerances, Antenna antenna) {
    var table = Table.builder("Errors").text("", "");
    for (ErrorSource source : ErrorSource.values()) {
      if (source.actsOn(antenna)) {
        table.row(source.label(), size(source, tolerances, antenna));
      }
    }
    return table
        .row(
            "Correlation length on the dish",
            Wording.length(tolerances.correlationLengthFor(antenna), antenna))
        .note(
            "The errors are Gaussian, and given as standard deviations. Each element has its own, with a position in x and in y. Those of the dish vary across it, with the correlation of Ruze (1966)."
                + (tolerances.correlationLength().isEmpty()
                    ? " No correlation length is stated, so it is a fifth of the dish's radius."
                    : ""))
        .build();
  }

  private static String size(ErrorSource source, Tolerances tolerances, Antenna antenna) {
    double size = source.size(tolerances, antenna);
    return switch (source) {
      case AMPLITUDE, RECEIVER_AMPLITUDE -> Numbers.trimmed(size, 3) + " dB";
      case PHASE, RECEIVER_PHASE -> Wording.degrees(size);
      case POSITION, HEIGHT, SURFACE, FEED_POSITION, SUBREFLECTOR_POSITION, WALL ->
          Wording.length(size, antenna);
      case FAILURES -> Numbers.trimmed(100 * size, 4) + " %";
    };
  }

  public static Table percentiles(MonteCarlo trials) {

    Map<Scatter, Spread> spreads = new EnumMap<>(Scatter.class);
    Stream.of(Scatter.values())
        .filter(trials::varies)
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
    if (trials.nominal().antenna().receiver().losses().surfaceRms() > 0) {
      table.note(
          "The figures without errors already hold the mean loss of the dish's surface, so a trial can do better.");
    }
    if (ErrorSource.anyOfMetal(trials.tolerances(), trials.nominal().antenna())) {
      table.note(
          "The errors of metal are interpolated between a few wave solutions."
              + (trials.varies(Scatter.RETURN_LOSS)
                  ? " For the return loss, the low percentiles are the bad ones."
                  : ""));
    }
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
      case CROSS_POLAR -> OptionalDouble.of(trials.nominal().wave().crossPolarDb());
      case RETURN_LOSS -> OptionalDouble.of(trials.nominal().wave().returnLossDb());
      default -> OptionalDouble.of(0);
    };
  }

  private static Isolation isolation(MonteCarlo trials) {
    return trials.radar().map(RadarBudget::isolation).orElse(Isolation.UNKNOWN);
  }

  /** The share of the trials that meet each requirement, and all of them. */
  public static Table yields(MonteCarlo trials, Requirements requirements, Monitor monitor) {
    Table.Builder table =
        Table.builder("Yield")
            .text("Requirement")
            .number("Trials that meet it (%)")
            .number("95 % confidence (%)");
    List<Verdict> verdicts =
        requirements.verdicts(trials.nominal().figures(), trials.radar(), monitor);
    if (verdicts.isEmpty()) {
      return table.note("The design states no requirement that a trial could miss.").build();
    }
    Monitor quiet = monitor::isCancelled;
    Yield total = trials.batch().yieldAgainst(requirements, quiet);
    for (Verdict verdict : verdicts) {
      monitor.progress((verdicts.indexOf(verdict) + 1.0) / (verdicts.size() + 1));
      addYield(
          table,
          Verdicts.requirement(verdict),
          total.share() == 1
              ? total
              : trials.batch().yieldAgainst(requirements.only(verdict.figure()), quiet));
    }
    if (verdicts.size() > 1) {
      addYield(table, "All together", total);
    }
    requirements
        .limit(Figure.YIELD)
        .ifPresent(
            least ->
                table.note(
                    "The least yield is "
                        + Numbers.trimmed(least, 3)
                        + " %."
                        + (100 * total.low() < least && least < 100 * total.high()
                            ? " That is within the confidence interval: more trials would settle it."
                            : "")));
    if (ErrorSource.anyOfMetal(trials.tolerances(), trials.nominal().antenna())) {
      if (requirements.limit(Figure.LDR_FLOOR).isPresent()) {
        table.note("Every trial has the perfect antenna's LDR floor.");
      }
    } else if (requirements.limits().keySet().stream()
        .anyMatch(it -> it.isNominal() && it != Figure.HORN_LENGTH)) {
      table.note(
          "Every trial has the perfect antenna's cross-polar level, return loss and LDR floor.");
    }
    if (requirements.band().isPresent()) {
      table.note(
          "A trial must pass across the whole band. The percentiles are those of the centre frequency.");
    }
    return table.build();
  }

  private static void addYield(Table.Builder table, String name, Yield counted) {
    table.row(
        name,
        percent(counted.share()),
        counted.trials() == 1
            ? Cell.ABSENT
            : Cell.of(percent(counted.low()).text() + " to " + percent(counted.high()).text()));
  }

  private static Cell percent(double share) {
    return Cell.of(100 * share, 1);
  }

  /** The errors by the yield that each costs. */
  public static Table ranking(MonteCarlo trials, Requirements requirements, Monitor monitor) {
    ErrorRanking yields = trials.ranking(requirements, monitor);
    var table =
        TableColumns.of("Errors by the yield that they cost", yields.costs())
            .text("Error", it -> it.source().label())
            .text("Size", it -> size(it.source(), trials.tolerances(), trials.nominal().antenna()))
            .number("Cost (points)", it -> percent(it.share()))
            .number("Yield without it (%)", it -> percent(it.without().share()))
            .number("Margin used (%)", it -> percent(it.marginUsed()))
            .note(
                "The cost is what the same trials gain without that error. Equal costs are ranked by the margin used: the rms share of a requirement's margin that the error takes on its own.");
    if (yields.ranked().trials() < yields.total().trials()) {
      table.note(
          "The costs rest on the first "
              + Wording.count(yields.ranked().trials(), "trial")
              + ", whose yield is "
              + percent(yields.ranked().share()).text()
              + " %.");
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
          case CROSS_POLAR -> requirements.limit(Figure.CROSS_POLAR);
          case RETURN_LOSS -> requirements.limit(Figure.RETURN_LOSS);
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
    return value >= -Decibels.FLOOR && scatter.worstPercent() > 0
        ? Cell.of("all")
        : Cell.of(value, scatter.decimals());
  }
}

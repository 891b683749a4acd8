package org.ringarray.operations;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.ringarray.base.Monitor;
import org.ringarray.base.Parallel;
import org.ringarray.base.RequestException;
import org.ringarray.base.UserException;
import org.ringarray.engine.analysis.Analyses;
import org.ringarray.engine.analysis.Analysis;
import org.ringarray.engine.figure.Figure;
import org.ringarray.engine.figure.Requirements;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.radar.RadarBudget;
import org.ringarray.engine.radar.RadarFigures;
import org.ringarray.engine.tolerance.Batch;
import org.ringarray.engine.tolerance.Yield;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.change.AntennaEdits;
import org.ringarray.model.design.Design;
import org.ringarray.model.parameter.Parameter;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.model.resolve.Resolution;
import org.ringarray.model.validation.Finding;

/**
 * Asks for the figures of a design as one parameter runs through a range: one curve, or one for
 * each value of a second parameter. Automatic counts and radii follow, and a frequency keeps the
 * metal fixed.
 */
public record SweepRequest(Design design, SweepAxis axis, Optional<SweepAxis> family) {
  public static final int MOST_POINTS = 10_000;

  /** Beyond this a retuned length could overflow, and the frequency is an error anyway. */
  private static final double MOST_DECADES = 100;

  public SweepRequest {
    if (family.isPresent() && family.get().parameter().id().equals(axis.parameter().id())) {
      throw new RequestException("the family needs another parameter than the sweep");
    }
    requireWithinLimit(
        (long) axis.values().size() * family.map(members -> members.values().size()).orElse(1));
  }

  /** Asks for one curve. */
  public SweepRequest(Design design, SweepAxis axis) {
    this(design, axis, Optional.empty());
  }

  /** Runs the sweep on all cores, for the antenna's figures alone. */
  public SweepResult run(Monitor monitor) {
    return run(false, monitor);
  }

  /**
   * With the radar's figures and the yield only if they are among these.
   *
   * @throws RequestException if the design lacks what a yield needs
   */
  public SweepResult runFor(List<Figure> figures, Monitor monitor) {
    boolean withRadar = figures.stream().anyMatch(Figure::isOfRadar);
    if (!figures.contains(Figure.YIELD)) {
      return run(withRadar, monitor);
    }
    if (design.requirements().withoutYield().isEmpty()) {
      throw new RequestException(
          "a yield needs something to meet; add a requirement to the design, such as maxSidelobe");
    }
    if (design.tolerances().isEmpty() && !variesTolerance()) {
      throw new RequestException(
          "a yield needs errors; add <tolerances> to the design, or vary one, such as tolerances.phase");
    }
    List<SweepResult.Point> points = new ArrayList<>(run(withRadar, monitor::isCancelled).points());
    for (int i = 0; i < points.size(); i++) {
      if (points.get(i).figures().isPresent()) {
        points.set(i, points.get(i).with(yieldAt(i, monitor::isCancelled)));
      }
      monitor.progress((i + 1.0) / points.size());
    }
    return new SweepResult(this, List.copyOf(points));
  }

  public boolean variesTolerance() {
    return parameters().stream().anyMatch(Parameter::isTolerance);
  }

  /** Across the band, or where the frequency is varied, at that one alone. */
  private Optional<Yield> yieldAt(int index, Monitor monitor) {
    Map<Parameter, Quantity> values = valuesAt(index);
    Optional<Double> hz =
        values.keySet().stream()
            .filter(Parameter::isFrequency)
            .findAny()
            .map(frequency -> values.get(frequency).value());
    values.keySet().removeIf(Parameter::isFrequency);
    AntennaSystem system = design.model();
    apply(values, system);
    Design varied = Design.of(system);
    if (varied.antenna().isEmpty() || varied.tolerances().isEmpty()) {
      return Optional.empty();
    }
    Batch batch = ToleranceRequest.of(varied).batch();
    Requirements needs = varied.requirements();
    return Optional.of(
        hz.isPresent()
            ? batch.yieldAt(List.of(hz.get()), needs, monitor)
            : batch.yieldAgainst(needs, monitor));
  }

  /** The parameters that are varied. */
  public Set<Parameter> parameters() {
    return valuesAt(0).keySet();
  }

  private SweepResult run(boolean withRadar, Monitor monitor) {
    int curves = family.map(members -> members.values().size()).orElse(1);
    return new SweepResult(
        this,
        Parallel.map(
            curves * axis.values().size(),
            index -> point(index, withRadar, monitor::isCancelled),
            monitor));
  }

  /** Makes a model of the swept design into that of the point with this index. */
  public void applyTo(AntennaSystem system, int index) {
    apply(valuesAt(index), system);
  }

  /** Whether a design, perhaps edited since, still has the parameters that are varied. */
  public boolean fits(Design other) {
    return Parameter.allOf(other).containsAll(parameters());
  }

  private Map<Parameter, Quantity> valuesAt(int index) {
    int length = axis.values().size();
    Map<Parameter, Quantity> values = new LinkedHashMap<>();
    family.ifPresent(
        members -> values.put(members.parameter(), members.values().get(index / length)));
    values.put(axis.parameter(), axis.values().get(index % length));
    return values;
  }

  /** Returns the antenna at another frequency, whose imported patterns a model cannot describe. */
  private static Optional<Antenna> apply(Map<Parameter, Quantity> values, AntennaSystem system) {
    Quantity frequency = null;
    for (var value : values.entrySet()) {
      if (value.getKey().isFrequency()) {
        frequency = value.getValue();
      } else {
        value.getKey().set(system, value.getValue());
      }
    }
    if (frequency == null) {
      return Optional.empty();
    }
    double hz = frequency.value();
    Optional<Antenna> retuned =
        new Resolution(system)
            .antenna()
            .filter(own -> Math.abs(StrictMath.log10(hz / own.frequencyHz())) < MOST_DECADES)
            .map(own -> own.atFrequency(hz));
    system.setFrequency(frequency);
    retuned.ifPresent(antenna -> AntennaEdits.apply(antenna, system));
    return retuned;
  }

  private SweepResult.Point point(int index, boolean withRadar, Monitor monitor) {
    AntennaSystem system = design.model();
    Optional<Antenna> retuned = apply(valuesAt(index), system);
    Design varied = Design.of(system);
    Optional<Antenna> antenna = varied.antenna().map(retuned::orElse);
    try {
      Optional<Analysis> analysis =
          antenna.map(a -> antennaIsOwn(a) ? Analyses.of(a, monitor) : Analysis.of(a, monitor));
      RadarFigures radar = RadarFigures.NONE;
      if (withRadar && analysis.isPresent() && varied.radar().isPresent()) {
        RadarBudget budget = RadarBudget.of(analysis.get(), varied.radar().get(), monitor);
        radar = budget.figures(varied.requirements().reflectivityRangeM(), monitor);
      }
      return new SweepResult.Point(
          analysis.map(Analysis::figures),
          reason(varied),
          radar,
          firstError(varied, kind -> kind == Finding.Kind.COUPLING_FILE),
          Optional.empty());
    } catch (UserException e) {
      return SweepResult.Point.invalid(e.getMessage());
    }
  }

  /** Then one analysis serves every point, as when a value of the radar is swept. */
  private boolean antennaIsOwn(Antenna antenna) {
    return design.antenna().equals(Optional.of(antenna));
  }

  private static Optional<String> firstError(Design varied, Predicate<Finding.Kind> wanted) {
    return varied.errors().stream()
        .filter(error -> wanted.test(error.kind()))
        .map(Finding::message)
        .findFirst();
  }

  /** Rings that cancel overlap too, but that is not why they have no figures. */
  private static Optional<String> reason(Design varied) {
    return firstError(varied, kind -> kind == Finding.Kind.EXCITATION)
        .or(() -> firstError(varied, kind -> kind != Finding.Kind.COUPLING_FILE));
  }

  static void requireWithinLimit(long points) {
    if (points > MOST_POINTS) {
      throw new RequestException(
          "the sweep has " + points + " points, and the limit is " + MOST_POINTS + "; use fewer");
    }
  }
}

package org.ringarray.operations.sweep;

import static org.ringarray.model.antenna.AntennaPackage.Literals.ANTENNA_SYSTEM__FREQUENCY;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADAR__COUPLING_FILE;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ringarray.base.Monitor;
import org.ringarray.base.Parallel;
import org.ringarray.base.RequestException;
import org.ringarray.engine.NoRadiationException;
import org.ringarray.engine.analysis.Analysis;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.radar.RadarBudget;
import org.ringarray.engine.radar.RadarFigures;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.antenna.Part;
import org.ringarray.model.design.Design;
import org.ringarray.model.field.Field;
import org.ringarray.model.field.Sections;
import org.ringarray.model.field.Values;
import org.ringarray.model.parameter.Parameter;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.model.quantity.Unit;
import org.ringarray.model.resolve.Resolution;
import org.ringarray.model.validation.Finding;
import org.ringarray.operations.Analyses;

/**
 * Asks for the figures of a design as one parameter runs through a range: one curve, or one for
 * each value of a second parameter. Automatic counts and radii follow, and a frequency keeps the
 * metal fixed.
 */
public record SweepRequest(Design design, SweepAxis axis, Optional<SweepAxis> family) {
  public static final int MOST_POINTS = 10_000;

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

  /** With the radar's figures too, where the design has a radar. */
  public SweepResult runWithRadar(Monitor monitor) {
    return run(true, monitor);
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

  private static void apply(Map<Parameter, Quantity> values, AntennaSystem system) {
    Quantity frequency = null;
    for (Map.Entry<Parameter, Quantity> entry : values.entrySet()) {
      if (entry.getKey().isFrequency()) {
        frequency = entry.getValue();
      } else {
        entry.getKey().set(system, entry.getValue());
      }
    }
    if (frequency != null) {
      retune(system, frequency);
    }
  }

  /** Changes the frequency, and restates each length in λ so that the metal stays as it is. */
  private static void retune(AntennaSystem system, Quantity frequency) {
    double ratio =
        frequency.value() / Values.find(system, ANTENNA_SYSTEM__FREQUENCY).orElse(Double.NaN);
    system.setFrequency(frequency);
    for (Part part : ratio > 0 ? Sections.allOf(system) : List.<Part>of()) {
      for (Field field : Field.allOf(part.eClass())) {
        if (part.eGet(field.attribute()) instanceof Quantity length
            && length.unit() == Unit.WAVELENGTH) {
          part.eSet(field.attribute(), length.withNumber(length.number() * ratio));
        }
      }
    }
  }

  private SweepResult.Point point(int index, boolean withRadar, Monitor monitor) {
    Map<Parameter, Quantity> values = valuesAt(index);
    Design varied = design.with(system -> apply(values, system));
    Optional<Antenna> antenna = varied.antenna();
    if (antenna.isPresent() && values.keySet().stream().anyMatch(Parameter::isFrequency)) {
      // An imported pattern narrows with the frequency too, which only the engine can do.
      double hz = antenna.get().frequencyHz();
      values.keySet().removeIf(Parameter::isFrequency);
      AntennaSystem untuned = design.model();
      apply(values, untuned);
      antenna = new Resolution(untuned).antenna().map(a -> a.atFrequency(hz));
    }
    try {
      Optional<Analysis> analysis =
          antenna.map(a -> antennaIsOwn(a) ? Analyses.of(a, monitor) : Analysis.of(a, monitor));
      double range = varied.requirements().radar().reflectivityRangeM();
      RadarFigures radar =
          analysis
              .filter(a -> withRadar)
              .flatMap(
                  a ->
                      varied
                          .radar()
                          .map(
                              stated -> RadarBudget.of(a, stated, monitor).figures(range, monitor)))
              .orElse(RadarFigures.NONE);
      return new SweepResult.Point(
          analysis.map(Analysis::figures),
          reason(varied),
          radar,
          errors(varied, true).stream().findFirst());
    } catch (NoRadiationException e) {
      return SweepResult.Point.invalid(e.getMessage());
    }
  }

  /** Then one analysis serves every point, as when a value of the radar is swept. */
  private boolean antennaIsOwn(Antenna antenna) {
    return design.antenna().equals(Optional.of(antenna));
  }

  private static List<String> errors(Design varied, boolean ofCoupling) {
    return varied.errors().stream()
        .filter(
            error -> RADAR__COUPLING_FILE.getName().equals(error.place().attribute()) == ofCoupling)
        .map(Finding::message)
        .toList();
  }

  /** Rings that cancel overlap too, but that is not why they have no figures. */
  private static Optional<String> reason(Design varied) {
    List<String> errors = errors(varied, false);
    return errors.stream()
        .filter(error -> error.endsWith(NoRadiationException.REASON))
        .findFirst()
        .or(() -> errors.stream().findFirst());
  }

  static void requireWithinLimit(long points) {
    if (points > MOST_POINTS) {
      throw new RequestException(
          "the sweep has " + points + " points, and the limit is " + MOST_POINTS + "; use fewer");
    }
  }
}

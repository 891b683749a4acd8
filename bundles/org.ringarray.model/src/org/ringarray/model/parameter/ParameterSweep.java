package org.ringarray.model.parameter;

import static org.ringarray.model.antenna.AntennaPackage.Literals.ANTENNA_SYSTEM__FREQUENCY;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ringarray.base.Monitor;
import org.ringarray.base.Parallel;
import org.ringarray.base.RequestException;
import org.ringarray.engine.NoRadiationException;
import org.ringarray.engine.analysis.Analysis;
import org.ringarray.engine.analysis.PatternFigures;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.pattern.Side;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.antenna.Part;
import org.ringarray.model.design.Design;
import org.ringarray.model.design.Finding;
import org.ringarray.model.field.Field;
import org.ringarray.model.field.Sections;
import org.ringarray.model.field.Values;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.model.quantity.Unit;
import org.ringarray.model.resolve.Resolution;

/**
 * The figures of a design as one parameter runs through a range: one curve, or one for each value
 * of a second parameter. Automatic counts and radii follow, and a frequency keeps the metal fixed.
 */
public record ParameterSweep(Axis axis, Optional<Axis> family, List<Curve> curves) {
  public static final int MOST_POINTS = 10_000;

  /** The member is the family parameter's value on this curve. */
  public record Curve(Optional<Quantity> member, List<Point> points) {}

  /**
   * One design of the sweep.
   *
   * @param figures present wherever they can be computed, so also for a design that overlaps
   * @param error why this design is not valid
   */
  public record Point(Quantity value, Optional<Figures> figures, Optional<String> error) {}

  /** The outer radius is in wavelengths. */
  public record Figures(
      int elementCount,
      double outerRadius,
      PatternFigures receive,
      PatternFigures transmit,
      PatternFigures twoWay) {
    private static Figures of(Analysis a) {
      return new Figures(
          a.antenna().elementCount(),
          a.antenna().outerRadius(),
          a.receive(),
          a.transmit(),
          a.twoWay());
    }

    public PatternFigures of(Side side) {
      return side == Side.RECEIVE ? receive : side == Side.TRANSMIT ? transmit : twoWay;
    }
  }

  /**
   * Runs the sweep on all cores.
   *
   * @throws RequestException with a message for the user
   */
  public static ParameterSweep run(
      Design design, Axis axis, Optional<Axis> family, Monitor monitor) {
    if (family.isPresent() && family.get().parameter().id().equals(axis.parameter().id())) {
      throw new RequestException("the family needs another parameter than the sweep");
    }
    int length = axis.values().size();
    int curveCount = family.map(members -> members.values().size()).orElse(1);
    requireWithinLimit((long) length * curveCount);
    List<Point> points =
        Parallel.map(
            length * curveCount,
            i -> {
              Map<Parameter, Quantity> values = new LinkedHashMap<>();
              family.ifPresent(f -> values.put(f.parameter(), f.values().get(i / length)));
              Quantity value = axis.values().get(i % length);
              values.put(axis.parameter(), value);
              return point(design, values, value, monitor);
            },
            monitor);
    List<Curve> curves = new ArrayList<>();
    for (int i = 0; i < curveCount; i++) {
      Optional<Quantity> member =
          family.isEmpty() ? Optional.empty() : Optional.of(family.get().values().get(i));
      curves.add(new Curve(member, points.subList(i * length, (i + 1) * length)));
    }
    return new ParameterSweep(axis, family, List.copyOf(curves));
  }

  /** Makes a model of the swept design into that of one point. */
  public void applyTo(AntennaSystem system, Curve curve, Point point) {
    Map<Parameter, Quantity> values = new LinkedHashMap<>();
    family.ifPresent(members -> values.put(members.parameter(), curve.member().orElseThrow()));
    values.put(axis.parameter(), point.value());
    apply(values, system);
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

  private static Point point(
      Design swept, Map<Parameter, Quantity> values, Quantity value, Monitor monitor) {
    Design design = swept.with(system -> apply(values, system));
    Optional<Antenna> antenna = design.antenna();
    if (antenna.isPresent() && values.keySet().stream().anyMatch(Parameter::isFrequency)) {
      // An imported pattern narrows with the frequency too, which only the engine can do.
      double hz = antenna.get().frequencyHz();
      values.keySet().removeIf(Parameter::isFrequency);
      AntennaSystem untuned = swept.model();
      apply(values, untuned);
      antenna = new Resolution(untuned).antenna().map(a -> a.atFrequency(hz));
    }
    try {
      // The sweep reports its own progress, so each analysis only listens for a cancellation.
      Optional<Figures> figures =
          antenna.map(a -> Figures.of(Analysis.of(a, monitor::isCancelled)));
      return new Point(value, figures, reason(design));
    } catch (NoRadiationException e) {
      return new Point(value, Optional.empty(), Optional.of(e.getMessage()));
    }
  }

  /** Rings that cancel overlap too, but that is not why they have no figures. */
  private static Optional<String> reason(Design design) {
    List<String> errors = design.errors().stream().map(Finding::message).toList();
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

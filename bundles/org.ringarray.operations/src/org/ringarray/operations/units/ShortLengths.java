package org.ringarray.operations.units;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ringarray.base.Monitor;
import org.ringarray.engine.geometry.Ring;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.antenna.Part;
import org.ringarray.model.antenna.Radar;
import org.ringarray.model.antenna.Requirements;
import org.ringarray.model.design.Design;
import org.ringarray.model.field.Field;
import org.ringarray.model.field.ProfileText;
import org.ringarray.model.field.Sections;
import org.ringarray.model.field.Values;
import org.ringarray.model.quantity.Dimension;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.model.quantity.Rounding;
import org.ringarray.model.quantity.Unit;

/**
 * Writes the antenna's lengths in a unit, each with the fewest digits that leave the counts and the
 * findings as they are. So apertures that touch are rounded away from each other.
 *
 * @param tolerance the share by which a length may move
 */
record ShortLengths(Design design, Unit unit, double tolerance) {
  /** Phase goes by wavelengths, so a length above this many may move no further than this does. */
  private static final double LONGEST_SCALE = 10;

  private static final int MOST_DIGITS = 15;

  /** One attribute, with its possible texts from the shortest to the exact one. */
  private record Length(Part owner, Field field, List<String> choices) {
    void write(String choice) {
      field.set(owner, choice);
    }
  }

  Design convert(Monitor monitor) {
    Design shortest =
        design.with(system -> lengths(system).forEach(it -> it.write(it.choices.get(0))));
    return isAlike(shortest) ? shortest : design.with(system -> convertOneByOne(system, monitor));
  }

  private void convertOneByOne(AntennaSystem system, Monitor monitor) {
    List<Length> lengths = lengths(system);
    for (int i = 0; i < lengths.size(); i++) {
      for (String choice : lengths.get(i).choices) {
        monitor.checkCancelled();
        lengths.get(i).write(choice);
        if (isAlike(Design.of(system))) {
          break;
        }
      }
      monitor.progress((i + 1.0) / lengths.size());
    }
  }

  /** The lengths of the radar and the requirements are ranges, which no wavelength measures. */
  private List<Length> lengths(AntennaSystem system) {
    List<Length> lengths = new ArrayList<>();
    for (Part part : Sections.allOf(system)) {
      for (Field field : Field.allOf(part.eClass())) {
        Quantity given = field.quantity(part);
        if (!(part instanceof Radar || part instanceof Requirements)
            && given != null
            && given.unit().dimension() == Dimension.LENGTH
            && given.unit() != unit
            && Values.problem(part, field).isEmpty()) {
          lengths.add(
              new Length(
                  part,
                  field,
                  choices(given.wavelengths(hertz())).stream()
                      .map(it -> Quantity.of(it, unit).toString())
                      .toList()));
        } else if (field.isLengthList()
            && field.isGiven(part)
            && ProfileText.unitOf(field.text(part)) != unit
            && Values.problem(part, field).isEmpty()) {
          List<List<Double>> each =
              ProfileText.wavelengths(field.text(part), hertz()).stream()
                  .map(this::choices)
                  .toList();
          List<Double> shortest = each.stream().map(it -> it.get(0)).toList();
          List<Double> exact = each.stream().map(it -> it.get(it.size() - 1)).toList();
          lengths.add(
              new Length(
                  part,
                  field,
                  List.of(ProfileText.of(shortest, unit), ProfileText.of(exact, unit))));
        }
      }
    }
    return lengths;
  }

  private double hertz() {
    return design.antenna().orElseThrow().frequencyHz();
  }

  private List<Double> choices(double wavelengths) {
    double hz = hertz();
    double exact = wavelengths / unit.wavelengths(hz);
    double reach = tolerance * Math.min(Math.abs(exact), LONGEST_SCALE / unit.wavelengths(hz));
    Set<Double> choices = new LinkedHashSet<>();
    for (int digits = 1; digits <= MOST_DIGITS; digits++) {
      for (var mode : List.of(RoundingMode.HALF_EVEN, RoundingMode.DOWN, RoundingMode.UP)) {
        double rounded = Rounding.significant(exact, digits, mode);
        if (Math.abs(rounded - exact) <= reach || digits == MOST_DIGITS) {
          choices.add(rounded);
        }
      }
    }
    return List.copyOf(choices);
  }

  private boolean isAlike(Design converted) {
    return counts(converted).equals(counts(design)) && findings(converted).equals(findings(design));
  }

  private static Optional<List<Integer>> counts(Design design) {
    return design.antenna().map(antenna -> antenna.rings().stream().map(Ring::count).toList());
  }

  /** Without their messages, which quote the lengths. */
  private static List<String> findings(Design design) {
    return design.findings().stream().map(it -> it.severity() + " " + it.place()).toList();
  }
}

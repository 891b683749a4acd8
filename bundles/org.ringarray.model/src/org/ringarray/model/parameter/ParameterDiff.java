package org.ringarray.model.parameter;

import static org.ringarray.model.antenna.AntennaPackage.Literals.ANTENNA_SYSTEM__FREQUENCY;
import static org.ringarray.model.antenna.AntennaPackage.Literals.ELEMENT__INDEX;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADAR__RANGE_RESOLUTION;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RING__COUNT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.ringarray.engine.radar.RadarParameters;
import org.ringarray.model.antenna.AntennaPackage;
import org.ringarray.model.design.Design;
import org.ringarray.model.design.Input;
import org.ringarray.model.field.AirFields;
import org.ringarray.model.field.ProfileText;
import org.ringarray.model.field.ValueWriter;
import org.ringarray.model.file.XmlNames;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.model.quantity.Unit;

/** What differs between two designs in meaning. Spelling, units and comments do not count. */
public final class ParameterDiff {
  private static final double TOLERANCE = 1e-12;

  /** The system's own fields are in none of these, and so come first. */
  private static final List<String> SECTIONS =
      XmlNames.childrenOf(AntennaPackage.Literals.ANTENNA_SYSTEM).stream()
          .map(child -> child.getEReferenceType().getName())
          .toList();

  /**
   * One difference, worded for people. A side that lacks the ring or the section has "".
   *
   * @param id the name on the command line, such as "ring1.count"
   */
  public record Change(String id, String section, String label, String before, String after) {}

  private ParameterDiff() {}

  public static List<Change> between(Design before, Design after) {
    Map<String, Input> old = byId(before);
    Map<String, Input> now = byId(after);
    List<Input> all = new ArrayList<>(now.values());
    old.values().stream().filter(input -> !now.containsKey(input.id())).forEach(all::add);
    all.sort(Comparator.comparingLong(ParameterDiff::rank));
    List<Change> changes = new ArrayList<>();
    for (Input input : all) {
      Version a = new Version(before, old.getOrDefault(input.id(), implied(input, old)));
      Version b = new Version(after, now.getOrDefault(input.id(), implied(input, now)));
      if (input.field().attribute() != ELEMENT__INDEX && a.differsFrom(b)) {
        changes.add(
            new Change(input.id(), input.section(), input.field().label(), a.words(), b.words()));
      }
    }
    return List.copyOf(changes);
  }

  private static Map<String, Input> byId(Design design) {
    Map<String, Input> inputs = new LinkedHashMap<>();
    design.inputs().forEach(input -> inputs.putIfAbsent(input.id(), input));
    return inputs;
  }

  /** The order of the file: by section, ring and element. */
  private static long rank(Input input) {

    String[] words = input.section().split("[ ,]+");
    long ring = words.length > 1 && words[1].matches("\\d+") ? Long.parseLong(words[1]) : 0;
    long element =
        words.length > 3 && words[3].matches("\\d{1,6}") ? Long.parseLong(words[3]) + 1 : 0;
    return (SECTIONS.indexOf(words[0]) * 1_000_000L + ring) * 10_000_000L + element;
  }

  /** An element without an entry, and a design without steering, still have these values. */
  private static Input implied(Input other, Map<String, Input> inputs) {
    EClass owner = other.field().attribute().getEContainingClass();
    boolean implied =
        owner == AntennaPackage.Literals.STEERING
            || owner == AntennaPackage.Literals.ELEMENT
                && inputs.containsKey(other.id().split("\\.")[0] + ".count");
    Quantity fallback = other.field().fallback();
    return implied && fallback != null
        ? new Input(
            other.id(), other.section(), other.field(), "", OptionalDouble.of(fallback.value()))
        : null;
  }

  /** The input is null where the design has no such field. */
  private record Version(Design design, Input input) {
    boolean differsFrom(Version other) {
      if (input == null || other.input == null) {
        Input present = input == null ? other.input : input;
        return present.isGiven() || present.field().attribute() == RING__COUNT;
      }
      if (input.isGiven() != other.input.isGiven() && (isIdle() || other.isIdle())) {
        return true;
      }
      if (input.field().isList()) {
        return !input.display().equals(other.input.display()) && !hasLengthsOf(other);
      }
      if (input.value().isEmpty() || other.input.value().isEmpty()) {
        return !input.text().strip().equals(other.input.text().strip());
      }
      // A new frequency changes neither "5 lambda" nor "40 mm" as a parameter.
      double size = input.isLength() && unit() != Unit.WAVELENGTH ? hertz() / other.hertz() : 1;
      boolean sameKind = (unit() == Unit.WAVELENGTH) == (other.unit() == Unit.WAVELENGTH);
      double a = input.value().getAsDouble();
      double b = other.input.value().getAsDouble() * (sameKind ? size : 1);
      return Math.abs(a - b) > TOLERANCE * Math.abs(b);
    }

    /** Whether two lists of lengths differ in their unit alone. */
    boolean hasLengthsOf(Version other) {
      Unit own = ProfileText.unitOf(input.text());
      Unit others = ProfileText.unitOf(other.input.text());
      if (!Stream.of(input, other.input)
          .allMatch(
              it ->
                  it.field().isLengthList()
                      && ProfileText.problemWithLengths(it.text(), it.field()).isEmpty())) {
        return false;
      }
      boolean sameKind = (own == Unit.WAVELENGTH) == (others == Unit.WAVELENGTH);
      List<Double> a = ProfileText.wavelengths(input.text(), hertz());
      List<Double> b =
          ProfileText.wavelengths(other.input.text(), sameKind ? hertz() : other.hertz());
      return a.size() == b.size()
          && IntStream.range(0, a.size()).allMatch(i -> ValueWriter.same(a.get(i), b.get(i)));
    }

    /**
     * Of the air and the attenuation one stands in for the other, whose defaults then do not hold.
     */
    boolean isIdle() {
      boolean computed = design.radar().flatMap(RadarParameters::air).isPresent();
      EAttribute attribute = input.field().attribute();
      return !input.isGiven()
          && (computed
              ? attribute == AntennaPackage.Literals.RADAR__ATTENUATION
              : AirFields.ALL.contains(attribute));
    }

    Unit unit() {
      Quantity stated = input.isGiven() ? Quantity.valueOf(input.text()) : input.field().fallback();
      return stated == null ? design.lengthUnit() : stated.unit();
    }

    double hertz() {
      return design.inputs().stream()
          .filter(candidate -> candidate.field().attribute() == ANTENNA_SYSTEM__FREQUENCY)
          .findFirst()
          .orElseThrow()
          .value()
          .orElse(Double.NaN);
    }

    /** An automatic value also shows what it came to. */
    String words() {
      if (input == null) {
        return "";
      }
      if (isIdle()) {
        return "not stated";
      }
      boolean fixed =
          input.field().fallback() != null && input.field().attribute() != RADAR__RANGE_RESOLUTION;
      if (input.isGiven() || input.value().isEmpty() || fixed) {
        return input.display();
      }
      return input.rounded(7, unit(), hertz()).display() + " (" + input.display() + ")";
    }
  }
}

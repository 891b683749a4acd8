package org.ringarray.model.quantity;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ringarray.base.RequestException;
import org.ringarray.engine.math.Decibels;
import org.ringarray.formats.io.Excerpts;

/** What a quantity measures. Each numeric data type of the Ecore model has the name of one. */
public enum Dimension {
  LENGTH("a length", true, ""),
  FREQUENCY("a frequency", true, " Hz"),
  POWER("a power", true, " W"),
  TIME("a time", true, " s"),
  AREA("an area", true, " m²"),
  SPEED("a speed", true, " m/s"),
  ATTENUATION("an attenuation", true, " dB/km"),
  NOISE("a noise density", true, " dBc/Hz"),
  REFLECTIVITY("a reflectivity", true, " dBZ"),
  /** Degrees where no unit is given. */
  ANGLE("an angle in degrees", false, "°"),
  /** Decibels where no unit is given. */
  LEVEL("a level in dB", false, " dB"),
  /** A fraction, or a percentage. */
  RATIO("a plain number", false, ""),
  NUMBER("a plain number", false, ""),
  COUNT("a whole number", false, ""),
  /** The field at an aperture's edge: a fraction, a percentage, or its level of at most 0 dB. */
  TAPER("a fraction such as 0.3, or a level such as -10 dB", false, ""),
  TEMPERATURE("a temperature", true, " K"),
  PRESSURE("a pressure", true, " hPa"),
  DENSITY("a density", true, " g/m³"),
  RAINFALL("a rain rate", true, " mm/h");

  private final String description;
  private final boolean needsUnit;
  private final String baseSymbol;

  Dimension(String description, boolean needsUnit, String baseSymbol) {
    this.description = description;
    this.needsUnit = needsUnit;
    this.baseSymbol = baseSymbol;
  }

  public boolean needsUnit() {
    return needsUnit;
  }

  public List<Unit> units() {
    return this == TAPER
        ? List.of(Unit.PERCENT, Unit.DECIBEL)
        : Arrays.stream(Unit.values()).filter(unit -> unit.dimension() == this).toList();
  }

  /** Like {@link Quantity#value}, but a taper in dB comes to the field that it stands for. */
  public double toBase(Quantity quantity) {
    return isEdgeLevel(quantity.unit()) ? Decibels.toField(quantity.number()) : quantity.value();
  }

  /** The inverse of {@link #toBase}. */
  public double fromBase(double value, Unit unit) {
    return isEdgeLevel(unit) ? Decibels.ofField(value) : unit.fromBase(value);
  }

  private boolean isEdgeLevel(Unit unit) {
    return this == TAPER && unit == Unit.DECIBEL;
  }

  /**
   * Reads a quantity of this dimension.
   *
   * @throws RequestException with a message for the user
   */
  public Quantity parse(String text) {
    Quantity quantity = Quantity.valueOf(text);
    Optional<String> problem = problemWith(quantity);
    if (problem.isPresent()) {
      throw new RequestException(problem.get());
    }
    return quantity;
  }

  /** Why the quantity is not one of this dimension, with the remedy. */
  public Optional<String> problemWith(Quantity quantity) {
    String text = quantity.toString().strip();
    String quoted = Excerpts.quote(text);
    if (text.isEmpty()) {
      return Optional.of("the value is empty; give " + expectation());
    }
    if (quantity.numberProblem() != null) {
      return Optional.of(quantity.numberProblem());
    }
    if (quantity.unitText().isEmpty()) {
      if (needsUnit) {
        return Optional.of(quoted + " has no unit; add " + unitList());
      }
      boolean fractional = this == COUNT && quantity.number() != Math.rint(quantity.number());
      return fractional ? Optional.of(quoted + " is not a whole number") : Optional.empty();
    }
    if (quantity.unit() == Unit.NONE && needsUnit) {
      String unit = Excerpts.quote(quantity.unitText());
      return Optional.of(quoted + " has the unknown unit " + unit + "; use " + unitList());
    }
    if (quantity.unit() == Unit.NONE || !units().contains(quantity.unit())) {
      return Optional.of(quoted + " is not " + expectation());
    }
    if (isEdgeLevel(quantity.unit()) && quantity.number() > 0) {
      Quantity below = quantity.withNumber(-quantity.number());
      return Optional.of(
          quoted + " would put the edge above the centre; for an edge below it, write " + below);
    }
    return Optional.empty();
  }

  /** The base unit as it follows a number: " Hz", "°", or "" if there is none. */
  public String baseSymbol() {
    return baseSymbol;
  }

  /** What to give, such as "a time in ns, us, ms or s". */
  public String expectation() {
    return needsUnit ? description + " in " + unitList() : description;
  }

  private String unitList() {
    List<String> symbols = units().stream().map(Unit::symbol).toList();
    int last = symbols.size() - 1;
    return (last == 0 ? "" : String.join(", ", symbols.subList(0, last)) + " or ")
        + symbols.get(last);
  }
}

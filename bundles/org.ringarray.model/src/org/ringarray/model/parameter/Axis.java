package org.ringarray.model.parameter;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ringarray.base.RequestException;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.model.design.Design;
import org.ringarray.model.quantity.Dimension;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.model.quantity.Rounding;
import org.ringarray.model.quantity.Unit;

/** The values that a sweep gives to one parameter, all in one unit. */
public record Axis(Parameter parameter, List<Quantity> values) {
  /** Rounds away the tail that a step such as 1/3 leaves. */
  private static final int DIGITS = 10;

  /**
   * Reads a list of values. A value without a unit takes that of the others, or of the design.
   *
   * @throws RequestException with a message for the user
   */
  public static Axis of(Design design, Parameter parameter, List<String> texts) {
    ParameterSweep.requireWithinLimit(texts.size());
    if (texts.isEmpty()) {
      throw new RequestException("give at least one value for " + parameter.id());
    }
    Unit unit =
        Stream.concat(texts.stream().map(Quantity::valueOf), parameter.valueIn(design).stream())
            .map(Quantity::unit)
            .filter(candidate -> candidate != Unit.NONE && parameter.dimension().needsUnit())
            .findFirst()
            .orElse(parameter.dimension() == Dimension.LENGTH ? design.lengthUnit() : Unit.NONE);
    double hz = design.layout().map(Antenna::frequencyHz).orElse(Double.NaN);
    List<Quantity> values = new ArrayList<>();
    for (String text : texts) {
      boolean bare = Dimension.NUMBER.problemWith(Quantity.valueOf(text)).isEmpty();
      Quantity value = parameter.dimension().parse(bare ? text + " " + unit.symbol() : text);
      double number =
          parameter.dimension() == Dimension.LENGTH
              ? value.wavelengths(hz) / unit.wavelengths(hz)
              : value.value() / unit.toBase(1);
      values.add(
          Quantity.of(
              value.unit() == unit ? value.number() : Rounding.significant(number, DIGITS), unit));
    }
    return new Axis(parameter, List.copyOf(values));
  }

  /**
   * Evenly spaced values, both ends included. A count takes each whole number at most once.
   *
   * @throws RequestException with a message for the user
   */
  public static Axis range(Design design, Parameter parameter, String from, String to, int points) {
    ParameterSweep.requireWithinLimit(points);
    if (points < 2) {
      throw new RequestException("a range needs at least 2 points, not " + points);
    }
    List<Quantity> ends = of(design, parameter, List.of(from, to)).values();
    double first = ends.get(0).number();
    double last = ends.get(1).number();
    List<Quantity> values =
        IntStream.range(0, points)
            .mapToDouble(i -> (first * (points - 1 - i) + last * i) / (points - 1))
            .map(x -> Math.abs(x) < 1e-14 * Math.abs(last - first) ? 0 : x)
            .map(
                x ->
                    parameter.dimension() == Dimension.COUNT
                        ? Math.rint(x)
                        : Rounding.significant(x, DIGITS))
            .mapToObj(x -> Quantity.of(x, ends.get(0).unit()))
            .distinct()
            .toList();
    return new Axis(parameter, values);
  }

  /** The symbol of the values' unit for people; "" for a plain number. */
  public String unitSymbol() {
    Unit unit = values.get(0).unit();
    return unit == Unit.NONE ? parameter.dimension().baseSymbol().strip() : unit.displaySymbol();
  }
}

package org.ringarray.operations;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ringarray.base.RequestException;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.model.design.Design;
import org.ringarray.model.parameter.Parameter;
import org.ringarray.model.quantity.Dimension;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.model.quantity.Rounding;
import org.ringarray.model.quantity.Unit;

/** The values that a sweep gives to one parameter, all in one unit. */
public record SweepAxis(Parameter parameter, List<Quantity> values) {
  /** Rounds away the tail that a step such as 1/3 leaves. */
  private static final int DIGITS = 10;

  private static final double USUAL_NOISE_DBC = -130;
  private static final double USUAL_ISOLATION_DB = 80;
  private static final List<Double> USUAL_TEMPERATURES_K = List.of(253.15, 313.15);
  private static final List<Double> USUAL_PRESSURES_HPA = List.of(550.0, 1050.0);

  public static final int USUAL_POINTS = 21;

  /** The share of the frequency by which a sweep reaches to each side, without a band. */
  private static final double HALF_BAND = 0.05;

  /** The frequency, over the design's band or else the usual one. */
  public static SweepAxis band(Design design, int points) {
    Parameter frequency = Parameter.named(design, "frequency");
    List<String> ends = usualEnds(design, frequency);
    return range(design, frequency, ends.get(0), ends.get(1), points);
  }

  /** The first and last value to propose: around the design's own, or from zero. */
  public static List<String> usualEnds(Design design, Parameter parameter) {
    Dimension dimension = parameter.dimension();
    Optional<Quantity> stated = parameter.valueIn(design);
    if (parameter.isFrequency() && design.band().isPresent()) {
      Quantity centre = stated.orElseThrow();
      return DoubleStream.of(design.band().get().lowHz(), design.band().get().highHz())
          .map(hz -> Rounding.significant(centre.number() * hz / centre.value(), DIGITS))
          .mapToObj(end -> centre.withNumber(end).display())
          .toList();
    }
    if (parameter.isTolerance()) {
      return toleranceEnds(design, parameter, stated);
    }
    if (dimension == Dimension.TEMPERATURE || dimension == Dimension.PRESSURE) {
      Quantity own = stated.orElseThrow();
      return (dimension == Dimension.PRESSURE ? USUAL_PRESSURES_HPA : USUAL_TEMPERATURES_K)
          .stream()
              .map(
                  end ->
                      own.withNumber(Rounding.significant(own.unit().fromBase(end), DIGITS))
                          .display())
              .toList();
    }
    if (dimension == Dimension.NOISE || dimension == Dimension.LEVEL && stated.isEmpty()) {
      double middle =
          stated
              .map(Quantity::number)
              .orElse(dimension == Dimension.NOISE ? USUAL_NOISE_DBC : USUAL_ISOLATION_DB);
      return DoubleStream.of(middle - 20, middle + 20)
          .mapToObj(end -> Quantity.of(end, dimension.units().get(0)).display())
          .toList();
    }
    Quantity own = stated.filter(value -> value.number() > 0).orElse(null);
    if (List.of(Dimension.RATIO, Dimension.TAPER, Dimension.ANGLE).contains(dimension)
        || own == null) {
      return List.of("0", dimension == Dimension.ANGLE ? "10" : "1");
    }
    double reach = parameter.isFrequency() ? HALF_BAND : 0.5;
    return DoubleStream.of(1 - reach, 1 + reach)
        .map(factor -> factor * own.number())
        .map(
            end ->
                dimension == Dimension.COUNT
                    ? Math.ceil(end)
                    : Rounding.significant(end, parameter.isFrequency() ? DIGITS : 3))
        .mapToObj(end -> own.withNumber(end).display())
        .toList();
  }

  /**
   * Reads a list of values. A value without a unit takes that of the others, or of the design. A
   * taper above zero without a unit is a fraction, even among levels.
   *
   * @throws RequestException with a message for the user
   */
  public static SweepAxis of(Design design, Parameter parameter, List<String> texts) {
    SweepRequest.requireWithinLimit(texts.size());
    if (texts.isEmpty()) {
      throw new RequestException("give at least one value for " + parameter.id());
    }
    Dimension dimension = parameter.dimension();
    boolean levels =
        dimension == Dimension.TAPER
            && texts.stream().anyMatch(text -> Quantity.valueOf(text).unit() == Unit.DECIBEL);
    Unit unit =
        levels
            ? Unit.DECIBEL
            : Stream.concat(
                    texts.stream().map(Quantity::valueOf), parameter.valueIn(design).stream())
                .map(Quantity::unit)
                .filter(candidate -> candidate != Unit.NONE && dimension.needsUnit())
                .findFirst()
                .orElseGet(() -> usualUnit(design, dimension));

    List<Quantity> values = new ArrayList<>();
    for (String text : texts) {
      Quantity typed = Quantity.valueOf(text);
      boolean bare =
          Dimension.NUMBER.problemWith(typed).isEmpty() && !(levels && typed.number() > 0);
      Quantity value = dimension.parse(bare ? text + " " + unit.symbol() : text);
      double number = numberIn(unit, dimension, value, design);
      values.add(
          Quantity.of(
              value.unit() == unit ? value.number() : Rounding.significant(number, DIGITS), unit));
    }
    return new SweepAxis(parameter, List.copyOf(values));
  }

  /**
   * Evenly spaced values, both ends included. A count takes each whole number at most once.
   *
   * @throws RequestException with a message for the user
   */
  public static SweepAxis range(
      Design design, Parameter parameter, String from, String to, int points) {
    SweepRequest.requireWithinLimit(points);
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
    return new SweepAxis(parameter, values);
  }

  /** The design's own value in the unit of this axis; NaN if it has none. */
  public double valueIn(Design design) {
    return parameter
        .valueIn(design)
        .map(value -> numberIn(values.get(0).unit(), parameter.dimension(), value, design))
        .orElse(Double.NaN);
  }

  /** From no error to twice the design's, or to a usual one. */
  private static List<String> toleranceEnds(
      Design design, Parameter parameter, Optional<Quantity> stated) {
    if (parameter.field().name().equals("correlationLength")) {
      double radius = design.layout().map(it -> it.receiver().radius()).orElse(1.0);
      double size =
          numberIn(
              design.lengthUnit(), Dimension.LENGTH, Quantity.of(radius, Unit.WAVELENGTH), design);
      return DoubleStream.of(size / 20, size)
          .mapToObj(end -> Quantity.of(Rounding.significant(end, 2), design.lengthUnit()).display())
          .toList();
    }
    String usual =
        switch (parameter.dimension()) {
          case ANGLE -> "20";
          case RATIO -> "0.02";
          case LENGTH -> "0.05 λ";
          default -> "2";
        };
    return List.of(
        "0",
        stated
            .filter(own -> own.number() > 0)
            .map(own -> own.withNumber(2 * own.number()).display())
            .orElse(usual));
  }

  private static Unit usualUnit(Design design, Dimension dimension) {
    if (dimension == Dimension.LENGTH) {
      return design.lengthUnit();
    }
    return dimension.needsUnit() && dimension.units().size() == 1
        ? dimension.units().get(0)
        : Unit.NONE;
  }

  private static double numberIn(Unit unit, Dimension dimension, Quantity value, Design design) {
    double hz = design.layout().map(Antenna::frequencyHz).orElse(Double.NaN);
    return unit.dimension() == Dimension.LENGTH
        ? value.wavelengths(hz) / unit.wavelengths(hz)
        : value.unit() == unit ? value.number() : dimension.fromBase(dimension.toBase(value), unit);
  }

  /** The symbol of the values' unit for people; "" for a plain number. */
  public String unitSymbol() {
    Unit unit = values.get(0).unit();
    return unit == Unit.NONE ? parameter.dimension().baseSymbol().strip() : unit.displaySymbol();
  }
}

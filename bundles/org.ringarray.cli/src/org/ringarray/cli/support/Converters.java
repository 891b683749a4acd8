package org.ringarray.cli.support;

import org.ringarray.base.RequestException;
import org.ringarray.model.quantity.Dimension;
import org.ringarray.model.quantity.Quantity;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads options as the design file reads its attributes. Plain numbers need no converter. */
public final class Converters {
  private Converters() {}

  /** Lets every {@code double} option take a decimal comma, and refuse NaN and infinity. */
  public static void register(CommandLine commandLine) {
    ITypeConverter<Double> number = text -> parse(Dimension.NUMBER, text).number();
    commandLine.registerConverter(double.class, number).registerConverter(Double.class, number);
  }

  private static Quantity parse(Dimension dimension, String text) {
    try {
      return dimension.parse(text);
    } catch (RequestException e) {
      throw new TypeConversionException(e.getMessage());
    }
  }

  private static Quantity positive(Quantity quantity) {
    if (!(quantity.number() > 0)) {
      throw new TypeConversionException(quantity.display() + " must be more than zero");
    }
    return quantity;
  }

  /** A length above zero, such as {@code 35lambda} or {@code "300 mm"}. */
  public static final class Length implements ITypeConverter<Quantity> {
    @Override
    public Quantity convert(String text) {
      return positive(parse(Dimension.LENGTH, text));
    }
  }

  /** A length that may be zero, such as a clearance. */
  public static final class Gap implements ITypeConverter<Quantity> {
    @Override
    public Quantity convert(String text) {
      Quantity length = parse(Dimension.LENGTH, text.strip().equals("0") ? "0 mm" : text);
      if (length.number() < 0) {
        throw new TypeConversionException(length.display() + " must not be negative");
      }
      return length;
    }
  }

  /** A frequency above zero. */
  public static final class Frequency implements ITypeConverter<Quantity> {
    @Override
    public Quantity convert(String text) {
      return positive(parse(Dimension.FREQUENCY, text));
    }
  }

  /** Decibels, with or without "dB". */
  public static final class Level implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      return parse(Dimension.LEVEL, text).value();
    }
  }

  /** Degrees, with or without "deg". */
  public static final class Angle implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      return parse(Dimension.ANGLE, text).value();
    }
  }

  /** A number from 0 to 1, or a percentage. */
  public static final class Fraction implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      return fraction(Dimension.RATIO, text, "");
    }
  }

  /** The field τ at an edge: a fraction, a percentage or a level. */
  public static final class Taper implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      return fraction(Dimension.TAPER, text, ", or a level with its unit, such as -10dB");
    }
  }

  private static double fraction(Dimension dimension, String text, String alternative) {
    Quantity given = parse(dimension, text);
    double value = dimension.toBase(given);
    if (!(value >= 0 && value <= 1)) {
      throw new TypeConversionException(given.display() + " must be from 0 to 1" + alternative);
    }
    return value;
  }
}

package org.ringarray.cli.support;

import org.ringarray.base.RequestException;
import org.ringarray.operations.OptionValue;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads options as the design file reads its attributes. Plain numbers need no converter. */
public final class Converters {
  private Converters() {}

  /** Lets every {@code double} option take a decimal comma, and refuse NaN and infinity. */
  public static void register(CommandLine commandLine) {
    ITypeConverter<Double> number = text -> (Double) read(OptionValue.NUMBER, text);
    commandLine.registerConverter(double.class, number).registerConverter(Double.class, number);
  }

  public static Object read(OptionValue value, String text) {
    try {
      return value.read(text);
    } catch (RequestException e) {
      throw new TypeConversionException(e.getMessage());
    }
  }

  /** A length above zero, such as {@code 35lambda} or {@code "300 mm"}. */
  public static final class Length implements ITypeConverter<Object> {
    @Override
    public Object convert(String text) {
      return read(OptionValue.LENGTH, text);
    }
  }

  /** A length that may be zero. */
  public static final class Gap implements ITypeConverter<Object> {
    @Override
    public Object convert(String text) {
      return read(OptionValue.GAP, text);
    }
  }

  /** A frequency above zero. */
  public static final class Frequency implements ITypeConverter<Object> {
    @Override
    public Object convert(String text) {
      return read(OptionValue.FREQUENCY, text);
    }
  }

  /** Decibels, with or without "dB". */
  public static final class Level implements ITypeConverter<Object> {
    @Override
    public Object convert(String text) {
      return read(OptionValue.LEVEL, text);
    }
  }

  /** Degrees, with or without "deg". */
  public static final class Angle implements ITypeConverter<Object> {
    @Override
    public Object convert(String text) {
      return read(OptionValue.ANGLE, text);
    }
  }

  /** A number from 0 to 1, or a percentage. */
  public static final class Fraction implements ITypeConverter<Object> {
    @Override
    public Object convert(String text) {
      return read(OptionValue.FRACTION, text);
    }
  }

  /** The field τ at an edge: a fraction, a percentage or a level. */
  public static final class Taper implements ITypeConverter<Object> {
    @Override
    public Object convert(String text) {
      return read(OptionValue.TAPER, text);
    }
  }
}

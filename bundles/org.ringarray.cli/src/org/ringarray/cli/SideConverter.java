package org.ringarray.cli;

import java.util.Locale;
import org.ringarray.engine.pattern.Side;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the name of one of the three patterns. */
final class SideConverter implements ITypeConverter<Side> {
  static final String CHOICES = "receive, transmit or two-way";

  @Override
  public Side convert(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "receive" -> Side.RECEIVE;
      case "transmit" -> Side.TRANSMIT;
      case "two-way", "system" -> Side.TWO_WAY;
      default -> throw new TypeConversionException("'" + text + "' is no pattern; use " + CHOICES);
    };
  }
}

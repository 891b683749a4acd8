package org.ringarray.cli.support;

import java.util.List;
import org.ringarray.base.RequestException;
import org.ringarray.operations.OptionValue;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.TypeConversionException;

/** Reads options as the design file reads its attributes. */
public final class Converters {
  private Converters() {}

  /** Lets every {@code double} option take a decimal comma, and refuse NaN and infinity. */
  public static void register(CommandLine commandLine) {
    ITypeConverter<Double> number = text -> (Double) read(OptionValue.NUMBER, text);
    commandLine.registerConverter(double.class, number).registerConverter(Double.class, number);
  }

  /** Reads each option whose placeholder names a quantity, such as DEG, as that quantity. */
  static void readByPlaceholder(CommandSpec command) {
    // Picocli's options are immutable, and the help keeps the order in which they are added.
    for (OptionSpec option : List.copyOf(command.options())) {
      OptionSpec.Builder copy = option.toBuilder();
      OptionValue.ofQuantity(option.paramLabel()).map(Converters::of).ifPresent(copy::converters);
      command.remove(option).addOption(copy.build());
    }
  }

  public static ITypeConverter<Object> of(OptionValue value) {
    return text -> read(value, text);
  }

  private static Object read(OptionValue value, String text) {
    try {
      return value.read(text);
    } catch (RequestException e) {
      throw new TypeConversionException(e.getMessage());
    }
  }
}

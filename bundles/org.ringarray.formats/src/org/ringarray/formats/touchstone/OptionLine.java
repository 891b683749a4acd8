package org.ringarray.formats.touchstone;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.ringarray.engine.math.Decibels;
import org.ringarray.engine.math.Turns;
import org.ringarray.formats.io.Excerpts;
import org.ringarray.formats.io.InputException;
import org.ringarray.formats.io.Line;
import org.ringarray.formats.io.NumberRows;

/**
 * A Touchstone file's line that starts with "#". Its words may come in any order.
 *
 * @param unitHz the unit of the frequencies
 * @param ohms the reference impedance
 */
record OptionLine(double unitHz, Format format, Parameters parameters, double ohms) {
  private static final List<String> UNITS = List.of("HZ", "KHZ", "MHZ", "GHZ", "THZ");

  /** What the two numbers of a value are. */
  enum Format {
    MA,
    DB,
    RI
  }

  enum Parameters {
    S,
    Y,
    Z
  }

  static OptionLine of(Line line) throws InputException {
    double unitHz = 1e9;
    Format format = Format.MA;
    Parameters parameters = Parameters.S;
    double ohms = 50;
    boolean impedances = false;
    for (String word : line.text().substring(1).toUpperCase(Locale.ROOT).split("[\\h,;]+")) {
      impedances = word.equals("R") || impedances && word.matches("[-+(.\\d].*");
      if (UNITS.contains(word)) {
        unitHz = StrictMath.pow(1000, UNITS.indexOf(word));
      } else if (word.matches("MA|DB|RI")) {
        format = Format.valueOf(word);
      } else if (word.matches("[SYZ]")) {
        parameters = Parameters.valueOf(word);
      } else if (word.matches("[HG]")) {
        throw line.fault("the file holds " + word + "-parameters; export S-parameters");
      } else if (impedances || word.matches("R[\\d.]+")) {
        ohms = Arrays.stream(NumberRows.of(word.replace("R", ""))).findFirst().orElse(ohms);
      } else if (!word.isEmpty()) {
        throw line.fault(
            "the option "
                + Excerpts.quote(word)
                + " is not known; write a line such as # GHz S MA R 50");
      }
    }
    return new OptionLine(unitHz, format, parameters, ohms);
  }

  /** Stores a value's real and imaginary part. */
  void store(double first, double second, double[] matrix, int place) {
    double size = format == Format.DB ? Decibels.toField(first) : first;
    matrix[2 * place] = format == Format.RI ? first : size * Turns.cos(second / 360);
    matrix[2 * place + 1] = format == Format.RI ? second : size * Turns.sin(second / 360);
  }
}

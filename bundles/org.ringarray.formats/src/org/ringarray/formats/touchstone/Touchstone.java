package org.ringarray.formats.touchstone;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.ringarray.engine.radar.Coupling;
import org.ringarray.engine.radar.Scattering;
import org.ringarray.formats.io.FileReadings;
import org.ringarray.formats.io.InputException;
import org.ringarray.formats.io.Line;
import org.ringarray.formats.io.Lines;
import org.ringarray.formats.touchstone.TouchstoneText.Row;

/** Reads a Touchstone file of version 1 or 2, as the S-parameters for its reference impedances. */
public final class Touchstone {
  private static final FileReadings<Coupling> READINGS = new FileReadings<>("Touchstone", 8);
  private static final Pattern EXTENSION = Pattern.compile("(?i)\\.[syz](\\d{1,6})p$");
  private static final int NOISE_COLUMNS = 5;

  /** No network gains 120 dB, and the squares of greater numbers could overflow. */
  private static final double LARGEST = 1e6;

  /** Which entries of a matrix the file lists, and in what order. */
  private enum Order {
    ROWS,
    COLUMNS,
    LOWER,
    UPPER
  }

  private final TouchstoneText text;
  private final int ports;
  private final Order order;

  private Touchstone(TouchstoneText text, String fileName) throws InputException {
    this.text = text;
    ports = ports(fileName);
    order = order();
  }

  /** Reads the file, unless it is as it was when last read. */
  public static Coupling read(Path file) throws InputException {
    return READINGS.read(file, 0, bytes -> parse(bytes, file.toString()));
  }

  static Coupling parse(byte[] bytes, String fileName) throws InputException {
    return new Touchstone(new TouchstoneText(new Lines(bytes)), fileName).network();
  }

  private int ports(String fileName) throws InputException {
    Matcher extension = EXTENSION.matcher(fileName);
    int named = extension.find() ? Integer.parseInt(extension.group(1)) : 0;
    int stated = text.count("Number of Ports");
    int found = stated > 0 ? stated : portsOfFirstFrequency();
    if (named > 0 && found > 0 && named != found) {
      throw new InputException(
          "the name says "
              + named
              + " ports, but the data have "
              + found
              + "; if the file is complete, let its name end in .s"
              + found
              + "p");
    }
    if (named == 0 && found == 0) {
      throw new InputException(
          text.rows().get(0).line(),
          "the first frequency's numbers make no square matrix; export the file again, with the number of ports in its name, such as .s19p");
    }
    return Math.max(named, found);
  }

  /** Values come in pairs, so only a line with a frequency has an odd count. 0 if that fails. */
  private int portsOfFirstFrequency() {
    List<Row> rows = text.rows();
    long count = rows.get(0).numbers().length;
    for (int i = 1; i < rows.size() && rows.get(i).numbers().length % 2 == 0; i++) {
      count += rows.get(i).numbers().length;
    }
    long side = Math.round(Math.sqrt(count / 2.0));
    return count == 1 + 2 * side * side ? (int) side : 0;
  }

  private Order order() throws InputException {
    Line shape = text.argument("Matrix Format");
    if (shape != null && !shape.text().equals("full")) {
      return switch (shape.text()) {
        case "lower" -> Order.LOWER;
        case "upper" -> Order.UPPER;
        default -> throw shape.fault("[Matrix Format] must be Full, Lower or Upper");
      };
    }
    if (ports != 2) {
      return Order.ROWS;
    }
    Line pair = text.argument("Two-Port Data Order");
    if (pair == null && text.isVersion2()) {
      throw text.argument("Version")
          .fault("[Two-Port Data Order] is missing; add it, with 12_21 or 21_12");
    }
    if (pair != null && !pair.text().matches("12_21|21_12")) {
      throw pair.fault("[Two-Port Data Order] must be 12_21 or 21_12");
    }
    return pair != null && pair.text().equals("12_21") ? Order.ROWS : Order.COLUMNS;
  }

  private boolean isTriangular() {
    return order == Order.LOWER || order == Order.UPPER;
  }

  private Coupling network() throws InputException {
    long size = 1 + (isTriangular() ? ports * (ports + 1L) : 2L * ports * ports);
    List<Row> rows = text.rows();
    DoubleStream.Builder frequencies = DoubleStream.builder();
    List<double[]> matrices = new ArrayList<>();
    double last = Double.NEGATIVE_INFINITY;
    for (int next = 0; next < rows.size(); ) {
      Row first = rows.get(next);
      double hz = first.numbers()[0] * text.options().unitHz();
      if (hz <= last
          && ports == 2
          && rows.subList(next, rows.size()).stream()
              .allMatch(row -> row.numbers().length == NOISE_COLUMNS)) {
        break;
      }
      int start = next;
      long count = 0;
      while (count < size && next < rows.size()) {
        count += rows.get(next++).numbers().length;
      }
      if (count != size) {
        String cause =
            count < size
                ? "the file is truncated: it ends after " + count
                : "the frequency that starts here does not end with a line after all";
        throw new InputException(
            first.line(),
            cause + " of the " + size + " numbers that " + ports + " ports need; export it again");
      }
      if (hz <= last || hz < 0 || Double.isInfinite(hz)) {
        throw new InputException(
            first.line(),
            "the frequencies must rise, from zero or more; sort them, and keep one sweep in the file");
      }
      last = hz;
      frequencies.add(hz);
      matrices.add(matrix(rows.subList(start, next)));
    }
    int stated = text.count("Number of Frequencies");
    if (stated > 0 && stated != matrices.size()) {
      throw text.argument("Number of Frequencies")
          .fault(
              "the file announces "
                  + stated
                  + " frequencies but has "
                  + matrices.size()
                  + "; export it again");
    }
    return new Coupling(ports, frequencies.build().toArray(), matrices);
  }

  private double[] matrix(List<Row> rows) throws InputException {
    double[] numbers = rows.stream().flatMapToDouble(row -> Arrays.stream(row.numbers())).toArray();
    double[] matrix = new double[2 * ports * ports];
    int at = 1;
    for (int i = 0; i < ports; i++) {
      int end = order == Order.LOWER ? i + 1 : ports;
      for (int j = order == Order.UPPER ? i : 0; j < end; j++, at += 2) {
        if (numbers[at] < 0 && text.options().format() == OptionLine.Format.MA) {
          throw new InputException(
              rows.get(0).line(),
              "a magnitude at this frequency is negative; if the values are not MA, say DB or RI in the option line");
        }
        if (order != Order.COLUMNS) {
          text.options().store(numbers[at], numbers[at + 1], matrix, i * ports + j);
        }
        if (order != Order.ROWS) {
          text.options().store(numbers[at], numbers[at + 1], matrix, j * ports + i);
        }
      }
    }
    OptionLine.Parameters kind = text.options().parameters();
    if (kind != OptionLine.Parameters.S) {
      double[] ohms = text.impedances(ports);
      matrix =
          kind == OptionLine.Parameters.Z
              ? Scattering.ofImpedances(matrix, ohms)
              : Scattering.ofAdmittances(matrix, ohms);
    }
    if (!Arrays.stream(matrix).allMatch(part -> Math.abs(part) < LARGEST)) {
      throw new InputException(
          rows.get(0).line(),
          "a value at this frequency is too large for an S-parameter; see to the option line's MA, DB or RI");
    }
    return matrix;
  }
}

package org.ringarray.formats.pattern;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ringarray.formats.io.InputException;
import org.ringarray.formats.io.Line;
import org.ringarray.formats.io.Lines;

/** Reads HFSS's far-field data files. They do not state the input power, and so no gain. */
final class FfdReader {
  private static final Pattern KEYWORD = Pattern.compile("(?i)\\W*(frequencies|frequency)\\b(.*)");
  private static final int MOST_SETS = 10_000;

  private record Sweep(double start, double stop, int count) {
    static Sweep read(Line line, String angle) throws InputException {
      double[] numbers =
          NumberRows.exactly(3, line, "the start, the stop and the count of " + angle);
      return new Sweep(
          numbers[0], numbers[1], NumberRows.count(numbers[2], line, "the count of " + angle));
    }

    double at(long index) {
      return count == 1 ? start : start + (stop - start) * index / (count - 1);
    }
  }

  private final Lines lines;
  private final Samples samples = new Samples();
  private Line current;

  private FfdReader(Lines lines) {
    this.lines = lines;
  }

  /** Whether three lines have the shape of the file's first. */
  static boolean startsAt(double[] line, double[] next, String third) {
    boolean dataFollow =
        KEYWORD.matcher(third).matches() || NumberRows.of(third).length == Samples.PARTS;
    return line.length == 3 && next.length == 3 && dataFollow;
  }

  static FarField read(Lines lines, int wantedSet) throws InputException {
    return new FfdReader(lines).read(wantedSet);
  }

  private FarField read(int wantedSet) throws InputException {
    do {
      current = lines.next();
    } while (current != null && NumberRows.of(current.text()).length == 0);
    Sweep theta = Sweep.read(take("before the range of θ"), "θ");
    Sweep phi = Sweep.read(take("before the range of φ"), "φ");
    Line countLine = current;
    int sets = NumberRows.count(keyword("frequencies").orElse(1), countLine, "Frequencies");
    if (sets > MOST_SETS) {
      throw countLine.fault("the file has more than the limit of " + MOST_SETS + " frequencies");
    }
    List<Double> frequencies = new ArrayList<>();
    long rows = (long) theta.count() * phi.count();
    for (int set = 1; set <= sets; set++) {
      keyword("frequency").ifPresent(frequencies::add);
      for (long i = 0; i < rows; i++) {
        Line row = take("after " + i + " of the " + rows + " rows that its header announces");
        double[] field =
            NumberRows.exactly(
                Samples.PARTS, row, "four numbers as row " + (i + 1) + " of " + rows);
        if (set == wantedSet) {
          samples.add(row, theta.at(i / phi.count()), phi.at(i % phi.count()), field);
        }
      }
    }
    for (; current != null; current = lines.next()) {
      if (NumberRows.of(current.text()).length > 0) {
        throw current.fault("there are more rows than the header announces; correct its counts");
      }
    }
    List<Double> stated = frequencies.size() == sets ? List.copyOf(frequencies) : List.of();
    return new FarField("HFSS ffd", samples, Basis.THETA_PHI, false, true, sets, stated);
  }

  /** Takes the current line if it is the keyword with a number. */
  private OptionalDouble keyword(String name) throws InputException {
    Matcher matcher = KEYWORD.matcher(current == null ? "" : current.text());
    if (!matcher.matches() || !matcher.group(1).equalsIgnoreCase(name)) {
      return OptionalDouble.empty();
    }
    Line value = new Line(take("").number(), matcher.group(2).replaceFirst("^[\\s,;]+", ""));
    return OptionalDouble.of(NumberRows.exactly(1, value, "a number after " + matcher.group(1))[0]);
  }

  private Line take(String whereIfMissing) throws InputException {
    if (current == null) {
      throw lines.truncated(whereIfMissing);
    }
    Line taken = current;
    current = lines.next();
    return taken;
  }
}

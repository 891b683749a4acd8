package org.ringarray.formats.touchstone;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.ringarray.formats.io.Excerpts;
import org.ringarray.formats.io.InputException;
import org.ringarray.formats.io.Line;
import org.ringarray.formats.io.Lines;
import org.ringarray.formats.io.NumberRows;
import org.ringarray.formats.io.TypedNumbers;

/** A Touchstone file taken apart into its options, its keywords and its rows of network data. */
final class TouchstoneText {
  private static final Pattern KEYWORD = Pattern.compile("\\[([^\\]]*)\\](.*)");

  /** Some programs write this for the level of zero. */
  private static final Pattern NO_LEVEL = Pattern.compile("(?i)-inf(inity)?");

  /** The numbers of one line. */
  record Row(int line, double[] numbers) {}

  private final Map<String, Line> keywords = new HashMap<>();
  private final List<Row> rows = new ArrayList<>();
  private OptionLine options;
  private String section = "";
  private double[] references = {};

  TouchstoneText(Lines lines) throws InputException {
    for (Line raw = lines.next(); raw != null; raw = lines.next()) {
      int comment = raw.text().indexOf('!');
      String text = TypedNumbers.trim(comment < 0 ? raw.text() : raw.text().substring(0, comment));
      if (!text.isEmpty()) {
        take(new Line(raw.number(), text));
      }
    }
    if (rows.isEmpty()) {
      throw new InputException("the file holds no S-parameters; export them as a Touchstone file");
    }
  }

  OptionLine options() {
    return options;
  }

  List<Row> rows() {
    return rows;
  }

  boolean isVersion2() {
    return argument("Version") != null && argument("Version").text().startsWith("2");
  }

  /** For each port, what Y or Z must be referred to. Version 1 has done that, and so gives 1. */
  double[] impedances(int ports) throws InputException {
    double[] ohms = new double[ports];
    Arrays.setAll(
        ohms,
        i ->
            !isVersion2()
                ? 1
                : references.length == 0
                    ? options.ohms()
                    : i < references.length ? references[i] : 0);
    if (Arrays.stream(ohms).anyMatch(value -> value <= 0)) {
      throw new InputException(
          "each of the "
              + ports
              + " ports needs a positive reference impedance; give them after [Reference]");
    }
    return ohms;
  }

  /** What follows a keyword on its line, in lower case; null if the file does not have it. */
  Line argument(String keyword) {
    return keywords.get(keyword.toLowerCase(Locale.ROOT));
  }

  /** The whole number after a keyword; 0 if the file does not have it. */
  int count(String keyword) throws InputException {
    Line line = argument(keyword);
    return line == null
        ? 0
        : NumberRows.count(NumberRows.exactly(1, line, "a number")[0], line, "[" + keyword + "]");
  }

  private void take(Line line) throws InputException {
    Matcher keyword = KEYWORD.matcher(line.text());
    if (section.equals("begin information")) {
      section = line.text().matches("(?i)\\[end[ _]information\\].*") ? "" : section;
    } else if (section.equals("end")) {
      throw line.fault("the file goes on after [End]; keep one network in it");
    } else if (keyword.matches()) {
      section = keyword.group(1).strip().toLowerCase(Locale.ROOT).replaceAll("[\\h_]+", " ");
      begin(
          new Line(line.number(), TypedNumbers.trim(keyword.group(2)).toLowerCase(Locale.ROOT)),
          keyword.group(1));
    } else if (line.text().startsWith("#")) {
      // The format ignores all but the first. Amid the data, though, one would change their
      // meaning.
      if (options == null) {
        options = OptionLine.of(line);
      } else if (!rows.isEmpty() && !options.equals(OptionLine.of(line))) {
        throw line.fault("this option line contradicts the first; keep one network in the file");
      }
    } else if (section.equals("reference") && references.length < count("Number of Ports")) {
      references =
          DoubleStream.concat(Arrays.stream(references), Arrays.stream(numbers(line))).toArray();
    } else if (!section.equals("noise data")) {
      rows.add(new Row(line.number(), numbers(line)));
    }
  }

  private void begin(Line argument, String spelling) throws InputException {
    if (keywords.put(section, argument) != null) {
      throw argument.fault("[" + Excerpts.shorten(spelling) + "] is given twice; keep one");
    }
    switch (section) {
      case "version" -> {
        if (!argument.text().matches("[12]([.,]\\d+)?")) {
          throw argument.fault("this Touchstone version is not known; export version 1 or 2");
        }
      }
      case "reference" -> references = NumberRows.of(argument.text());
      case "mixed-mode order" ->
          throw argument.fault(
              "the S-parameters are mixed-mode; export them single-ended, one port for each antenna");
      default -> {
        if (!section.matches(
            "number of (ports|(noise )?frequencies)|two-port data order|matrix format|(network|noise) data|begin information|end")) {
          throw argument.fault(
              "the keyword ["
                  + Excerpts.shorten(spelling)
                  + "] is not known; export the file as Touchstone 1 or 2.0");
        }
      }
    }
  }

  private double[] numbers(Line line) throws InputException {
    if (options == null) {
      throw line.fault(
          "expected the option line, such as # GHz S MA R 50, but found "
              + Excerpts.quote(line.text())
              + "; add it, or export the file as Touchstone");
    }
    boolean levels = options.format() == OptionLine.Format.DB;
    double[] numbers =
        NumberRows.of(levels ? NO_LEVEL.matcher(line.text()).replaceAll("-999") : line.text());
    if (numbers.length == 0) {
      throw line.fault(
          "expected finite numbers but found "
              + Excerpts.quote(line.text())
              + "; correct them, or start a comment with !");
    }
    return numbers;
  }
}

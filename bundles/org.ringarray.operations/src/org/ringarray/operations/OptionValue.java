package org.ringarray.operations;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ringarray.base.RequestException;
import org.ringarray.engine.geometry.Band;
import org.ringarray.model.design.Design;
import org.ringarray.model.quantity.Dimension;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.model.quantity.Unit;
import org.ringarray.studies.HornKind;
import org.ringarray.studies.MetalChoice;
import org.ringarray.studies.Objective;
import org.ringarray.studies.StudyLimits;

/** How the text of an option is read. Quantities are written as in a design file. */
public enum OptionValue {
  FLAG("", text -> Boolean.TRUE),
  LENGTH("L", text -> positive(Dimension.LENGTH, text)),
  GAP("DISTANCE", OptionValue::gap),
  FREQUENCY("F", text -> positive(Dimension.FREQUENCY, text)),
  LEVEL("DB", text -> Dimension.LEVEL.parse(text).value()),
  ANGLE("DEG", text -> Dimension.ANGLE.parse(text).value()),
  NUMBER("X", text -> Dimension.NUMBER.parse(text).number()),
  FRACTION("CHANCE", text -> fraction(Dimension.RATIO, text, "")),
  TAPER("T", text -> fraction(Dimension.TAPER, text, ", or a level with its unit, such as -10dB")),
  WHOLE("N", text -> whole(text, "a whole number")),
  COUNTS("N|MIN..MAX", OptionValue::counts),
  BAND("LOW..HIGH", OptionValue::band),
  PERCENT("PERCENT", OptionValue::percent),
  OBJECTIVE("gain|eirp|sensitivity", text -> word(Objective.values(), text)),
  HORN_KIND("conical|corrugated|pedestal", text -> word(HornKind.values(), text)),
  PARTS("PARTS", OptionValue::parts),
  FILE("FILE", Path::of),
  DESIGN("DESIGN", text -> Design.load(Path.of(text)));

  /** Both ends included. */
  public record Counts(int least, int most) {}

  /** Of a design's metal. */
  public record Parts(Set<MetalChoice.Part> named) {}

  private final String placeholder;
  private final Function<String, Object> reader;

  OptionValue(String placeholder, Function<String, Object> reader) {
    this.placeholder = placeholder;
    this.reader = reader;
  }

  /** The quantity for which a usage has this placeholder. */
  public static Optional<OptionValue> ofQuantity(String placeholder) {
    return EnumSet.range(LENGTH, TAPER).stream()
        .filter(it -> it.placeholder.equals(placeholder))
        .findAny();
  }

  /** What stands for it in a usage. */
  public String placeholder() {
    return placeholder;
  }

  /** Throws a {@link RequestException} that says what to write. */
  public Object read(String text) {
    return reader.apply(text);
  }

  private static Quantity positive(Dimension dimension, String text) {
    Quantity quantity = dimension.parse(text);
    if (!(quantity.number() > 0)) {
      throw new RequestException(quantity.display() + " must be more than zero");
    }
    return quantity;
  }

  private static Quantity gap(String text) {
    Quantity length = Dimension.LENGTH.parse(text.strip().equals("0") ? "0 mm" : text);
    if (length.number() < 0) {
      throw new RequestException(length.display() + " must not be negative");
    }
    return length;
  }

  private static double fraction(Dimension dimension, String text, String alternative) {
    Quantity given = dimension.parse(text);
    double value = dimension.toBase(given);
    if (!(value >= 0 && value <= 1)) {
      throw new RequestException(given.display() + " must be from 0 to 1" + alternative);
    }
    return value;
  }

  private static long whole(String text, String wanted) {
    try {
      return Long.parseLong(text.strip());
    } catch (NumberFormatException e) {
      throw new RequestException("'" + text + "' is not " + wanted);
    }
  }

  /** For a value whose limits are far below those of an int, and are checked later. */
  public static int narrowed(long number) {
    return (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, number));
  }

  private static Counts counts(String text) {
    String wanted = "a count; write 16, 12..24, ..24 or 12..";
    String[] ends = text.split("\\.\\.", 2);
    String last = ends[ends.length - 1];
    return new Counts(
        ends.length == 2 && ends[0].isBlank() ? 1 : narrowed(whole(ends[0], wanted)),
        ends.length == 2 && last.isBlank()
            ? StudyLimits.MOST_ELEMENTS
            : narrowed(whole(last, wanted)));
  }

  /** The low end may leave its unit to the high one. */
  private static Band band(String text) {
    String[] ends = text.split("\\.\\.", -1);
    if (ends.length != 2) {
      throw new RequestException("'" + text + "' is not a band; write it as 93.5..94.5GHz");
    }
    Quantity high = positive(Dimension.FREQUENCY, ends[1]);
    boolean bare = ends[0].matches("[\\d\\s.,]+");
    Quantity low = positive(Dimension.FREQUENCY, bare ? ends[0] + high.unit().symbol() : ends[0]);
    if (low.value() >= high.value()) {
      throw new RequestException(low.display() + " must be below " + high.display());
    }
    return new Band(low.value(), high.value());
  }

  private static double percent(String text) {
    Quantity given = Dimension.RATIO.parse(text);
    double least = given.unit() == Unit.NONE ? 1 : 0;
    if (!(given.number() > least && given.number() <= 100)) {
      throw new RequestException(
          "'" + text + "' is not a percentage up to 100; for nine in ten, write 90");
    }
    return given.number();
  }

  private static Parts parts(String text) {
    return new Parts(
        Stream.of(text.strip().split("\\s*,\\s*|\\s+", -1))
            .map(it -> word(MetalChoice.Part.values(), it))
            .collect(Collectors.toUnmodifiableSet()));
  }

  private static <T extends Enum<T>> T word(T[] choices, String text) {
    List<String> words = Stream.of(choices).map(it -> it.name().toLowerCase(Locale.ROOT)).toList();
    int index = words.indexOf(text.strip().toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new RequestException("'" + text + "' is none of " + String.join(", ", words));
    }
    return choices[index];
  }
}

package org.ringarray.operations.study;

import static org.ringarray.operations.study.StudyOption.CONFLICTS;
import static org.ringarray.operations.study.StudyOption.DISH_RADIUS;
import static org.ringarray.operations.study.StudyOption.ELEMENT_PATTERN;
import static org.ringarray.operations.study.StudyOption.ELEMENT_RADIUS;
import static org.ringarray.operations.study.StudyOption.ENVELOPE;
import static org.ringarray.operations.study.StudyOption.FREE_TAPER;
import static org.ringarray.operations.study.StudyOption.GAIN;
import static org.ringarray.operations.study.StudyOption.LIKE;
import static org.ringarray.operations.study.StudyOption.MAX_SIDELOBE;
import static org.ringarray.operations.study.StudyOption.RECEIVER_TAPER;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.ringarray.base.RequestException;

/** The options that a user has given to a search, read and checked in one way for all who ask. */
public final class StudyOptions {
  private final Map<StudyOption, Object> given = new EnumMap<>(StudyOption.class);
  private final Function<StudyOption, String> naming;

  /** The function names an option as the user knows it. */
  public StudyOptions(Function<StudyOption, String> naming) {
    this.naming = naming;
  }

  /** From a text as it was typed. A flag takes any. */
  public StudyOptions read(StudyOption option, String text) {
    try {
      return set(option, option.value().read(text));
    } catch (RequestException e) {
      throw new RequestException(name(option) + ": " + e.getMessage());
    }
  }

  /** With a value of the type that the option reads; null and false leave it out. */
  public StudyOptions set(StudyOption option, Object value) {
    if (value != null && !Boolean.FALSE.equals(value)) {
      given.put(option, value);
    }
    return this;
  }

  public boolean has(StudyOption option) {
    return given.containsKey(option);
  }

  public <T> Optional<T> find(StudyOption option, Class<T> type) {
    return Optional.ofNullable(given.get(option)).map(type::cast);
  }

  String name(StudyOption option) {
    return naming.apply(option);
  }

  /** Refuses what contradicts itself, or what the search does not take. */
  void check(StudyOption.Search search) {
    for (StudyOption option : given.keySet()) {
      if (!search.options().contains(option)) {
        throw new RequestException("This study has no use for " + name(option) + "; clear it.");
      }
    }
    for (List<StudyOption> pair : CONFLICTS) {
      if (given.keySet().containsAll(pair)) {
        throw new RequestException(
            name(pair.get(0))
                + " leaves no choice for "
                + name(pair.get(1))
                + "; give only one of them.");
      }
    }
    require(
        !has(ELEMENT_PATTERN) || has(ELEMENT_RADIUS),
        name(ELEMENT_PATTERN)
            + " does not tell the horn's size; add "
            + name(ELEMENT_RADIUS)
            + ".");
    require(
        search == StudyOption.Search.MATCH || has(ENVELOPE) || has(LIKE),
        "Missing required option: '"
            + name(ENVELOPE)
            + "=L'; or take it from a design with "
            + name(LIKE)
            + ".");
    require(
        search != StudyOption.Search.MATCH || has(GAIN) || has(DISH_RADIUS),
        "give either " + name(DISH_RADIUS) + ", for the gain of two dishes, or " + name(GAIN));
    require(
        search != StudyOption.Search.OPTIMIZE || !has(FREE_TAPER) || has(MAX_SIDELOBE),
        name(FREE_TAPER)
            + " needs "
            + name(MAX_SIDELOBE)
            + "; without a limit, "
            + name(RECEIVER_TAPER)
            + " 1 has the most gain.");
  }

  static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new RequestException(otherwise);
    }
  }
}

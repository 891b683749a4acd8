package org.ringarray.operations.study;

import static org.ringarray.operations.study.StudyOption.CONFLICTS;
import static org.ringarray.operations.study.StudyOption.DISH_RADIUS;
import static org.ringarray.operations.study.StudyOption.ELEMENT_PATTERN;
import static org.ringarray.operations.study.StudyOption.ELEMENT_RADIUS;
import static org.ringarray.operations.study.StudyOption.ELEMENT_TAPER;
import static org.ringarray.operations.study.StudyOption.ENVELOPE;
import static org.ringarray.operations.study.StudyOption.GAIN;
import static org.ringarray.operations.study.StudyOption.HORN_KIND;
import static org.ringarray.operations.study.StudyOption.LIKE;
import static org.ringarray.operations.study.StudyOption.REQUIREMENTS;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.ringarray.base.RequestException;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.studies.HornKind;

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

  Optional<Quantity> quantity(StudyOption option) {
    return find(option, Quantity.class);
  }

  Optional<Double> number(StudyOption option) {
    return find(option, Double.class);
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
    for (StudyOption option : StudyOption.IDEAL_ONLY) {
      require(
          !has(StudyOption.METAL) || !has(option),
          "In metal the field follows from the walls, so %s cannot act; give either that or %s."
              .formatted(name(option), name(StudyOption.METAL)));
    }
    for (StudyOption needed : List.of(StudyOption.METAL, LIKE)) {
      require(
          !has(StudyOption.KEEP) || has(needed),
          "%s needs %s, since it names the parts of a design that a search of metal leaves alone."
              .formatted(name(StudyOption.KEEP), name(needed)));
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
        !has(REQUIREMENTS) || has(LIKE),
        name(REQUIREMENTS) + " takes them from a design; name it with " + name(LIKE) + ".");
    require(
        !has(ELEMENT_TAPER)
            || find(HORN_KIND, HornKind.class).orElse(HornKind.PEDESTAL) == HornKind.PEDESTAL,
        "Only a pedestal has a taper; give either "
            + name(HORN_KIND)
            + " or "
            + name(ELEMENT_TAPER)
            + ".");
  }

  static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new RequestException(otherwise);
    }
  }
}

package org.ringarray.ui.views.study;

import static org.ringarray.operations.study.StudyOption.BAND;
import static org.ringarray.operations.study.StudyOption.CENTRE_KIND;
import static org.ringarray.operations.study.StudyOption.CLEARANCE;
import static org.ringarray.operations.study.StudyOption.COUNT;
import static org.ringarray.operations.study.StudyOption.ELEMENT_TAPER;
import static org.ringarray.operations.study.StudyOption.GAIN;
import static org.ringarray.operations.study.StudyOption.HORN;
import static org.ringarray.operations.study.StudyOption.HORN_KIND;
import static org.ringarray.operations.study.StudyOption.LEAST_BLOCKAGE;
import static org.ringarray.operations.study.StudyOption.LEAST_ELEMENT_RADIUS;
import static org.ringarray.operations.study.StudyOption.LIKE;
import static org.ringarray.operations.study.StudyOption.MAX_HORN_LENGTH;
import static org.ringarray.operations.study.StudyOption.MOST_POWER_RATIO;
import static org.ringarray.operations.study.StudyOption.OBJECTIVE;
import static org.ringarray.operations.study.StudyOption.RECEIVER_TAPER;
import static org.ringarray.operations.study.StudyOption.SEED;
import static org.ringarray.operations.study.StudyOption.YIELD;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Button;
import org.ringarray.charts.Numbers;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.figure.Figure;
import org.ringarray.engine.figure.Requirements;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Band;
import org.ringarray.model.design.Design;
import org.ringarray.operations.OptionValue;
import org.ringarray.operations.study.StudyOption;
import org.ringarray.operations.study.StudyOptions;
import org.ringarray.studies.Constraints;
import org.ringarray.studies.HornKind;
import org.ringarray.studies.MetalChoice;
import org.ringarray.studies.Objective;
import org.ringarray.studies.OptimizeRequest;
import org.ringarray.ui.views.frame.Choice;
import org.ringarray.ui.views.frame.Entry;
import org.ringarray.ui.views.frame.OptionBar;

/** The fields of the options that all searches for a design share. */
final class ConstraintFields {
  private final OptionFields fields;
  private final Entry leastCount;
  private final Entry mostCount;
  private final Button ownHorn;
  private final Map<MetalChoice.Part, Button> kept = new EnumMap<>(MetalChoice.Part.class);
  private final Choice<Optional<Objective>> objective;
  private final Choice<Optional<HornKind>> hornKind;
  private final Choice<Optional<HornKind>> centreKind;

  ConstraintFields(OptionBar bar) {
    objective = choice(bar, OBJECTIVE, "as required", Objective.values());
    hornKind = choice(bar, HORN_KIND, "usual", HornKind.values());
    centreKind = choice(bar, CENTRE_KIND, "usual", HornKind.values());
    fields =
        new OptionFields(
            bar,
            BAND,
            YIELD,
            MAX_HORN_LENGTH,
            RECEIVER_TAPER,
            ELEMENT_TAPER,
            CLEARANCE,
            LEAST_ELEMENT_RADIUS);
    fields.add(LEAST_BLOCKAGE).unless("auto");
    fields.suggest(LEAST_ELEMENT_RADIUS, Constraints.USUAL_LEAST_ELEMENT_RADIUS + " λ");
    leastCount = bar.entry(COUNT.label() + " ≥", "Least number, with a centre horn", 3).unless("1");
    mostCount =
        bar.entry(COUNT.label() + " ≤", "Greatest number, with a centre horn", 3).unless("any");
    fields.add(MOST_POWER_RATIO).unless("any");
    fields.add(SEED).unless(Long.toString(OptimizeRequest.USUAL_SEED));
    ownHorn = bar.check(HORN.label(), HORN.help());
    kept.put(
        MetalChoice.Part.CENTRE,
        bar.check("Keep the centre horn", "In metal: leave the design's centre horn as it is"));
    kept.put(
        MetalChoice.Part.DISH,
        bar.check("Keep the dish", "In metal: leave the design's reflectors as they are"));
    kept.put(
        MetalChoice.Part.FEED,
        bar.check(
            "Keep the feed",
            "In metal: leave the walls of the dish's feed as they are. It may move"));
  }

  /** Its first item leaves the option out. */
  private static <T extends Enum<T>> Choice<Optional<T>> choice(
      OptionBar bar, StudyOption option, String unset, T[] values) {
    return bar.choice(
        option.help(),
        Stream.concat(Stream.of(Optional.<T>empty()), Stream.of(values).map(Optional::of)).toList(),
        item -> option.label() + ": " + item.map(ConstraintFields::word).orElse(unset));
  }

  private static String word(Enum<?> value) {
    return value == Objective.EIRP ? value.name() : value.name().toLowerCase(Locale.ROOT);
  }

  /** Shows the values that hold while the fields are empty. */
  void suggest(Design design, boolean dishIsFree) {
    Antenna own = design.antenna().orElseThrow();
    fields.suggest(RECEIVER_TAPER, dishIsFree ? "free" : taper(own.receiver()));
    fields.suggest(ELEMENT_TAPER, taper(own.rings().get(0).element()));
    fields.suggest(CLEARANCE, Lengths.text(design, own.clearance()));
    mostCount.unless("any");
    Requirements required = design.requirements();
    fields.suggest(BAND, required.band().map(ConstraintFields::text).orElse("none"));
    fields.suggest(YIELD, limit(required, Figure.YIELD, " %"));
    fields.suggest(MAX_HORN_LENGTH, limit(required, Figure.HORN_LENGTH, " mm"));
  }

  /** What holds instead in a search of metal. */
  void suggestMetal(Design design, boolean inMetal) {
    if (inMetal) {
      fields.suggest(RECEIVER_TAPER, "none");
      fields.suggest(ELEMENT_TAPER, "none");
      if (design.requirements().limit(Figure.HORN_LENGTH).isEmpty()) {
        fields.suggest(MAX_HORN_LENGTH, Numbers.plain(MetalChoice.USUAL_LONGEST_HORN) + " λ");
      }
    }
  }

  /** Bounds the elements while the field is empty. */
  void suggestMostElements(int most) {
    mostCount.otherwise(Integer.toString(most));
  }

  private static String text(Band band) {
    return Numbers.trimmed(band.lowHz() / 1e9, 6)
        + ".."
        + Numbers.trimmed(band.highHz() / 1e9, 6)
        + " GHz";
  }

  private static String limit(Requirements required, Figure figure, String unit) {
    return required.limit(figure).stream()
        .mapToObj(limit -> Numbers.trimmed(limit, 3) + unit)
        .findAny()
        .orElse("any");
  }

  private static String taper(Aperture aperture) {
    return aperture.pedestal().map(own -> Numbers.plain(own.taper())).orElse("as is");
  }

  /** What was typed here and in a study's own fields, for a search that starts from the design. */
  StudyOptions options(Design design, OptionFields own, boolean inMetal) {
    Set<MetalChoice.Part> parts = EnumSet.noneOf(MetalChoice.Part.class);
    kept.keySet().stream().filter(part -> kept.get(part).getSelection()).forEach(parts::add);
    if (inMetal && ownHorn.getSelection()) {
      parts.add(MetalChoice.Part.RINGS);
    }
    var options =
        new StudyOptions(option -> option == GAIN ? "Gain" : option.label())
            .set(LIKE, design)
            .set(StudyOption.METAL, inMetal)
            .set(StudyOption.KEEP, parts.isEmpty() ? null : new OptionValue.Parts(parts))
            .set(HORN, !inMetal && ownHorn.getSelection() ? design : null)
            .set(OBJECTIVE, objective.get().orElse(null))
            .set(HORN_KIND, hornKind.get().orElse(null))
            .set(CENTRE_KIND, centreKind.get().orElse(null));
    options.read(COUNT, leastCount.text() + ".." + mostCount.text());
    return own.readInto(fields.readInto(options));
  }
}

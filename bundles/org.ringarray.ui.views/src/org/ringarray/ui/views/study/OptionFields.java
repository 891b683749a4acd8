package org.ringarray.ui.views.study;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.ringarray.operations.study.StudyOption;
import org.ringarray.operations.study.StudyOptions;
import org.ringarray.ui.views.frame.Entry;
import org.ringarray.ui.views.frame.OptionBar;

/** A text field for each of some options. One that is left empty is not given. */
final class OptionFields {
  private final OptionBar bar;
  private final Map<StudyOption, Entry> entries = new EnumMap<>(StudyOption.class);

  OptionFields(OptionBar bar, StudyOption... options) {
    this.bar = bar;
    List.of(options).forEach(this::add);
  }

  Entry add(StudyOption option) {
    int digits =
        switch (option.value()) {
          case LENGTH, GAP, LEVEL -> 6;
          case BAND -> 12;
          case TAPER, PERCENT -> 4;
          default -> 3;
        };
    entries.put(option, bar.entry(option.label(), option.help(), digits));
    return get(option);
  }

  Entry get(StudyOption option) {
    return entries.get(option);
  }

  /** Shows in grey what holds without the option. */
  void suggest(StudyOption option, String value) {
    get(option).unless(value);
  }

  StudyOptions readInto(StudyOptions options) {
    entries.forEach(
        (option, entry) -> {
          if (!entry.text().isEmpty()) {
            options.read(option, entry.text());
          }
        });
    return options;
  }
}

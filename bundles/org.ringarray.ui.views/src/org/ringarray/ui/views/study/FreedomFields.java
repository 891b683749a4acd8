package org.ringarray.ui.views.study;

import static org.ringarray.operations.study.StudyOption.CENTRE;
import static org.ringarray.operations.study.StudyOption.FREE_TAPER;
import static org.ringarray.operations.study.StudyOption.SHAPED;

import java.util.List;
import org.eclipse.swt.widgets.Button;
import org.ringarray.operations.study.StudyOptions;
import org.ringarray.studies.DishChoice.Freedom;
import org.ringarray.ui.views.frame.Choice;
import org.ringarray.ui.views.frame.OptionBar;

/** What a search under a sidelobe limit may change, beyond sizes, counts and feeds. */
final class FreedomFields {
  private final Button centre;
  private final Choice<Freedom> dish;

  FreedomFields(OptionBar bar) {
    dish =
        bar.choice(
            "What the search may do to the receiver's illumination",
            List.of(Freedom.values()),
            FreedomFields::label);
    centre = bar.check(CENTRE.label(), CENTRE.help());
  }

  StudyOptions allow(StudyOptions options) {
    return options
        .set(CENTRE, centre.getSelection())
        .set(FREE_TAPER, dish.get() == Freedom.TAPER)
        .set(SHAPED, dish.get() == Freedom.SHAPE);
  }

  /** A shaped dish comes with a centre horn. */
  void select(Freedom ofDish) {
    centre.setSelection(ofDish == Freedom.SHAPE);
    dish.select(ofDish);
  }

  /** Whether the search is to choose the receiver's illumination. */
  boolean freesDish() {
    return dish.get() != Freedom.NONE;
  }

  private static String label(Freedom freedom) {
    return switch (freedom) {
      case NONE -> "Dish as lit";
      case TAPER -> FREE_TAPER.label();
      case SHAPE -> SHAPED.label();
    };
  }
}

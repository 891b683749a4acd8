package org.ringarray.ui.views.study;

import static org.ringarray.operations.study.StudyOption.CLEARANCE;
import static org.ringarray.operations.study.StudyOption.COUNT;
import static org.ringarray.operations.study.StudyOption.ELEMENT_TAPER;
import static org.ringarray.operations.study.StudyOption.GAIN;
import static org.ringarray.operations.study.StudyOption.HORN;
import static org.ringarray.operations.study.StudyOption.LEAST_ELEMENT_RADIUS;
import static org.ringarray.operations.study.StudyOption.LIKE;
import static org.ringarray.operations.study.StudyOption.MOST_POWER_RATIO;
import static org.ringarray.operations.study.StudyOption.OBJECTIVE;
import static org.ringarray.operations.study.StudyOption.RECEIVER_TAPER;
import static org.ringarray.operations.study.StudyOption.SEED;

import org.eclipse.swt.widgets.Button;
import org.ringarray.charts.Numbers;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.model.design.Design;
import org.ringarray.operations.study.StudyOptions;
import org.ringarray.studies.Constraints;
import org.ringarray.studies.Objective;
import org.ringarray.studies.OptimizeRequest;
import org.ringarray.ui.views.frame.Entry;
import org.ringarray.ui.views.frame.OptionBar;

/** The fields of the options that all searches for a design share. */
final class ConstraintFields {
  private final OptionFields fields;
  private final Entry leastCount;
  private final Entry mostCount;
  private final Button ownHorn;
  private final Button eirp;

  ConstraintFields(OptionBar bar) {
    fields = new OptionFields(bar, RECEIVER_TAPER, ELEMENT_TAPER, CLEARANCE, LEAST_ELEMENT_RADIUS);
    fields.suggest(LEAST_ELEMENT_RADIUS, Constraints.USUAL_LEAST_ELEMENT_RADIUS + " λ");
    leastCount = bar.entry(COUNT.label() + " ≥", "Least number, with a centre horn", 3).unless("1");
    mostCount =
        bar.entry(COUNT.label() + " ≤", "Greatest number, with a centre horn", 3).unless("any");
    fields.add(MOST_POWER_RATIO).unless("any");
    fields.add(SEED).unless(Long.toString(OptimizeRequest.USUAL_SEED));
    ownHorn = bar.check(HORN.label(), HORN.help());
    eirp = bar.check(OBJECTIVE.label(), OBJECTIVE.help());
  }

  /** Shows the values that hold while the fields are empty. */
  void suggest(Design design, boolean dishIsFree) {
    Antenna own = design.antenna().orElseThrow();
    fields.suggest(RECEIVER_TAPER, dishIsFree ? "free" : taper(own.receiver()));
    fields.suggest(ELEMENT_TAPER, taper(own.rings().get(0).element()));
    fields.suggest(CLEARANCE, Lengths.text(design, own.clearance()));
  }

  private static String taper(Aperture aperture) {
    return aperture.pedestal().map(own -> Numbers.plain(own.taper())).orElse("as is");
  }

  /** What was typed here and in a study's own fields, for a search that starts from the design. */
  StudyOptions options(Design design, OptionFields own) {
    var options =
        new StudyOptions(option -> option == GAIN ? "Gain" : option.label())
            .set(LIKE, design)
            .set(HORN, ownHorn.getSelection() ? design : null)
            .set(OBJECTIVE, eirp.getSelection() ? Objective.EIRP : null);
    options.read(COUNT, leastCount.text() + ".." + mostCount.text());
    return own.readInto(fields.readInto(options));
  }
}

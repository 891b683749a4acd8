package org.ringarray.ui.views.study;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.ringarray.model.design.Design;
import org.ringarray.operations.study.Proposal;
import org.ringarray.ui.Controls;
import org.ringarray.ui.views.frame.Choice;
import org.ringarray.ui.views.frame.OptionBar;

/** The choice of a study, its main fields, and those that "More" unfolds. */
final class StudyForm extends Composite {
  private final Map<StudyKind, Study> studies = new EnumMap<>(StudyKind.class);
  private final Map<StudyKind, OptionBar> mainBars = new EnumMap<>(StudyKind.class);
  private final Map<StudyKind, OptionBar> moreBars = new EnumMap<>(StudyKind.class);
  private final Choice<StudyKind> kind;
  private final Button more;
  private final Button run;

  StudyForm(Composite parent, Runnable chosen, Runnable start) {
    super(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(4)
        .spacing(4, 0)
        .extendedMargins(0, 3, 0, 0)
        .applyTo(this);
    Runnable rearranged =
        () -> {
          arrange();
          chosen.run();
        };
    OptionBar first = new OptionBar(this, rearranged);
    GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(first);
    kind = first.choice("The study", List.of(StudyKind.values()), StudyKind::label);
    for (StudyKind each : StudyKind.values()) {
      mainBars.put(each, bar(1, chosen, start));
    }
    more = button("More", SWT.TOGGLE, this::arrange);
    more.setToolTipText("Show further settings");
    run = button("Run", SWT.PUSH, start);
    createStudies(chosen, start);
    arrange();
  }

  StudyKind kind() {
    return kind.get();
  }

  Study study() {
    return studies.get(kind());
  }

  /** Turns to the proposal's study, filled in. False if the design no longer suits it. */
  boolean adopt(Proposal proposal, Design design) {
    for (StudyKind each : StudyKind.values()) {
      if (studies.get(each).adopt(proposal, design)) {
        kind.select(each);
        arrange();
        run.setFocus();
        return true;
      }
    }
    return false;
  }

  void setRunnable(boolean possible) {
    run.setEnabled(possible);
  }

  private void createStudies(Runnable chosen, Runnable start) {
    OptionBar shared = bar(4, chosen, start);
    ConstraintFields constraints = new ConstraintFields(shared);
    for (StudyKind each : StudyKind.values()) {
      OptionBar main = mainBars.get(each);
      boolean searches = each != StudyKind.SWEEP && each != StudyKind.PAPER;
      OptionBar further = searches ? shared : bar(4, chosen, start);
      moreBars.put(each, further);
      studies.put(
          each,
          switch (each) {
            case OPTIMISE -> new OptimizeStudy(main, constraints);
            case MATCH -> new MatchStudy(main, constraints);
            case SYNTHESISE -> new SynthesisStudy(main, constraints);
            case TRADEOFF -> new TradeoffStudy(main, constraints);
            case SWEEP -> new SweepStudy(main, further);
            case PAPER -> new PaperStudy(main, further);
          });
    }
  }

  private OptionBar bar(int columns, Runnable chosen, Runnable start) {
    OptionBar bar = new OptionBar(this, chosen).withEntriesSubmitted(start);
    GridDataFactory.fillDefaults().span(columns, 1).grab(true, false).applyTo(bar);
    return bar;
  }

  private Button button(String label, int style, Runnable pressed) {
    Button button = new Button(this, style);
    button.setText(label);
    button.addListener(SWT.Selection, event -> pressed.run());
    GridDataFactory.swtDefaults().align(SWT.END, SWT.BEGINNING).indent(0, 1).applyTo(button);
    return button;
  }

  private void arrange() {
    mainBars.values().forEach(bar -> Controls.include(bar, bar == mainBars.get(kind())));
    moreBars
        .values()
        .forEach(bar -> Controls.include(bar, more.getSelection() && bar == moreBars.get(kind())));
    getParent().layout(true, true);
  }
}

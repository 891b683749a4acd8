package org.ringarray.ui.views.study;

import java.util.Optional;
import java.util.function.IntPredicate;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.ringarray.ui.plot.Probe;
import org.ringarray.ui.views.frame.ContentPane;
import org.ringarray.ui.views.frame.Split;

/**
 * Shows an outcome: the list of designs below a summary, or beside a chart. A narrow view has room
 * for only one of chart and list.
 */
final class OutcomePane extends Split {
  private static final int WIDTH_FOR_BOTH = 900;

  private final ContentPane content;
  private final DesignList designs;
  private final IntPredicate chosen;
  private Outcome outcome;
  private boolean listInFront;

  /**
   * The predicate is given the index of the offer that the user clicks, and says if it was taken.
   */
  OutcomePane(Composite parent, IntPredicate chosen) {
    super(parent, 0.55);
    this.chosen = chosen;
    content = new ContentPane(this);
    content.plot().onPick(this::pick);
    designs = new DesignList(this, this::choose);
    addListener(SWT.Resize, event -> arrange());
    arrange();
  }

  void show(Outcome other) {
    outcome = other;
    arrange();
    content.show(outcome.content());
    outcome.designs().ifPresent(table -> want(designs.show(table)));
  }

  void showMessage(String sentence) {
    outcome = null;
    listInFront = false;
    arrange();
    content.showMessage(sentence);
  }

  void setStale(boolean stale) {
    content.setStale(stale);
    designs.setStale(stale);
  }

  Optional<Outcome> outcome() {
    return Optional.ofNullable(outcome);
  }

  ContentPane content() {
    return content;
  }

  /** The name of the half that has no room at present, if any. */
  Optional<String> hiddenHalf() {
    return Optional.of(listInFront ? "Chart" : "Table").filter(name -> isCramped());
  }

  void swapHalves() {
    listInFront = !listInFront;
    arrange();
  }

  private boolean hasList() {
    return outcome != null && outcome.designs().isPresent();
  }

  private boolean isCramped() {
    return hasList() && outcome.content().chart().isPresent() && getSize().x < WIDTH_FOR_BOTH;
  }

  private void arrange() {
    boolean summary = hasList() && outcome.content().chart().isEmpty();
    setOrientation(summary ? SWT.VERTICAL : SWT.HORIZONTAL);
    if (isCramped()) {
      setMaximizedControl(listInFront ? designs.control() : content);
    } else {
      setMaximizedControl(hasList() ? null : content);
    }
  }

  private void pick(Probe probe) {
    int row = probe.nearestSample().map(outcome.rowOfPoint()::applyAsInt).orElse(-1);
    if (row >= 0) {
      designs.control().setSelection(row);
      choose(row);
    }
  }

  private void choose(int row) {
    Outcome clicked = outcome;
    if (row >= 0 && chosen.test(row) && outcome == clicked) {
      outcome.chartMarking(row).ifPresent(content.plot()::show);
    }
  }
}

package org.ringarray.ui.form;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.antenna.Ring;
import org.ringarray.model.change.Place;
import org.ringarray.model.design.Design;
import org.ringarray.model.validation.Finding;
import org.ringarray.report.content.Wording;
import org.ringarray.ui.Actions;
import org.ringarray.ui.Icon;
import org.ringarray.ui.session.DesignSession;
import org.ringarray.ui.session.Selection;

/** The Rings section: its tools, and the list that chooses the ring whose fields are below. */
final class RingList implements BoundControl {
  private static final int MOST_VISIBLE_ROWS = 5;

  private final DesignSession session;
  private final RingChoice choice = new RingChoice();
  private final IAction duplicate = Actions.of("Duplicate ring", Icon.DUPLICATE, this::duplicate);
  private final IAction remove = Actions.of("Remove ring", Icon.REMOVE, this::remove);
  private final IAction inwards = Actions.of("Move ring inwards", Icon.UP, () -> move(-1));
  private final IAction outwards = Actions.of("Move ring outwards", Icon.DOWN, () -> move(1));
  private final Composite body;
  private final Table table;

  RingList(FormKit forms, Composite parent) {
    session = forms.session();
    IAction add = Actions.of("Add ring", Icon.ADD, this::add);
    body = forms.section(parent, "Rings", add, duplicate, remove, inwards, outwards);
    table = forms.toolkit().createTable(body, SWT.SINGLE | SWT.FULL_SELECTION | SWT.BORDER);
    forms.inputData().span(3, 1).grab(true, false).applyTo(table);
    table.addListener(
        SWT.Selection,
        event -> {
          if (table.getSelectionIndex() >= 0) {
            RingChoice.choose(session, table.getSelectionIndex());
          }
        });
  }

  Composite body() {
    return body;
  }

  int selected() {
    return choice.ring();
  }

  @Override
  public void refresh(AntennaSystem system, Design design) {
    choice.follow(session.selection(), system);
    int count = system.getRings().size();
    Hints hints = new Hints(system, design.layout());
    table.setItemCount(count);
    for (int index = 0; index < count; index++) {
      TableItem item = table.getItem(index);
      item.setText("Ring " + (index + 1) + summary(system.getRings().get(index), hints));
      item.setImage(
          SeverityImages.imageOfWorst(findingsOf(index, design)).orElse(Icon.DESIGN.image()));
    }
    table.select(selected());
    fitHeight(count);
    duplicate.setEnabled(count > 0);
    remove.setEnabled(count > 1);
    inwards.setEnabled(selected() > 0);
    outwards.setEnabled(selected() < count - 1);
  }

  @Override
  public boolean reveal(Place place) {
    boolean mine = place.ringIndex().isPresent() && place.attribute().isEmpty();
    if (mine) {
      FormKit.focus(table);
    }
    return mine;
  }

  /** With a single ring the list is hidden, as it would only repeat the fields. */
  private void fitHeight(int count) {
    GridData data = (GridData) table.getLayoutData();
    int height = Math.min(count, MOST_VISIBLE_ROWS) * table.getItemHeight();
    FormKit.show(count > 1, List.of(table));
    if (data.heightHint != height) {
      data.heightHint = height;
      FormKit.reflow(table);
    }
  }

  private static List<Finding> findingsOf(int ring, Design design) {
    return design.findings().stream()
        .filter(
            finding -> finding.places().stream().anyMatch(it -> it.ringIndex().orElse(-1) == ring))
        .toList();
  }

  private static String summary(Ring ring, Hints hints) {
    return Optional.ofNullable(ring.getElementRadius())
        .flatMap(
            size ->
                hints
                    .ring(ring)
                    .map(
                        it ->
                            ":  " + Wording.count(it.count(), "element") + " of " + size.display()))
        .orElse("");
  }

  private void add() {
    change("Add Ring", session.model().orElseThrow().getRings().size(), RingEdits::add);
  }

  private void duplicate() {
    int ring = selected();
    change("Duplicate Ring", ring + 1, system -> RingEdits.duplicate(system, ring));
  }

  private void remove() {
    int ring = selected();
    change("Remove Ring", Math.max(0, ring - 1), system -> system.getRings().remove(ring));
  }

  private void move(int places) {
    int ring = selected();
    change("Move Ring", ring + places, system -> system.getRings().move(ring + places, ring));
  }

  private void change(String label, int ringAfterwards, Consumer<AntennaSystem> change) {
    session.edit(label, change);
    session.select(Selection.ofRing(ringAfterwards));
  }
}

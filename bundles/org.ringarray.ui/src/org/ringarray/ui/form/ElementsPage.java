package org.ringarray.ui.form;

import static org.ringarray.model.antenna.AntennaPackage.Literals.ELEMENT__AMPLITUDE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.ELEMENT__INDEX;
import static org.ringarray.model.antenna.AntennaPackage.Literals.ELEMENT__PHASE;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.forms.editor.FormEditor;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.antenna.Element;
import org.ringarray.model.change.ElementEdits;
import org.ringarray.model.change.Place;
import org.ringarray.model.design.Design;
import org.ringarray.report.content.Wording;
import org.ringarray.ui.Actions;
import org.ringarray.ui.Icon;
import org.ringarray.ui.WidgetText;
import org.ringarray.ui.session.DesignSession;
import org.ringarray.ui.session.Selection;

/** The amplitude and phase of each element, typed, pasted or imported. */
public final class ElementsPage extends DesignFormPage {
  private final RingChoice choice = new RingChoice();
  private Combo rings;
  private Label summary;
  private Label note;
  private ElementGrid grid;
  private ElementTransfer transfer;
  private List<IAction> tools;
  private Selection shown = Selection.NONE;

  public ElementsPage(FormEditor editor, DesignSession session) {
    super(editor, session, "Elements");
  }

  @Override
  void build(FormKit forms, Composite parent) {
    transfer = new ElementTransfer(session(), parent.getShell(), choice::ring, this::explain);
    tools =
        List.of(
            Actions.of("Switch selected elements off", Icon.OFF, this::switchOff),
            Actions.of("Reset selected elements", Icon.RESET, this::reset),
            Actions.of("Copy table", Icon.DUPLICATE, transfer::copy),
            Actions.of("Paste table", Icon.PASTE, this::paste),
            Actions.of("Import table from CSV…", Icon.IMPORT, transfer::importFile));
    Composite body = forms.section(parent, "Excitation", tools.toArray(IAction[]::new));
    GridDataFactory.fillDefaults().grab(true, true).applyTo(body.getParent());
    forms.label(body, "Ring", "The ring whose elements the table shows.");
    rings = new Combo(body, SWT.READ_ONLY);
    forms.inputData().applyTo(rings);
    rings.addListener(SWT.Selection, e -> RingChoice.choose(session(), rings.getSelectionIndex()));
    summary = forms.hint(body);
    grid = new ElementGrid(forms, body, choice::ring, this::paste);
    note =
        forms.note(
            body, "Relative to the ring. Double-click to edit, or paste at the marked cell.");
    Table table = grid.table();
    table.addListener(SWT.Selection, event -> rowSelected());
    table.addListener(SWT.KeyDown, this::keyPressed);
    Actions.addMenu(table, tools);
    forms.add(this::show);
  }

  @Override
  public boolean edits(Place place) {
    return place.ringIndex().isPresent()
        && place.path().contains("/")
        && !place.attribute().equals(ELEMENT__INDEX.getName());
  }

  @Override
  public boolean reveal(Place place) {
    Optional<Integer> index =
        session()
            .model()
            .flatMap(place::objectIn)
            .filter(Element.class::isInstance)
            .flatMap(entry -> ElementRows.indexOf((Element) entry));
    index.ifPresent(it -> session().select(new Selection(place.ringIndex().orElseThrow(), it)));
    refresh();
    grid.table().setFocus();
    return index.filter(it -> it == grid.table().getSelectionIndex()).isPresent();
  }

  private void show(AntennaSystem system, Design design) {
    Selection selection = session().selection();
    if (selection.isInRing() && selection.ring() != choice.ring()) {
      grid.closeCell();
      grid.table().deselectAll();
    }
    choice.follow(selection, system);
    int count = system.getRings().size();
    if (rings.getItemCount() != count) {
      rings.setItems(
          IntStream.rangeClosed(1, count).mapToObj(n -> "Ring " + n).toArray(String[]::new));
    }
    rings.select(choice.ring());
    ElementRows rows = ElementRows.of(system, choice.ring(), design);
    grid.show(rows);
    FormKit.setText(
        summary,
        rows.count() > 0
            ? Wording.count(rows.count(), "element")
            : session().isLoading() ? "" : "correct the sizes first");
    if (selection.isElement() && !selection.equals(shown)) {
      grid.table().setSelection(selection.index());
    }
    shown = selection;
    enableTools();
  }

  private void explain(String sentence) {
    FormKit.setText(note, WidgetText.sentence(sentence));
    FormKit.reflow(note);
  }

  private void enableTools() {
    for (int index = 0; index < tools.size(); index++) {
      boolean needsRows = index < 2;
      Table table = grid.table();
      tools
          .get(index)
          .setEnabled((needsRows ? table.getSelectionCount() : table.getItemCount()) > 0);
    }
  }

  private void rowSelected() {
    if (grid.table().getSelectionIndex() >= 0) {
      shown = new Selection(choice.ring(), grid.table().getSelectionIndex());
      session().select(shown);
    }
    enableTools();
  }

  private void keyPressed(Event key) {
    if (key.stateMask == SWT.MOD1 && key.keyCode == 'v') {
      paste();
    } else if (key.stateMask == SWT.MOD1 && key.keyCode == 'c') {
      transfer.copy();
    } else if (key.keyCode == SWT.DEL) {
      reset();
    }
  }

  private void paste() {
    grid.closeCell();
    transfer.paste(grid.table().getSelectionIndices(), grid.column(), grid.table().getItemCount());
  }

  private void switchOff() {
    changeSelected("Switch Elements Off", "0", null);
  }

  private void reset() {
    changeSelected("Reset Elements", "", "");
  }

  /** A phase of null stays as it is. */
  private void changeSelected(String label, String amplitude, String phase) {
    grid.closeCell();
    int[] indices = grid.table().getSelectionIndices();
    session()
        .edit(
            label,
            system -> {
              for (int index : indices) {
                ElementEdits.set(system, choice.ring(), index, ELEMENT__AMPLITUDE, amplitude);
                if (phase != null) {
                  ElementEdits.set(system, choice.ring(), index, ELEMENT__PHASE, phase);
                }
              }
            });
  }
}

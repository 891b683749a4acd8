package org.ringarray.ui.form;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.fieldassist.ControlDecoration;
import org.eclipse.jface.fieldassist.FieldDecorationRegistry;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.widgets.Section;
import org.ringarray.model.antenna.AntennaPackage;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.change.Place;
import org.ringarray.model.design.Design;
import org.ringarray.model.field.Field;
import org.ringarray.model.field.Values;
import org.ringarray.model.quantity.Dimension;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.model.quantity.Unit;
import org.ringarray.model.validation.Finding;
import org.ringarray.ui.WidgetText;
import org.ringarray.ui.session.DesignSession;

/** A label, a text field that is bound to an attribute, and a hint. */
final class FieldRow implements BoundControl {
  private final DesignSession session;
  private final EditedObject edited;
  private final Field field;

  private final Text text;
  private final Label hint;
  private final List<Control> controls;
  private final ControlDecoration decoration;
  private Predicate<EObject> relevant;
  private BooleanSupplier folded = () -> false;
  private boolean ownHint = true;
  private boolean reading;

  /** As the model has it, or as it was typed; the widget may not hold every character. */
  private String value = "";

  FieldRow(FormKit kit, Composite parent, EditedObject edited, Field field) {
    this.edited = edited;
    this.field = field;
    relevant = field::isUsedBy;
    session = kit.session();
    Label label = kit.label(parent, field.label(), field.help());
    text = kit.toolkit().createText(parent, "", SWT.BORDER);
    text.setMessage(field.absent());
    text.setToolTipText(help(field));
    if (field.dimension().isPresent()) {
      kit.inputData().applyTo(text);
      hint = kit.hint(parent);
      controls = List.of(label, text, hint);
    } else {
      kit.inputData().span(2, 1).grab(true, false).applyTo(text);
      hint = null;
      controls = List.of(label, text);
    }
    decoration = new ControlDecoration(text, SWT.LEFT | SWT.CENTER);
    decoration.hide();
    text.addListener(SWT.Modify, event -> store(text.getText()));
    text.addListener(
        SWT.FocusIn,
        event -> {
          kit.keepInSight(text);
          session.selectPart(edited.path().get());
        });
    text.addListener(
        SWT.FocusOut,
        event -> {
          kit.keepInSight(null);
          session.closeStep();
        });
    text.addListener(SWT.DefaultSelection, event -> session.closeStep());
    text.addListener(SWT.Verify, this::closeStepOnOvertyping);
    text.addListener(SWT.KeyDown, this::step);
  }

  /** Hides the row where it does not apply, unless it holds a value or a finding. */
  FieldRow onlyIf(Predicate<EObject> condition) {
    relevant = condition;
    return this;
  }

  /** Hides the row on the user's wish, unless it holds a finding. */
  FieldRow foldedIf(BooleanSupplier condition) {
    folded = condition;
    return this;
  }

  boolean isFolded() {
    return folded.getAsBoolean();
  }

  /** Puts pasted text with tabs or line ends, as from a spreadsheet, on one line. */
  void pastesCells(UnaryOperator<String> oneLine) {
    text.addListener(
        SWT.Verify,
        event -> {
          if (!reading && event.text.matches("(?s).*[\\t\\n\\r].*")) {
            event.text = oneLine.apply(event.text);
          }
        });
  }

  boolean edits(EditedObject object, Field other) {
    return edited == object && field == other;
  }

  /** The section around the row, if the row belongs to the object at the path. */
  Optional<Composite> sectionOf(String path) {
    Composite section = text.getParent();
    while (!(section instanceof Section)) {
      section = section.getParent();
    }
    return Optional.of(section).filter(it -> edited.path().get().equals(path));
  }

  boolean isSet() {
    return !text.getText().isBlank();
  }

  /** Lets the caller supply the hint. */
  Label takeHint() {
    ownHint = false;
    return hint;
  }

  @Override
  public void refresh(AntennaSystem system, Design design) {
    Optional<EObject> object = edited.in(system);
    String stored = object.map(field::text).orElse("");
    // Blanks are stored as no value, and must not vanish under the caret for that.
    if (!stored.equals(value) && !(stored.isBlank() && value.isBlank())) {
      value = stored;
      reading = true;
      text.setText(stored);
      reading = false;
    }
    text.setEnabled(edited.isEditable(system));
    if (hint != null && ownHint) {
      Hints hints = new Hints(system, design.layout());
      FormKit.setText(hint, object.map(it -> hints.of(it, field)).orElse(""));
    }
    Place place = edited.place(field.name());
    List<Finding> findings =
        design.findings().stream().filter(finding -> finding.places().contains(place)).toList();
    decorate(findings);
    boolean wanted = !isFolded() && (isSet() || relevant.test(object.orElse(null)));
    FormKit.show(wanted || !findings.isEmpty() || text.isFocusControl(), controls);
  }

  @Override
  public boolean reveal(Place place) {
    if (!place.equals(edited.place(field.name()))) {
      return false;
    }
    FormKit.show(true, controls);
    FormKit.focus(text);
    text.selectAll();
    return true;
  }

  private void store(String typed) {
    if (!reading && !typed.equals(value)) {
      value = typed;
      session.edit(
          field.label(),
          edited.place(field.name()),
          system -> edited.change(system, it -> field.enter(it, typed)));
    }
  }

  private void decorate(List<Finding> findings) {
    if (findings.isEmpty()) {
      decoration.hide();
      return;
    }
    boolean error = findings.stream().anyMatch(Finding::isError);
    String kind = error ? FieldDecorationRegistry.DEC_ERROR : FieldDecorationRegistry.DEC_WARNING;
    Image image = FieldDecorationRegistry.getDefault().getFieldDecoration(kind).getImage();
    decoration.setImage(image);
    decoration.setDescriptionText(
        findings.stream()
            .map(finding -> WidgetText.sentence(finding.message()).replace("; ", ";\n"))
            .collect(Collectors.joining("\n")));
    decoration.show();
  }

  private void closeStepOnOvertyping(Event event) {
    if (event.character != 0 && event.end - event.start > 1) {
      session.closeStep();
    }
  }

  private void step(Event key) {
    boolean arrow = key.keyCode == SWT.ARROW_UP || key.keyCode == SWT.ARROW_DOWN;
    if (!arrow || field.dimension().isEmpty()) {
      return;
    }
    key.doit = false;
    int steps = (key.keyCode == SWT.ARROW_UP ? 1 : -1) * (key.stateMask == SWT.SHIFT ? 10 : 1);
    Stepper.step(startOfStep(), steps, isFraction() ? 1 : 0)
        .filter(next -> Values.problem(Quantity.valueOf(next), field).isEmpty())
        .ifPresent(
            next -> {
              text.setText(next);
              text.setSelection(next.length());
            });
  }

  private boolean isFraction() {
    return field
                .dimension()
                .filter(it -> it == Dimension.RATIO || it == Dimension.TAPER)
                .isPresent()
            && Quantity.valueOf(text.getText()).unit() == Unit.NONE
        || field.attribute() == AntennaPackage.Literals.RING__AMPLITUDE
        || field.attribute() == AntennaPackage.Literals.CENTRE__AMPLITUDE;
  }

  /** Stepping an empty field starts from its default or automatic value. */
  private String startOfStep() {
    if (!text.getText().isBlank()) {
      return text.getText();
    }
    if (field.attribute() == AntennaPackage.Literals.RING__COUNT) {
      AntennaSystem system = session.model().orElseThrow();
      Hints hints = new Hints(system, session.current().layout());
      return edited.in(system).flatMap(hints::ring).map(ring -> "" + ring.count()).orElse("");
    }
    return field.fallback() == null ? "" : field.fallback().toString();
  }

  private static String help(Field field) {
    return field.help()
        + field
            .dimension()
            .map(it -> "\nGive " + it.expectation() + "; ↑ and ↓ step it.")
            .orElse("");
  }
}

package org.ringarray.ui.form;

import org.eclipse.core.databinding.observable.Diffs;
import org.eclipse.core.databinding.observable.value.AbstractObservableValue;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.field.Field;
import org.ringarray.ui.session.DesignSession;

/** The model's side of a binding: an attribute's text, which is set through the command stack. */
final class FieldValue extends AbstractObservableValue<String> {
  private final DesignSession session;
  private final EditedObject edited;
  private final Field field;
  private String text = "";

  FieldValue(DesignSession session, EditedObject edited, Field field) {
    this.session = session;
    this.edited = edited;
    this.field = field;
  }

  /** Catches up with the model. */
  void read(AntennaSystem system) {
    String stored = edited.in(system).map(field::text).orElse("");
    // Blanks are stored as no value, and must not vanish under the caret for that.
    if (!stored.equals(text) && !(stored.isBlank() && text.isBlank())) {
      String before = text;
      text = stored;
      fireValueChange(Diffs.createValueDiff(before, stored));
    }
  }

  @Override
  public Object getValueType() {
    return String.class;
  }

  @Override
  protected String doGetValue() {
    return text;
  }

  @Override
  protected void doSetValue(String typed) {
    if (!typed.equals(text)) {
      text = typed;
      session.edit(
          field.label(),
          edited.place(field.name()),
          system -> edited.change(system, it -> field.enter(it, typed)));
    }
  }
}

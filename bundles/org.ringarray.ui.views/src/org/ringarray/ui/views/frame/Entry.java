package org.ringarray.ui.views.frame;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.ringarray.base.RequestException;
import org.ringarray.model.quantity.Dimension;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.ui.Controls;

/** A labelled text field. While it is empty it shows, in grey, the value that then holds. */
public final class Entry {
  private final String label;
  private final Text text;
  private String fallback = "";

  Entry(Composite parent, String label, String help, int digits) {
    this.label = label;
    Composite pair = new Composite(parent, SWT.NONE);
    pair.setData(this);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(4, 0).applyTo(pair);
    Label name = new Label(pair, SWT.NONE);
    name.setText(label);
    name.setToolTipText(help);
    text = new Text(pair, SWT.BORDER);
    text.setToolTipText(help);
    GridDataFactory.swtDefaults()
        .hint(digits * Controls.textWidth(text, "0"), SWT.DEFAULT)
        .applyTo(text);
  }

  /** Sets the value that holds while the field is empty. */
  public Entry otherwise(String value) {
    fallback = value;
    return showWhenEmpty(value);
  }

  /** Sets a word such as "none" for the empty field, which then has no value. */
  public Entry unless(String word) {
    fallback = "";
    return showWhenEmpty(word);
  }

  /** Replaces what was typed; "" empties the field. */
  public void set(String value) {
    text.setText(value);
  }

  /** What was typed, or else the value that holds without it, or else "". */
  public String text() {
    return text.getText().isBlank() ? fallback : text.getText().strip();
  }

  /**
   * The field's value, if it has one.
   *
   * @throws RequestException with a message for the user that names the field
   */
  public Optional<Quantity> find(Dimension dimension) {
    try {
      return Optional.of(text()).filter(typed -> !typed.isEmpty()).map(dimension::parse);
    } catch (RequestException e) {
      throw refusal(e.getMessage());
    }
  }

  /** The value in its base unit; null for an empty field. */
  public Double valueOrNull(Dimension dimension) {
    return find(dimension).map(dimension::toBase).orElse(null);
  }

  /** Like {@link #find}, for a field that must have a value. */
  public Quantity get(Dimension dimension) {
    return find(dimension).orElseThrow(() -> refusal("give a value"));
  }

  /** A whole number within the limits. */
  public int count(int least, int most) {
    double count = get(Dimension.NUMBER).value();
    if (count != Math.rint(count) || count < least || count > most) {
      throw refusal("give a whole number from " + least + " to " + most);
    }
    return (int) count;
  }

  public RequestException refusal(String reason) {
    return new RequestException(label + ": " + reason);
  }

  String label() {
    return label;
  }

  public Text field() {
    return text;
  }

  /** It never narrows again, so that the bar keeps still while the design is edited. */
  private void widenFor(String hint) {
    int needed = Controls.textWidth(text, hint + " ");
    GridData size = (GridData) text.getLayoutData();
    if (needed > size.widthHint) {
      size.widthHint = needed;
      text.requestLayout();
    }
  }

  private Entry showWhenEmpty(String hint) {
    if (!hint.equals(text.getMessage())) {
      text.setMessage(hint);
      widenFor(hint);
    }
    return this;
  }
}

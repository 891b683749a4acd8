package org.ringarray.ui.views.frame;

import java.util.List;
import java.util.function.Function;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.ringarray.ui.plot.SwtGraphics;

/** A row of a view's settings, which wraps where the view is narrow. */
public final class OptionBar extends Composite {

  private final Runnable changed;
  private Runnable submitted;

  public OptionBar(Composite parent, Runnable changed) {
    super(parent, SWT.NONE);
    this.changed = changed;
    RowLayoutFactory.fillDefaults().spacing(6).center(true).margins(3, 1).applyTo(this);
  }

  /** Makes the text fields report only the Enter key, and not each change. */
  public OptionBar withEntriesSubmitted(Runnable enter) {
    submitted = enter;
    return this;
  }

  /** A check box that starts cleared. */
  public Button check(String label, String help) {
    Button button = new Button(this, SWT.CHECK);
    // Under GTK, the background that the light theme gives a check box hides its tick.
    SwtGraphics.exemptFromTheme(button);
    button.setText(label);
    button.setToolTipText(help);

    button.addListener(SWT.Selection, event -> changed.run());
    return button;
  }

  /** A drop-down list that starts at its first item. */
  public <T> Choice<T> choice(String help, List<T> items, Function<T, String> label) {
    Choice<T> choice = new Choice<>(this, help, label, changed);
    choice.setItems(items);
    return choice;
  }

  /** A labelled text field that is wide enough for so many digits. */
  public Entry entry(String label, String help, int digits) {
    Entry entry = new Entry(this, label, help, digits);
    if (submitted == null) {
      entry.field().addListener(SWT.Modify, event -> changed.run());
    } else {
      entry.field().addListener(SWT.DefaultSelection, event -> submitted.run());
    }
    return entry;
  }
}

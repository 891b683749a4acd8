package org.ringarray.ui.views.frame;

import java.util.List;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** A drop-down list of values. */
public final class Choice<T> {
  /** Marks a list in which the user has chosen. Until then the view may, and nothing is saved. */
  static final String CHOSEN = "chosen";

  private final Combo combo;
  private final Function<T, String> label;
  private List<T> items = List.of();

  Choice(Composite parent, String help, Function<T, String> label, Runnable changed) {
    this.label = label;
    combo = new Combo(parent, SWT.READ_ONLY);
    combo.setToolTipText(help);
    combo.addListener(
        SWT.Selection,
        event -> {
          combo.setData(CHOSEN, true);
          changed.run();
        });
  }

  /** Keeps the choice if an item of its name is still there, and else takes the first. */
  public void setItems(List<T> others) {
    items = List.copyOf(others);
    List<String> names = items.stream().map(label).toList();
    if (!names.equals(List.of(combo.getItems()))) {
      String chosen = combo.getText();
      combo.setItems(names.toArray(String[]::new));
      combo.select(Math.max(0, names.indexOf(chosen)));
      combo.requestLayout();
    }
  }

  /** Chooses an item without telling the view. */
  public void select(T item) {
    combo.select(Math.max(0, items.indexOf(item)));
  }

  /** Likewise, unless the user has chosen. */
  public void suggest(T item) {
    if (combo.getData(CHOSEN) == null) {
      select(item);
    }
  }

  public boolean isEmpty() {
    return items.isEmpty();
  }

  public T get() {
    return items.get(combo.getSelectionIndex());
  }
}

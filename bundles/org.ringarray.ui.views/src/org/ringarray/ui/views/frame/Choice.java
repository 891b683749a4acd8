package org.ringarray.ui.views.frame;

import java.util.List;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** A drop-down list of values. */
public final class Choice<T> {

  private final Combo combo;
  private final Function<T, String> label;
  private List<T> items = List.of();

  /** The name that the user has chosen, which may not be on offer now; null before any choice. */
  private String chosen;

  Choice(Composite parent, String help, Function<T, String> label, Runnable changed) {
    this.label = label;
    combo = new Combo(parent, SWT.READ_ONLY);
    combo.setToolTipText(help);
    combo.setData(this);
    combo.addListener(
        SWT.Selection,
        event -> {
          chosen = combo.getText();
          changed.run();
        });
  }

  /** Keeps the choice if an item of its name is still there, and else takes the first. */
  public void setItems(List<T> others) {
    items = List.copyOf(others);
    List<String> names = items.stream().map(label).toList();
    if (!names.equals(List.of(combo.getItems()))) {
      String shown = chosen != null && names.contains(chosen) ? chosen : combo.getText();
      combo.setItems(names.toArray(String[]::new));
      combo.select(Math.max(0, names.indexOf(shown)));
      combo.requestLayout();
    }
  }

  /** Chooses an item without telling the view. */
  public void select(T item) {
    combo.select(Math.max(0, items.indexOf(item)));
    chosen = combo.getText();
  }

  /** Likewise, unless the user has chosen. */
  public void suggest(T item) {
    if (chosen == null || combo.indexOf(chosen) < 0) {
      combo.select(Math.max(0, items.indexOf(item)));
    }
  }

  String chosen() {
    return chosen;
  }

  /** Chooses by name, now or once there is such an item. */
  void restore(String name) {
    chosen = name;
    if (combo.indexOf(name) >= 0) {
      combo.select(combo.indexOf(name));
      combo.notifyListeners(SWT.Selection, null);
    }
  }

  public void setEnabled(boolean enabled) {
    combo.setEnabled(enabled);
  }

  public boolean isEmpty() {
    return items.isEmpty();
  }

  public T get() {
    return items.get(combo.getSelectionIndex());
  }
}

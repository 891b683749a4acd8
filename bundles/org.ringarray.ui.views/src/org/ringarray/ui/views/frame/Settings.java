package org.ringarray.ui.views.frame;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IMemento;

/**
 * Keeps all of a view's settings from one start to the next. Ticks and choices belong to the view.
 * A typed value belongs to the design that it was typed for, and is in its field only while that
 * design is active. What was saved for a setting that no longer exists is dropped.
 */
final class Settings {
  private static final int MOST_DESIGNS = 50;
  private static final String CHECK = "check";
  private static final String CHOICE = "choice";
  private static final String DESIGN = "design";
  private static final String ENTRY = "entry";
  private static final String VALUE = "value";

  private final Map<String, Button> checks = new LinkedHashMap<>();
  private final Map<String, Choice<?>> choices = new LinkedHashMap<>();
  private final Map<String, Entry> entries = new LinkedHashMap<>();

  /** For each design, the one that was active longest ago first. */
  private final Map<String, Map<String, String>> typed = new LinkedHashMap<>();

  Settings(Composite view) {
    collect(view);
  }

  private void collect(Control control) {
    if (control.getData() instanceof Entry entry) {
      enter(entries, entry.label(), entry);
    } else if (control.getData() instanceof Choice<?> choice) {
      enter(choices, control.getToolTipText(), choice);
    } else if (control instanceof Button button
        && (button.getStyle() & (SWT.CHECK | SWT.TOGGLE)) != 0) {
      enter(checks, button.getText(), button);
    } else if (control instanceof Composite parent) {
      List.of(parent.getChildren()).forEach(this::collect);
    }
  }

  /** Several studies have a field of one name. */
  private static <T> void enter(Map<String, T> settings, String name, T setting) {
    String key = name;
    for (int i = 2; settings.containsKey(key); i++) {
      key = name + " " + i;
    }
    settings.put(key, setting);
  }

  /** Notes what the fields hold as typed for the design. */
  void putAside(Optional<String> design) {
    Map<String, String> values = new LinkedHashMap<>();
    entries.forEach((key, entry) -> values.put(key, entry.field().getText()));
    values.values().removeIf(String::isBlank);
    design.ifPresent(typed::remove);
    design.filter(any -> !values.isEmpty()).ifPresent(name -> typed.put(name, values));
    if (typed.size() > MOST_DESIGNS) {
      typed.remove(typed.keySet().iterator().next());
    }
  }

  /** Fills the fields with what was typed for the design, and empties the others. */
  void bringBack(Optional<String> design) {
    Map<String, String> values = design.map(typed::get).orElse(Map.of());
    entries.forEach(
        (key, entry) -> {
          String value = values.getOrDefault(key, "");
          if (!value.equals(entry.field().getText())) {
            entry.set(value);
          }
        });
  }

  void save(IMemento memento) {
    checks.forEach(
        (key, check) -> put(memento, CHECK, key, Boolean.toString(check.getSelection())));
    choices.forEach((key, choice) -> put(memento, CHOICE, key, choice.chosen()));
    typed.forEach(
        (design, values) -> {
          IMemento child = memento.createChild(DESIGN, design);
          values.forEach((key, value) -> put(child, ENTRY, key, value));
        });
  }

  void restore(IMemento memento) {
    Map<String, String> ticks = read(memento, CHECK);
    checks.forEach(
        (key, check) -> {
          if (Boolean.toString(!check.getSelection()).equals(ticks.get(key))) {
            check.setSelection(!check.getSelection());
            check.notifyListeners(SWT.Selection, null);
          }
        });
    Map<String, String> names = read(memento, CHOICE);
    choices.forEach(
        (key, choice) -> Optional.ofNullable(names.get(key)).ifPresent(choice::restore));
    for (IMemento design : memento.getChildren(DESIGN)) {
      typed.put(design.getID(), read(design, ENTRY));
    }
  }

  private static void put(IMemento memento, String kind, String key, String value) {
    if (value != null) {
      memento.createChild(kind, key).putString(VALUE, value);
    }
  }

  private static Map<String, String> read(IMemento memento, String kind) {
    Map<String, String> values = new LinkedHashMap<>();
    for (IMemento child : memento.getChildren(kind)) {
      values.put(child.getID(), child.getString(VALUE));
    }
    values.values().removeIf(Objects::isNull);
    return values;
  }
}

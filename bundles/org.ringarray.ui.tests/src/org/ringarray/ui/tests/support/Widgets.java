package org.ringarray.ui.tests.support;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.ringarray.ui.plot.TablePane;

/** Finds real widgets by what the user sees, and operates them. */
public final class Widgets {
  private Widgets() {}

  /** All controls of a type under the root, itself included, in the order of their creation. */
  public static <T> List<T> all(Control root, Class<T> type) {
    List<T> found = new ArrayList<>();
    if (type.isInstance(root)) {
      found.add(type.cast(root));
    }
    if (root instanceof Composite parent) {
      for (Control child : parent.getChildren()) {
        found.addAll(all(child, type));
      }
    }
    return found;
  }

  public static <T> T find(Control root, Class<T> type, Predicate<T> wanted) {
    return all(root, type).stream()
        .filter(wanted)
        .findFirst()
        .orElseThrow(() -> new AssertionError("No such " + type.getSimpleName()));
  }

  /** The control that follows a label by the given number of places. */
  public static Control after(Control root, String label, int places) {
    Label found = find(root, Label.class, each -> plain(each.getText()).equals(label));
    List<Control> siblings = List.of(found.getParent().getChildren());
    return siblings.get(siblings.indexOf(found) + places);
  }

  /** The text of all labels under the root, one a line. */
  public static String labels(Control root) {
    return all(root, Label.class).stream().map(Label::getText).collect(Collectors.joining("\n"));
  }

  /** Replaces a field's text one key at a time. */
  public static void type(Text field, String text) {
    field.notifyListeners(SWT.FocusIn, new Event());
    field.setText("");
    for (char key : text.toCharArray()) {
      field.append(String.valueOf(key));
      Ui.flush();
    }
    field.notifyListeners(SWT.FocusOut, new Event());
  }

  public static void press(Control root, String label) {
    Button button = find(root, Button.class, each -> plain(each.getText()).equals(label));
    assertTrue(button.isEnabled(), label + " is disabled");
    if ((button.getStyle() & SWT.RADIO) != 0) {
      all(button.getParent(), Button.class).forEach(each -> each.setSelection(each == button));
    }
    button.notifyListeners(SWT.Selection, new Event());
  }

  /** Clicks the tool whose tool tip begins with the text. */
  public static void clickTool(Control root, String tip) {
    ToolItem tool =
        all(root, ToolBar.class).stream()
            .flatMap(bar -> List.of(bar.getItems()).stream())
            .filter(item -> item.getToolTipText() != null && item.getToolTipText().startsWith(tip))
            .findFirst()
            .orElseThrow(() -> new AssertionError("No tool " + tip));
    assertTrue(tool.isEnabled(), tip + " is disabled");
    tool.notifyListeners(SWT.Selection, new Event());
  }

  /** All that the pane shows, with a tab before each cell. */
  public static String text(TablePane pane) {
    return all(pane, StyledText.class).get(0).getText();
  }

  private static String plain(String label) {
    return label.replace("&", "");
  }
}

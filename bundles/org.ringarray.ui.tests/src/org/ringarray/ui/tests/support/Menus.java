package org.ringarray.ui.tests.support;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/** Operates the window's menu bar. */
public final class Menus {
  private Menus() {}

  /** Opens one menu after another, and clicks the last item. */
  public static void choose(String... labels) {
    choose(Ui.page().getWorkbenchWindow().getShell().getMenuBar(), List.of(labels));
    Ui.flush();
  }

  private static void choose(Menu menu, List<String> labels) {
    MenuItem item =
        Stream.of(menu.getItems())
            .filter(it -> it.getText().replace("&", "").split("\t")[0].equals(labels.get(0)))
            .findFirst()
            .orElseThrow(() -> new AssertionError(labels + " not in " + List.of(menu.getItems())));
    if (labels.size() == 1) {
      item.notifyListeners(SWT.Selection, new Event());
    } else {
      Menu below = item.getMenu();
      below.notifyListeners(SWT.Show, new Event());
      choose(below, labels.subList(1, labels.size()));
      below.notifyListeners(SWT.Hide, new Event());
    }
  }
}

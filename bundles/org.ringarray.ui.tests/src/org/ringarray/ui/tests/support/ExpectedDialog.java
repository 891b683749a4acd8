package org.ringarray.ui.tests.support;

import java.util.function.Consumer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;

/** Operates a modal dialog from within its own event loop, while the test is blocked by it. */
public final class ExpectedDialog {
  private static final int POLL_MILLIS = 20;

  private final String title;
  private final Consumer<Shell> user;
  private String text;
  private Throwable failure;
  private boolean abandoned;

  private ExpectedDialog(String title, Consumer<Shell> user) {
    this.title = title;
    this.user = user;
  }

  /** Presses a button of the next dialog whose title begins as given. */
  public static ExpectedDialog answer(String title, String button) {
    return operate(title, shell -> Widgets.press(shell, button));
  }

  public static ExpectedDialog operate(String title, Consumer<Shell> user) {
    ExpectedDialog dialog = new ExpectedDialog(title, user);
    dialog.poll();
    return dialog;
  }

  /** Waits until the dialog has been answered, and returns what it said. */
  public String await() {
    try {
      Ui.waitUntil("the dialog " + title + " opens", () -> text != null);
    } finally {
      abandoned = true;
    }
    if (failure != null) {
      throw new AssertionError("In the dialog " + title, failure);
    }
    return text;
  }

  private void poll() {
    for (Shell shell : Display.getCurrent().getShells()) {
      if (shell.isVisible() && shell.getText().startsWith(title)) {
        text = Widgets.labels(shell);
        try {
          user.accept(shell);
        } catch (RuntimeException | AssertionError e) {
          failure = e;
          shell.close();
        }
        return;
      }
    }
    if (!abandoned) {
      Display.getCurrent().timerExec(POLL_MILLIS, this::poll);
    }
  }
}

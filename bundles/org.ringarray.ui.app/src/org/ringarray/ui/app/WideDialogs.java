package org.ringarray.ui.app;

import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.FormData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Eclipse makes a wizard, such as Quick Fix, as wide as its message. Here the message wraps. */
final class WideDialogs {
  private static final int WIDEST = 760;

  private WideDialogs() {}

  static void narrowIn(Display display) {
    display.addFilter(
        SWT.Show,
        event -> {
          if (event.widget instanceof Shell shell
              && shell.getData() instanceof WizardDialog dialog
              && shell.getSize().x > WIDEST) {
            narrow(shell, dialog.getMessage());
          }
        });
  }

  private static void narrow(Shell shell, String message) {
    Rectangle old = shell.getBounds();
    shell.setSize(WIDEST, old.height);
    shell.layout(true, true);
    int more = makeRoom(shell, message);
    Rectangle parent = Objects.requireNonNullElse(shell.getParent(), shell).getBounds();
    shell.setBounds(
        parent.x + (parent.width - WIDEST) / 2,
        Math.max(0, old.y - more / 2),
        WIDEST,
        old.height + more);
    shell.layout(true, true);
  }

  /** Returns by how much the message's field has grown. */
  private static int makeRoom(Control control, String message) {
    if (control instanceof Text field
        && field.getText().strip().equals(message.strip())
        && field.getLayoutData() instanceof FormData place) {
      int before = field.getSize().y;
      place.height =
          Math.max(before, field.computeSize(field.getClientArea().width, SWT.DEFAULT).y);
      return place.height - before;
    }
    return control instanceof Composite parent
        ? Stream.of(parent.getChildren()).mapToInt(child -> makeRoom(child, message)).sum()
        : 0;
  }
}

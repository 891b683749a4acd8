package org.ringarray.ui.help;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;

/** Answers F1 and a dialog's help button. In another Eclipse it answers for our own parts alone. */
public final class HelpKey implements Listener {
  /** One press may come as a key and as a request for help, and a held key repeats. */
  private static final int SAME_PRESS_MILLIS = 1000;

  private final boolean ownProduct;
  private String lastSubject;
  private int lastTime;

  public HelpKey(boolean ownProduct) {
    this.ownProduct = ownProduct;
  }

  @Override
  public void handleEvent(Event event) {
    boolean asked = event.type == SWT.Help || event.keyCode == SWT.F1 && event.stateMask == 0;
    if (!asked || !(event.widget instanceof Control control)) {
      return;
    }
    Shell shell = control.getShell();
    String subject = Topics.subjectIn(shell);
    if (!ownProduct && !Topics.isOurs(subject)) {
      return;
    }
    event.type = SWT.None;
    event.doit = false;
    boolean repeated =
        subject.equals(lastSubject) && Math.abs(event.time - lastTime) < SAME_PRESS_MILLIS;
    lastSubject = subject;
    lastTime = event.time;
    if (!repeated) {
      Manual.open(shell, subject);
    }
  }
}

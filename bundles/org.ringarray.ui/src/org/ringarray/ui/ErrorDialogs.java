package org.ringarray.ui;

import java.io.IOException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.ringarray.base.UserException;

/** Tells the user that something they asked for did not happen. */
public final class ErrorDialogs {
  private ErrorDialogs() {}

  /** Shows the cause's message, from any thread. Only faults of the program are logged too. */
  public static void show(String title, Exception cause) {
    boolean expected =
        cause instanceof IOException
            || cause instanceof CoreException
            || cause instanceof UserException;
    if (!expected) {
      ILog.get().error(title, cause);
    }
    show(title, cause.getMessage() == null ? cause.toString() : cause.getMessage());
  }

  /** Shows the message, from any thread. */
  public static void show(String title, String message) {
    Runnable dialog =
        () ->
            MessageDialog.openError(
                PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(),
                title,
                WidgetText.literal(WidgetText.sentence(message)));
    if (Display.getCurrent() != null) {
      dialog.run();
    } else {
      UiThread.later(dialog);
    }
  }
}

package org.ringarray.ui.tests.support;

import static org.junit.jupiter.api.Assertions.fail;

import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;

/** Tests run on the UI thread, so they have to turn its event loop while they wait. */
public final class Ui {
  private static final Duration PATIENCE = Duration.ofSeconds(60);
  private static final Duration NAP = Duration.ofMillis(5);

  private Ui() {}

  public static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  /** Handles the events that are waiting. */
  public static void flush() {
    long deadline = System.nanoTime() + Duration.ofSeconds(2).toNanos();
    boolean more = true;
    while (more && System.nanoTime() < deadline) {
      more = Display.getCurrent().readAndDispatch();
    }
  }

  /** Handles events until the condition holds, and fails if it never does. */
  public static void waitUntil(String what, Callable<Boolean> condition) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    try {
      for (flush(); !condition.call(); flush()) {
        if (System.nanoTime() > deadline) {
          fail("Timed out waiting until " + what);
        }
        LockSupport.parkNanos(NAP.toNanos());
      }
    } catch (Exception e) {
      fail("Failed while waiting until " + what, e);
    }
  }
}

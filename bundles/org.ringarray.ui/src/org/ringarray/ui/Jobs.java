package org.ringarray.ui;

import java.lang.reflect.InvocationTargetException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.PlatformUI;
import org.ringarray.base.Monitor;

/** Runs work away from the UI thread. */
public final class Jobs {
  /** Work that the UI thread waits for. */
  public interface Work<T, E extends Exception> {
    T run(Monitor monitor) throws E;
  }

  private Jobs() {}

  /** A job that the user does not see. {@link Job}'s overloads make a lambda ambiguous. */
  public static Job system(String name, ICoreRunnable work) {
    return Job.createSystem(name, work);
  }

  /** Runs the work off the UI thread, which keeps painting but takes no input until it is done. */
  public static <T> T compute(Supplier<T> work) {
    return waitFor(monitor -> work.get());
  }

  /**
   * The same, for work that the user can cancel or that may fail. It throws what the work throws.
   */
  @SuppressWarnings("unchecked")
  public static <T, E extends Exception> T waitFor(Work<T, E> work) throws E {
    var result = new AtomicReference<T>();
    try {
      PlatformUI.getWorkbench()
          .getProgressService()
          .busyCursorWhile(
              progress -> {
                try {
                  result.set(work.run(progress::isCanceled));
                } catch (Exception e) {
                  throw new InvocationTargetException(e);
                }
              });
      return result.get();
    } catch (InterruptedException e) {
      throw new CancellationException();
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof Exception cause) {
        throw (E) cause;
      }
      throw new IllegalStateException(e.getCause());
    }
  }
}

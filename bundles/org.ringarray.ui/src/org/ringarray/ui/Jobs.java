package org.ringarray.ui;

import java.lang.reflect.InvocationTargetException;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.PlatformUI;

/** {@link Job}'s own factories are overloaded, which makes a lambda ambiguous. */
public final class Jobs {
  private Jobs() {}

  /** A job that the user does not see. */
  public static Job system(String name, ICoreRunnable work) {
    return Job.createSystem(name, work);
  }

  /** Runs the work off the UI thread, which keeps painting but takes no input until it is done. */
  public static <T> T compute(Supplier<T> work) {
    return compute(work::get, RuntimeException.class);
  }

  /** The same, for work that may fail in one expected way. */
  public static <T, E extends Exception> T compute(Callable<T> work, Class<E> failure) throws E {
    FutureTask<T> task = new FutureTask<>(work);
    try {
      PlatformUI.getWorkbench().getProgressService().busyCursorWhile(monitor -> task.run());
      return task.get();
    } catch (ExecutionException e) {
      if (failure.isInstance(e.getCause())) {
        throw failure.cast(e.getCause());
      }
      throw new IllegalStateException(e.getCause());
    } catch (InvocationTargetException | InterruptedException e) {
      throw new IllegalStateException("The task neither throws nor can be cancelled", e);
    }
  }
}

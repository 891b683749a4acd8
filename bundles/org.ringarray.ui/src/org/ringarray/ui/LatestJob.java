package org.ringarray.ui;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.ringarray.base.Monitor;
import org.ringarray.base.UserException;

/**
 * Computes in the background, one request at a time, and drops requests that a newer one has
 * overtaken. Results reach the UI thread in order, so a stale one never replaces a newer one. Call
 * it on the UI thread only.
 */
public final class LatestJob {
  private static final int TICKS = 1000;

  private final Job job;
  private final Consumer<String> failed;
  private final AtomicReference<Request<?>> waiting = new AtomicReference<>();
  private final AtomicInteger round = new AtomicInteger();
  private volatile double progress;
  private Request<?> newest;

  /**
   * @param failed is told, in a sentence, why a request gave no result
   */
  public LatestJob(String name, Consumer<String> failed) {
    this.failed = failed;
    job = Job.create(name, this::work);
    job.setPriority(Job.INTERACTIVE);
    job.setSystem(true);
  }

  /** Lists the job in the Progress view, where it can be cancelled too. */
  public LatestJob listed() {
    job.setPriority(Job.LONG);
    job.setSystem(false);
    return this;
  }

  /** Cancels all earlier requests in favour of this one. */
  public <T> void replace(Function<Monitor, T> work, Consumer<T> done) {
    cancel();
    follow(work, done);
  }

  /** Lets a running request deliver first, so that a steady stream of them still shows results. */
  public <T> void follow(Function<Monitor, T> work, Consumer<T> done) {
    newest = new Request<>(round.get(), work, done);
    waiting.set(newest);
    job.schedule();
  }

  /** Stops the work. No earlier request reports anything after this. */
  public void cancel() {
    round.incrementAndGet();
    waiting.set(null);
    newest = null;
    progress = 0;
  }

  /** Whether the newest request has yet to report. */
  public boolean isBusy() {
    return newest != null;
  }

  /** The share of the running request that is done, from 0 to 1. */
  public double progress() {
    return progress;
  }

  private IStatus work(IProgressMonitor platform) {
    Request<?> request = waiting.getAndSet(null);
    if (request != null) {
      platform.beginTask(job.getName(), TICKS);
      Runnable outcome = outcome(request, new RequestMonitor(request, platform));
      UiThread.later(() -> report(request, outcome));
    }
    if (platform.isCanceled() && waiting.get() != null) {
      job.schedule();
    }
    return Status.OK_STATUS;
  }

  private <T> Runnable outcome(Request<T> request, Monitor monitor) {
    try {
      T result = request.work().apply(monitor);
      return () -> request.done().accept(result);
    } catch (CancellationException e) {
      return () -> failed.accept("Cancelled.");
    } catch (UserException e) {
      return () -> failed.accept(e.getMessage());
    } catch (OutOfMemoryError e) {
      return () -> failed.accept("There is not enough memory for this. Ask for less.");
    } catch (RuntimeException e) {
      ILog.get().error(job.getName() + " failed", e);
      return () -> failed.accept(job.getName() + " failed: " + e);
    }
  }

  private void report(Request<?> request, Runnable outcome) {
    if (request.round() == round.get()) {
      if (request == newest) {
        newest = null;
      }
      outcome.run();
    }
  }

  private record Request<T>(int round, Function<Monitor, T> work, Consumer<T> done) {}

  private final class RequestMonitor implements Monitor {
    private final Request<?> request;
    private final IProgressMonitor platform;
    private int reported;

    RequestMonitor(Request<?> request, IProgressMonitor platform) {
      this.request = request;
      this.platform = platform;
    }

    @Override
    public boolean isCancelled() {
      return request.round() != round.get() || platform.isCanceled();
    }

    @Override
    public synchronized void progress(double fraction) {
      int ticks = (int) (fraction * TICKS);
      if (ticks > reported && !isCancelled()) {
        platform.worked(ticks - reported);
        reported = ticks;
        progress = fraction;
      }
    }
  }
}

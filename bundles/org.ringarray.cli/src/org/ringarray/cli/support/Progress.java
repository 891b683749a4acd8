package org.ringarray.cli.support;

import java.io.PrintWriter;
import java.util.concurrent.TimeUnit;
import org.ringarray.base.Monitor;

/**
 * Shows how far a computation has come, once it has taken three seconds: as one line that changes
 * on a terminal, and as a line for each tenth in a log.
 */
public final class Progress implements Monitor, AutoCloseable {
  private final String task;
  private final PrintWriter err;
  private final boolean onTerminal = System.console() != null;
  private final long quietUntil = System.nanoTime() + TimeUnit.SECONDS.toNanos(3);
  private int shownPercent;

  Progress(String task, PrintWriter err) {
    this.task = task;
    this.err = err;
  }

  /** Ctrl+C ends the whole process, and output files are never left half written. */
  @Override
  public boolean isCancelled() {
    return false;
  }

  @Override
  public synchronized void progress(double fraction) {
    int step = onTerminal ? 1 : 10;
    int percent = (int) (100 * fraction) / step * step;
    if (percent > shownPercent && System.nanoTime() - quietUntil > 0) {
      shownPercent = percent;
      err.print(onTerminal ? "\r" + line() : line() + "\n");
      err.flush();
    }
  }

  private String line() {
    return task + ": " + shownPercent + " %";
  }

  @Override
  public synchronized void close() {
    if (onTerminal && shownPercent > 0) {
      err.print("\r" + " ".repeat(line().length()) + "\r");
      err.flush();
    }
  }
}

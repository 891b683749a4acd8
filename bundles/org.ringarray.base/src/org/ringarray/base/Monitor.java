package org.ringarray.base;

import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;

/** Lets a caller follow and cancel a long computation. It may be called from any thread. */
@FunctionalInterface
public interface Monitor {
  Monitor NONE = () -> false;

  boolean isCancelled();

  /** Reports the share of the work that is done, from 0 to 1. */
  default void progress(double fraction) {}

  /** Reports the share of one step that is done. It counts only within a {@link #step}. */
  default void stepProgress(double fraction) {}

  /** The monitor of a step that takes the work from one share to another. */
  default Monitor step(double from, double to) {
    return within(from, to, this::progress);
  }

  /** The monitor of a part of this step. */
  default Monitor part(double from, double to) {
    return within(from, to, this::stepProgress);
  }

  private Monitor within(double from, double to, DoubleConsumer report) {
    Monitor whole = this;
    return new Monitor() {
      @Override
      public boolean isCancelled() {
        return whole.isCancelled();
      }

      @Override
      public void stepProgress(double fraction) {
        report.accept(from + fraction * (to - from));
      }
    };
  }

  /** Throws {@link CancellationException} once the caller has cancelled. */
  default void checkCancelled() {
    if (isCancelled()) {
      throw new CancellationException();
    }
  }
}

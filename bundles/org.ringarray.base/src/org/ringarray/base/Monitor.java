package org.ringarray.base;

import java.util.concurrent.CancellationException;

/** Lets a caller follow and cancel a long computation. It may be called from any thread. */
@FunctionalInterface
public interface Monitor {
  Monitor NONE = () -> false;

  boolean isCancelled();

  /** Reports the share of the work that is done, from 0 to 1. */
  default void progress(double fraction) {}

  /** Throws {@link CancellationException} once the caller has cancelled. */
  default void checkCancelled() {
    if (isCancelled()) {
      throw new CancellationException();
    }
  }
}

package org.ringarray.operations.study;

import org.ringarray.base.Monitor;

/** Progress through an unknown number of stages, each of which takes a share of what is left. */
final class Stages {
  private final Monitor whole;
  private double done;

  Stages(Monitor whole) {
    this.whole = whole;
  }

  /**
   * The monitor of the next stage. Its progress never goes back, though a part of it starts anew.
   */
  Monitor next(double shareOfRest) {
    double from = done;
    double width = shareOfRest * (1 - from);
    done += width;
    return new Monitor() {
      private double most;

      @Override
      public boolean isCancelled() {
        return whole.isCancelled();
      }

      @Override
      public synchronized void progress(double fraction) {
        if (fraction > most) {
          most = fraction;
          whole.progress(from + fraction * width);
        }
      }

      @Override
      public void stepProgress(double fraction) {
        progress(fraction);
      }
    };
  }
}

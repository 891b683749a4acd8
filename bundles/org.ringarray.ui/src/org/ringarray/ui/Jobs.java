package org.ringarray.ui;

import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;

/** {@link Job}'s own factories are overloaded, which makes a lambda ambiguous. */
public final class Jobs {
  private Jobs() {}

  /** A job that the user does not see. */
  public static Job system(String name, ICoreRunnable work) {
    return Job.createSystem(name, work);
  }
}

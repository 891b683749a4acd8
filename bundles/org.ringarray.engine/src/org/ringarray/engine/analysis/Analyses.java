package org.ringarray.engine.analysis;

import org.ringarray.base.Memo;
import org.ringarray.base.Monitor;
import org.ringarray.engine.geometry.Antenna;

/** One analysis of an antenna serves all who ask. */
public final class Analyses {
  /** The current and the saved state of a few designs, across their bands. */
  private static final int REMEMBERED = 48;

  private static final Memo<Antenna, Analysis> RECENT = new Memo<>(REMEMBERED, Analysis::of);

  private Analyses() {}

  /** Reports no progress, since callers have more to do after it. */
  public static Analysis of(Antenna antenna, Monitor monitor) {
    return withProgress(antenna, monitor::isCancelled);
  }

  /** For a caller to whom the analysis is nearly all the work. */
  public static Analysis withProgress(Antenna antenna, Monitor monitor) {
    return RECENT.get(antenna, monitor);
  }
}

package org.ringarray.engine.analysis;

import java.util.Optional;
import org.ringarray.base.Memo;
import org.ringarray.base.Monitor;
import org.ringarray.base.UserException;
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

  /**
   * Why there is no analysis, as for a waveguide below its cut-off. If there is one, it is kept.
   */
  public static Optional<String> obstacle(Antenna antenna, Monitor monitor) {
    try {
      of(antenna, monitor);
      return Optional.empty();
    } catch (UserException e) {
      return Optional.of(e.getMessage());
    }
  }

  /** For a caller to whom the analysis is nearly all the work. */
  public static Analysis withProgress(Antenna antenna, Monitor monitor) {
    return RECENT.get(antenna, monitor);
  }
}

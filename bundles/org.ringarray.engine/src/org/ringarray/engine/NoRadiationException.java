package org.ringarray.engine;

import org.ringarray.base.UserException;

/** The elements are fed, but their fields cancel, so there is no transmit pattern. */
public final class NoRadiationException extends UserException {
  public static final String REASON =
      "the elements cancel in every direction, so nothing radiates; move or rephase a ring";

  private static final long serialVersionUID = 1L;

  public NoRadiationException() {
    super(REASON);
  }
}

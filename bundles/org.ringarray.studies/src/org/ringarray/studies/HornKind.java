package org.ringarray.studies;

import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.aperture.HornMode;
import org.ringarray.engine.aperture.IdealHorn;
import org.ringarray.engine.aperture.Pedestal;

/** The kinds of horn that a study can size. */
public enum HornKind {
  CONICAL,
  CORRUGATED,
  PEDESTAL;

  /** A horn of this kind with the size, flare and losses of another. A pedestal keeps its τ. */
  public IdealHorn of(Aperture horn) {
    return IdealHorn.lit(
        horn,
        switch (this) {
          case CONICAL -> HornMode.CONICAL;
          case CORRUGATED -> HornMode.CORRUGATED;
          case PEDESTAL -> horn.pedestal().orElse(Pedestal.parabolic(0));
        });
  }
}

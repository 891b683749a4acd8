package org.ringarray.engine.pattern;

import java.util.List;
import org.ringarray.base.Monitor;
import org.ringarray.engine.NoRadiationException;
import org.ringarray.engine.field.TransmitPattern;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Element;
import org.ringarray.engine.math.Turns;

/** Tells, quickly enough for every keystroke, whether an antenna's elements cancel each other. */
public final class Interference {
  /** Directions (u, v) on no line of symmetry. */
  private static final double[][] PROBES = {{0, 0}, {0.013, 0.029}, {-0.37, 0.11}, {0.53, -0.83}};

  private static final double CLEARLY_RADIATING = 1e-6;

  private Interference() {}

  /** Whether computing its pattern would end in a {@link NoRadiationException}. */
  public static boolean cancels(Antenna antenna) {
    if (!antenna.radiates() || showsInAProbe(antenna)) {
      return false;
    }
    try {
      return !(new TransmitPattern(antenna, Monitor.NONE).array().scale() > 0);
    } catch (NoRadiationException e) {
      return true;
    }
  }

  /** For nearly every design the array factor alone rules out cancellation, without an integral. */
  private static boolean showsInAProbe(Antenna antenna) {
    List<Element> elements = antenna.elements();
    for (double[] probe : PROBES) {
      double re = 0;
      double im = 0;
      double fed = 0;
      for (Element e : elements) {
        double phaseDeg = e.phaseDeg() + antenna.steering().phaseDeg(e.x(), e.y());
        double turns = phaseDeg / 360 + e.x() * probe[0] + e.y() * probe[1];
        re += e.amplitude() * Turns.cos(turns);
        im += e.amplitude() * Turns.sin(turns);
        fed += e.amplitude() * e.amplitude();
      }
      if (re * re + im * im > CLEARLY_RADIATING * fed) {
        return true;
      }
    }
    return false;
  }
}

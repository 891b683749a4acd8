package org.ringarray.engine.tolerance;

import org.ringarray.base.RequestException;

/**
 * Independent Gaussian errors of each transmit element, as standard deviations.
 *
 * @param position along each of x and y, in wavelengths, at most {@link #MAX_DISPLACEMENT}
 * @param height along the axis, in wavelengths, at most {@link #MAX_DISPLACEMENT}
 * @param failureProbability the chance that an amplifier is dead, from 0 to 1
 */
public record Tolerances(
    double amplitudeDb,
    double phaseDeg,
    double position,
    double height,
    double failureProbability) {
  public static final double MAX_AMPLITUDE_DB = 20;
  public static final double MAX_DISPLACEMENT = 0.5;
  public static final Tolerances NONE = new Tolerances(0, 0, 0, 0, 0);

  public Tolerances {
    require("The amplitude error", amplitudeDb, MAX_AMPLITUDE_DB, " dB");
    require("The phase error", phaseDeg, 360, "°");
    require("The position error", position, MAX_DISPLACEMENT, " λ");
    require("The height error", height, MAX_DISPLACEMENT, " λ");
    require("The failure probability", failureProbability, 1, "");
  }

  private static void require(String name, double value, double most, String unit) {
    if (!(value >= 0 && value <= most)) {
      throw new RequestException(
          name + " is " + (float) value + unit + "; give a value from 0 to " + most + unit);
    }
  }
}

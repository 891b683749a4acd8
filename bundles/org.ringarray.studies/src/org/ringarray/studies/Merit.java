package org.ringarray.studies;

import org.ringarray.engine.math.Decibels;

/**
 * A measure of an antenna in decibels, of which more is better. Each differs by a constant from a
 * figure that a design can require, so a search needs no radar budget.
 */
public enum Merit {
  GAIN,
  /** The echo of a point over the noise, with the strongest amplifier at full drive. */
  POINT_ECHO,
  /** The same for weather, which fills the beam. */
  WEATHER_ECHO,
  NARROWNESS,
  /** The less power is fed, the less isolation the radar needs. */
  LOW_POWER;

  /** A beam narrows by little for much gain, so its width counts steeply. */
  public static final double DB_PER_DECADE_OF_WIDTH = 80;

  /**
   * What the merits follow from.
   *
   * @param eirpDb EIRP × receive gain, for an amplifier of unit power
   * @param fedPower in amplifiers at full drive
   * @param solidAngle ∬ Gtx Grx dΩ over the system gain
   */
  public record Traits(
      double gainDb, double eirpDb, double fedPower, double solidAngle, double beamwidthDeg) {}

  /** With the noise that leaks from one amplifier, over the receiver's own. */
  double of(Traits antenna, double leakedNoise) {
    return switch (this) {
      case GAIN -> antenna.gainDb;
      case POINT_ECHO -> antenna.eirpDb - Decibels.ofPower(1 + leakedNoise * antenna.fedPower);
      case WEATHER_ECHO ->
          POINT_ECHO.of(antenna, leakedNoise) + Decibels.ofPower(antenna.solidAngle);
      case NARROWNESS -> -DB_PER_DECADE_OF_WIDTH * StrictMath.log10(antenna.beamwidthDeg);
      case LOW_POWER -> -Decibels.ofPower(antenna.fedPower);
    };
  }
}

package org.ringarray.engine.tolerance;

import java.util.OptionalDouble;
import org.ringarray.base.RequestException;
import org.ringarray.engine.geometry.Antenna;

/**
 * Gaussian errors as standard deviations: those of each transmit element on its own, and those
 * across the receiver, whose surface error comes on top.
 *
 * @param position along each of x and y, in wavelengths, at most {@link #MAX_DISPLACEMENT}
 * @param height along the axis, in wavelengths, at most {@link #MAX_DISPLACEMENT}
 * @param failureProbability the chance that an amplifier is dead, from 0 to 1
 * @param correlationLength of the receiver's errors, in wavelengths
 */
public record Tolerances(
    double amplitudeDb,
    double phaseDeg,
    double position,
    double height,
    double failureProbability,
    double receiverAmplitudeDb,
    double receiverPhaseDeg,
    OptionalDouble correlationLength,
    OfMetal metal) {
  public static final double MAX_AMPLITUDE_DB = 20;
  public static final double MAX_DISPLACEMENT = 0.5;
  public static final Tolerances NONE = new Tolerances(0, 0, 0, 0, 0);

  /**
   * The errors of metal, in wavelengths. Their limits are those of the {@link MetalResponse}.
   *
   * @param feedPosition along the axis
   * @param subreflectorPosition likewise
   * @param wall of the inner radius, along each horn and the feed
   */
  public record OfMetal(double feedPosition, double subreflectorPosition, double wall) {
    // The slack admits a length in millimetres that is the limit but for rounding.
    public static final double MAX_POSITION = 0.04 + 1e-12;
    public static final double MAX_WALL = 0.02 + 1e-12;
    public static final OfMetal NONE = new OfMetal(0, 0, 0);

    public OfMetal {
      require("The feed's position error", feedPosition, MAX_POSITION, " λ");
      require("The subreflector's position error", subreflectorPosition, MAX_POSITION, " λ");
      require("The wall error", wall, MAX_WALL, " λ");
    }
  }

  public Tolerances {
    require("The amplitude error", amplitudeDb, MAX_AMPLITUDE_DB, " dB");
    require("The phase error", phaseDeg, 360, "°");
    require("The position error", position, MAX_DISPLACEMENT, " λ");
    require("The height error", height, MAX_DISPLACEMENT, " λ");
    require("The failure probability", failureProbability, 1, "");
    require("The dish's amplitude error", receiverAmplitudeDb, 6, " dB");
    require("The dish's phase error", receiverPhaseDeg, 90, "°");
    if (!(correlationLength.orElse(1) > 0)) {
      throw new RequestException("The correlation length must be more than zero");
    }
  }

  /** Without errors of metal. */
  public Tolerances(
      double amplitudeDb,
      double phaseDeg,
      double position,
      double height,
      double failureProbability,
      double receiverAmplitudeDb,
      double receiverPhaseDeg,
      OptionalDouble correlationLength) {
    this(
        amplitudeDb,
        phaseDeg,
        position,
        height,
        failureProbability,
        receiverAmplitudeDb,
        receiverPhaseDeg,
        correlationLength,
        OfMetal.NONE);
  }

  /** Of the transmit elements alone. */
  public Tolerances(
      double amplitudeDb,
      double phaseDeg,
      double position,
      double height,
      double failureProbability) {
    this(amplitudeDb, phaseDeg, position, height, failureProbability, 0, 0, OptionalDouble.empty());
  }

  /** The one that is stated, or else a fifth of the receiver's radius. */
  public double correlationLengthFor(Antenna antenna) {
    return correlationLength.orElse(antenna.receiver().radius() / 5);
  }

  private static void require(String name, double value, double most, String unit) {
    if (!(value >= 0 && value <= most)) {
      throw new RequestException(
          name + " is " + (float) value + unit + "; give a value from 0 to " + (float) most + unit);
    }
  }
}

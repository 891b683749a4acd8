package org.ringarray.engine.tolerance;

import java.util.List;
import java.util.stream.Stream;
import org.ringarray.engine.geometry.Antenna;

/** The kinds of random error. */
public enum ErrorSource {
  AMPLITUDE("Element amplitude", "amplitude"),
  PHASE("Element phase", "phase"),
  POSITION("Element position", "position"),
  HEIGHT("Element height", "height"),
  FAILURES("Dead amplifiers", "failureRate"),
  RECEIVER_AMPLITUDE("Dish amplitude", "receiverAmplitude"),
  RECEIVER_PHASE("Dish phase", "receiverPhase"),
  SURFACE("Dish surface", "surfaceError");

  private final String label;
  private final String key;

  ErrorSource(String label, String key) {
    this.label = label;
    this.key = key;
  }

  public String label() {
    return label;
  }

  /** The attribute of a design that states it. */
  public String key() {
    return key;
  }

  public boolean isOfReceiver() {
    return compareTo(RECEIVER_AMPLITUDE) >= 0;
  }

  /** In dB, degrees or wavelengths, or as a probability. */
  public double size(Tolerances tolerances, Antenna antenna) {
    return switch (this) {
      case AMPLITUDE -> tolerances.amplitudeDb();
      case PHASE -> tolerances.phaseDeg();
      case POSITION -> tolerances.position();
      case HEIGHT -> tolerances.height();
      case FAILURES -> tolerances.failureProbability();
      case RECEIVER_AMPLITUDE -> tolerances.receiverAmplitudeDb();
      case RECEIVER_PHASE -> tolerances.receiverPhaseDeg();
      case SURFACE -> antenna.receiver().losses().surfaceRms();
    };
  }

  /** Those that are not zero. */
  public static List<ErrorSource> in(Tolerances tolerances, Antenna antenna) {
    return Stream.of(values()).filter(source -> source.size(tolerances, antenna) > 0).toList();
  }
}

package org.ringarray.engine.tolerance;

import java.util.List;
import java.util.stream.Stream;
import org.ringarray.engine.aperture.Machined;
import org.ringarray.engine.aperture.MetalError;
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
  SURFACE("Dish surface", "surfaceError"),
  FEED_POSITION("Feed position", "feedPosition"),
  SUBREFLECTOR_POSITION("Subreflector position", "subreflectorPosition"),
  WALL("Horn walls", "wall");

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

  /** Whether it varies across the receiver. */
  public boolean isOfReceiver() {
    return compareTo(RECEIVER_AMPLITUDE) >= 0 && !isOfMetal();
  }

  public boolean isOfMetal() {
    return compareTo(FEED_POSITION) >= 0;
  }

  static ErrorSource of(MetalError error) {
    return switch (error) {
      case FEED -> FEED_POSITION;
      case SUBREFLECTOR -> SUBREFLECTOR_POSITION;
      default -> WALL;
    };
  }

  /** Whether the antenna has the part that it is an error of. It solves nothing. */
  public boolean actsOn(Antenna antenna) {
    return !isOfMetal()
        || Stream.of(MetalError.values())
            .filter(error -> of(error) == this)
            .anyMatch(
                error ->
                    antenna.apertures().stream()
                        .anyMatch(it -> it instanceof Machined metal && metal.has(error)));
  }

  /** What an error of metal {@link #actsOn}, such as "a metal subreflector". */
  public String part() {
    return switch (this) {
      case FEED_POSITION -> "a metal dish";
      case SUBREFLECTOR_POSITION -> "a metal subreflector";
      default -> "a metal horn or feed";
    };
  }

  /** Whether any error of metal acts, so that the cross-polar level and the return loss vary. */
  public static boolean anyOfMetal(Tolerances tolerances, Antenna antenna) {
    return in(tolerances, antenna).stream().anyMatch(ErrorSource::isOfMetal);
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
      case FEED_POSITION -> tolerances.metal().feedPosition();
      case SUBREFLECTOR_POSITION -> tolerances.metal().subreflectorPosition();
      case WALL -> tolerances.metal().wall();
    };
  }

  /** Those that are not zero, and that act on it. */
  public static List<ErrorSource> in(Tolerances tolerances, Antenna antenna) {
    return Stream.of(values())
        .filter(source -> source.size(tolerances, antenna) > 0 && source.actsOn(antenna))
        .toList();
  }
}

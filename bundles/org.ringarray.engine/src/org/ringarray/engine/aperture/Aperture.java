package org.ringarray.engine.aperture;

import java.util.Map;
import java.util.Optional;
import org.ringarray.base.Monitor;

/**
 * What a dish or a horn is. {@link AperturePattern#of} tells how it radiates, and is all that the
 * array, the searches, the near range and the tolerances ask. Lengths are in wavelengths.
 * Descriptions are values: equal ones share their pattern.
 */
public interface Aperture {

  /** What the pattern rests on, from the least sure. */
  enum Model {
    IDEAL,
    IMPORTED,
    METAL
  }

  /** The room that it takes. */
  double radius();

  Losses losses();

  default Model model() {
    return Model.IDEAL;
  }

  /** Such as "τ = 0.1" or "imported pattern". */
  String label();

  /** The same metal at {@code ratio} times the frequency. */
  Aperture scaled(double ratio);

  /** The costly part of {@link AperturePattern#of}, for that alone to call. */
  Radiation radiate(Monitor monitor);

  /** Its further lengths by their names, such as "flare length". */
  default Map<String, Double> lengths() {
    return Map.of();
  }

  /** Of a horn, along its axis; NaN if nothing tells. */
  default double length() {
    return Double.NaN;
  }

  /** Of the shadow in its middle, which can hold a centre horn. */
  default double blockageRadius() {
    return 0;
  }

  /** What its figures take as given although no metal of a usual size gives it, as a noun. */
  default Optional<String> wish() {
    return Optional.empty();
  }

  /** Positive; NaN unless it is known. It may take as long as the pattern. */
  default double returnLossDb(Monitor monitor) {
    return Double.NaN;
  }

  /** Whether its pattern {@link AperturePattern#isPolarised}. This is quick to tell. */
  default boolean isPolarised() {
    return isMetal();
  }

  /** Empty unless its pattern is solved. It may take as long as the pattern. */
  default Optional<Accuracy> accuracy(Monitor monitor) {
    return Optional.empty();
  }

  /** The longest step in frequency that misses none of its changes, as a share of the frequency. */
  default double frequencyStep() {
    return 0.025;
  }

  /** What a flare's phase error costs on the axis. */
  default double flareLossDb() {
    return 0;
  }

  /** The radius at which a horn of this kind has so many turns of phase error at its rim. */
  default double radiusAtPhaseError(double turns) {
    return Double.POSITIVE_INFINITY;
  }

  /** The field across it, if that is given rather than its pattern. */
  default Optional<Distribution> distribution() {
    return Optional.empty();
  }

  /** Only an aperture whose field is given keeps its kind in another size. */
  default boolean hasFixedSize() {
    return distribution().isEmpty();
  }

  /** The same kind in another size, with its other lengths; itself if it {@link #hasFixedSize}. */
  default Aperture withRadius(double other) {
    return this;
  }

  /** The field that a taper sets, if it has one. */
  default Optional<Pedestal> pedestal() {
    return distribution().filter(Pedestal.class::isInstance).map(Pedestal.class::cast);
  }

  /** Its shaped field, if it has one. */
  default Optional<Profile> profile() {
    return distribution().filter(Profile.class::isInstance).map(Profile.class::cast);
  }

  default boolean isMetal() {
    return model() == Model.METAL;
  }
}

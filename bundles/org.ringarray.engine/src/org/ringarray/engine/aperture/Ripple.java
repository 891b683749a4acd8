package org.ringarray.engine.aperture;

import java.util.OptionalDouble;

/**
 * The noise that was found in a sampled pattern.
 *
 * @param smoothedDb by how much smoothing changed the samples on the beam, rms, or cut its top
 * @param floorDb the noise floor relative to the peak, if it is high enough to hide the first
 *     sidelobe or to add to the sidelobes' power
 * @param shoulderDb the level of a shoulder that counts as part of the beam, but could be a
 *     sidelobe for all that the noise lets one tell
 */
public record Ripple(double smoothedDb, OptionalDouble floorDb, OptionalDouble shoulderDb) {}

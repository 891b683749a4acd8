package org.ringarray.engine.farfield;

/**
 * A far field as a solver or a range gives it.
 *
 * @param isGain whether the field's square is the gain, rather than proportional to it
 * @param efficiency the share of the power fed that is radiated; it scales a field that is no gain
 */
public record FarField(FieldSamples samples, Basis basis, boolean isGain, double efficiency) {}

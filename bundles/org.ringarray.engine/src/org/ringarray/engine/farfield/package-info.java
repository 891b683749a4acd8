/**
 * Reduces a simulated or measured vector far field to the scalar, axisymmetric pattern that an
 * aperture takes: polarisation, the mean over φ, and the scale of gain. Start at {@link
 * org.ringarray.engine.farfield.Reduction}.
 */
package org.ringarray.engine.farfield;

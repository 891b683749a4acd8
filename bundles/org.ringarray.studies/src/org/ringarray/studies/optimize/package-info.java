/**
 * Runs the studies: {@code Optimizer} finds the best design in an envelope, and {@code Matcher} the
 * smallest envelope for a gain.
 */
package org.ringarray.studies.optimize;

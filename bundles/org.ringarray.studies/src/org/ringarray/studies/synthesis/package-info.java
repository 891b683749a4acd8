/**
 * The search for several rings under a sidelobe limit; start at {@code Synthesis}. It proposes
 * counts, optimises the continuous values on a fast bound of the pattern, and verifies the best
 * exactly.
 *
 * <p>A change of any tuning constant changes the design that a seed gives, and so the figures in
 * docs/studies.md.
 */
package org.ringarray.studies.synthesis;

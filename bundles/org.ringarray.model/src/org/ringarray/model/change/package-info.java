/**
 * Changes to a model: quick fixes as plain data, and computed antennas and element tables written
 * into it.
 */
package org.ringarray.model.change;

/**
 * The gain of arrays and of the two-way product in any direction, and the power that they radiate.
 */
package org.ringarray.engine.field;

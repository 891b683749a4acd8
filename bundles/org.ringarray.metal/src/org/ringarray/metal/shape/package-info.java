/**
 * Metal of revolution: its tables, and the usual shapes by their dimensions. Lengths are
 * wavelengths.
 */
package org.ringarray.metal.shape;

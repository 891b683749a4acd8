/** A design's values by name, and the differences between two designs. */
package org.ringarray.model.parameter;

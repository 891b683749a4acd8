/** A design as one or two of its parameters run through a range. */
package org.ringarray.operations.sweep;

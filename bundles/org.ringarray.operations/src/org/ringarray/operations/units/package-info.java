/** Restates a design's lengths in another unit. */
package org.ringarray.operations.units;

/** Compares two designs, or two versions of one, by their parameters and results. */
package org.ringarray.ui.compare;

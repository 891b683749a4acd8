/** The New Design wizard and the starting points that it offers. */
package org.ringarray.ui.wizard;

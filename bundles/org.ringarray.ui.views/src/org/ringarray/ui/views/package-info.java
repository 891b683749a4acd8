/** The views that show the active design's results. */
package org.ringarray.ui.views;

/** Draws a chart on any Graphics2D, or records it for SVG and PDF. */
package org.ringarray.charts.paint;

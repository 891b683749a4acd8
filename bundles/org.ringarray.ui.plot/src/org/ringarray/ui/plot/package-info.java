/** The controls that show a chart or tables, and the extension point for plotting libraries. */
package org.ringarray.ui.plot;

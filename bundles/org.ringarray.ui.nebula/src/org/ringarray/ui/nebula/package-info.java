/** The plot back end that draws with Nebula Visualization. */
package org.ringarray.ui.nebula;

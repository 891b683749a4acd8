/** The Outline and Properties views of a design, on the model's item providers. */
package org.ringarray.ui.outline;

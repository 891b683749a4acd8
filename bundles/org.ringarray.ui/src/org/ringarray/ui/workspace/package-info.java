/**
 * Designs in the Eclipse workspace: the builder, its markers and quick fixes, linked files and
 * examples.
 */
package org.ringarray.ui.workspace;

/**
 * What all result views share: following the active design, background work, options and a status
 * line.
 */
package org.ringarray.ui.views.frame;

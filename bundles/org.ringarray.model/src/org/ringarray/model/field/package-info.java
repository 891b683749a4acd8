/**
 * The Ecore model's attributes as the user meets them: labels, ranges, defaults and usable values.
 */
package org.ringarray.model.field;

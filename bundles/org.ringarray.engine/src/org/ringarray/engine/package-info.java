/**
 * The physics of a ring of horns around a dish, in immutable values and without I/O. Start at
 * {@code analysis.Analysis}.
 */
package org.ringarray.engine;

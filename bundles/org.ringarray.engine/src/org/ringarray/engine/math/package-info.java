/** Special functions and quadrature rules that give the same bits on every machine. */
package org.ringarray.engine.math;

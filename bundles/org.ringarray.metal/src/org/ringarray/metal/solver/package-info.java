/** Maxwell's equations for metal of revolution: mode matching, and the method of moments. */
package org.ringarray.metal.solver;

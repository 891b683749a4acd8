/** The catalogue of figures, and the requirements that limit them. */
package org.ringarray.engine.figure;

/** How an antenna performs with random errors and with dead amplifiers. */
package org.ringarray.engine.tolerance;

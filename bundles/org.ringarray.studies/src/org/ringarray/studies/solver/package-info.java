/**
 * Sequential quadratic programming for constraints that come and go. It knows no antennas; start at
 * {@code SqpDescent}.
 */
package org.ringarray.studies.solver;

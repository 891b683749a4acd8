/** The requests, results and limits of the design studies. Lengths are in wavelengths. */
package org.ringarray.studies;

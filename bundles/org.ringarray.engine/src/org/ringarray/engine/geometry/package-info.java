/** Where the apertures are, how they are fed, and whether they fit. Lengths are in wavelengths. */
package org.ringarray.engine.geometry;

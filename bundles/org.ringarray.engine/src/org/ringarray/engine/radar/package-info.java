/** The radar equation for point targets and for weather. */
package org.ringarray.engine.radar;

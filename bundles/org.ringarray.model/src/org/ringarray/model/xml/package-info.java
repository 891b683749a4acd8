/** An XML parser whose tree keeps every character of the source. It knows no antennas. */
package org.ringarray.model.xml;

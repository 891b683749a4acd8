/** Writes patterns, elements and layouts for other programs, as CSV, TICRA cuts and DXF. */
package org.ringarray.formats.export;

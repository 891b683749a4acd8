/** Tables as programs and spreadsheets save them, and those of elements' amplitudes and phases. */
package org.ringarray.formats.table;

/**
 * Text in and out: encodings, lines, typed numbers, faults with their place, and atomic writing.
 */
package org.ringarray.formats.io;

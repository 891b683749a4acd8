/**
 * Reads pattern files. {@link org.ringarray.formats.pattern.PatternFiles} tells the format, a
 * reader for each lists its samples in a {@code PatternContent}, and the engine reduces them.
 */
package org.ringarray.formats.pattern;

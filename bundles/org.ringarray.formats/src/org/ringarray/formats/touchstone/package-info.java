/** Reads S-parameters from Touchstone files. */
package org.ringarray.formats.touchstone;

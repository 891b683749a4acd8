/** Horns and dishes as they are made, as apertures of an antenna. */
package org.ringarray.metal;

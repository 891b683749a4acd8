/** The far field of one dish or horn, from its illumination or from a sampled pattern. */
package org.ringarray.engine.aperture;

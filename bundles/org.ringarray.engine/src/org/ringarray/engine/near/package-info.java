/**
 * The fields closer than the far field, in Fresnel's approximation, and what they do to an echo.
 */
package org.ringarray.engine.near;

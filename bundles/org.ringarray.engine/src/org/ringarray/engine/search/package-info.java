/** Finds a pattern's peak, main lobe and highest sidelobes over the whole forward hemisphere. */
package org.ringarray.engine.search;

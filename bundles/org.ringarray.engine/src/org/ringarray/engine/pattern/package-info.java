/** An antenna's patterns as callers use them: in one direction, along a cut or on a map. */
package org.ringarray.engine.pattern;

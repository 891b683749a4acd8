/** An antenna's figures of merit, and how they compare with its requirements. */
package org.ringarray.engine.analysis;

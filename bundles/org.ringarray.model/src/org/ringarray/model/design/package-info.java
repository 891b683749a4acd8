/** The immutable snapshot of a design, with its findings, that views and commands work on. */
package org.ringarray.model.design;

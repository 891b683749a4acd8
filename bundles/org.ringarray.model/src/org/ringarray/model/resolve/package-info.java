/** Turns the model into the engine's values, as far as its errors allow. */
package org.ringarray.model.resolve;

/** Loads and saves the model, keeping every character that an edit does not touch. */
package org.ringarray.model.file;

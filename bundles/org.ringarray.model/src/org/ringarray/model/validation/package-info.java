/** The rules that judge a design, their findings, and the remedies that they have tried. */
package org.ringarray.model.validation;

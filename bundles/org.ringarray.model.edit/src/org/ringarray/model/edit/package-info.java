/** The labels and icons of the generated item providers, taken from the Ecore model. */
package org.ringarray.model.edit;

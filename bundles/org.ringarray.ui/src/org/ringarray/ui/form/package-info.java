/** The editor's form pages, whose controls are bound to the model's attributes. */
package org.ringarray.ui.form;

/** The Studies view: a form for each kind of study, and the designs that it finds. */
package org.ringarray.ui.views.study;

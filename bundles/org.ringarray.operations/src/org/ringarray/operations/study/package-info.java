/** Turns what a user has and wants into a study, and its result into a design. */
package org.ringarray.operations.study;

/**
 * The state of an open design: its text, undo history, selection and computed snapshots. Editor and
 * views meet here.
 */
package org.ringarray.ui.session;

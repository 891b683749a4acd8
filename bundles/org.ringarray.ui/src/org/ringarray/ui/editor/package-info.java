/**
 * The design editor: the frame around its form and Source pages, and its dialogs about the file.
 */
package org.ringarray.ui.editor;

/**
 * What only the stand-alone product needs: its application, window, menus and command-line files.
 */
package org.ringarray.ui.app;

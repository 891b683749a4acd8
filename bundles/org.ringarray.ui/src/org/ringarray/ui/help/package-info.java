/** Opens the manual, which the build makes from the docs, at the page for the part in use. */
package org.ringarray.ui.help;

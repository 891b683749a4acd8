/** Takes part in renaming, moving and deleting, so that links hold and nothing is lost unsaid. */
package org.ringarray.ui.refactor;

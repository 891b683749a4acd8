/** Keeps an open design and its file in step, and unsaved text safe from a crash. */
package org.ringarray.ui.storage;

/** The editor's Source page, with colours, underlined findings and quick fixes. */
package org.ringarray.ui.source;

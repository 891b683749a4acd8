/** The Export menu, and the job that writes a report or a data file. */
package org.ringarray.ui.export;

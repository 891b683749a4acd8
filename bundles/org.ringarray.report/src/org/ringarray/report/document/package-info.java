/** Puts tables and charts together into a report, and writes it as HTML or PDF. */
package org.ringarray.report.document;

/** Turns results into the tables and charts that the views, the commands and the report share. */
package org.ringarray.report.content;

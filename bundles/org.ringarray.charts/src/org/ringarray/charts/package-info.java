/**
 * Charts and tables, described without a toolkit, so that views, reports and files show the same.
 */
package org.ringarray.charts;

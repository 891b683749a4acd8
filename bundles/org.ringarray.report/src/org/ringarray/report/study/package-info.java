/** The tables and charts of the design studies and of the paper's figures. */
package org.ringarray.report.study;

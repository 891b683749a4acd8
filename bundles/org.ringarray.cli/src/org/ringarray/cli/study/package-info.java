/** The commands that search for designs. */
package org.ringarray.cli.study;

/** The commands: each reads its options, calls one operation, and prints or writes the result. */
package org.ringarray.cli;

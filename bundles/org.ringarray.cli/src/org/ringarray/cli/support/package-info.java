/** What all commands share: output, progress, and the reading of values. */
package org.ringarray.cli.support;

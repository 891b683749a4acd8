/** A design in a Git repository: its revisions, a commit, and the merge driver. */
package org.ringarray.operations.git;

/** Files in a local Git repository, through JGit. It knows no antennas, and opens no connection. */
package org.ringarray.git;

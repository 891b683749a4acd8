/**
 * A design's Git history, its commit, and the explorer's marks. It is no team provider, so EGit
 * works beside it.
 */
package org.ringarray.ui.git;

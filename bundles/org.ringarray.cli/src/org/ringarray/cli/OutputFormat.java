package org.ringarray.cli;

/** How a command prints its results. */
enum OutputFormat {
  TEXT,
  JSON
}

package org.ringarray.cli.support;

import picocli.CommandLine.Option;

/** The option that chooses how a command prints its results. */
public final class OutputFormat {
  enum Kind {
    TEXT,
    JSON
  }

  @Option(
      names = "--format",
      paramLabel = "text|json",
      description = "Tables to read (the default), or one JSON object.")
  Kind kind = Kind.TEXT;

  public boolean isJson() {
    return kind == Kind.JSON;
  }
}

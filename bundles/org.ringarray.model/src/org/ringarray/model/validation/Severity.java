package org.ringarray.model.validation;

import java.util.Locale;

/** An error makes a design invalid; a warning does not. */
public enum Severity {
  ERROR,
  WARNING;

  /** "error" or "warning". */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}

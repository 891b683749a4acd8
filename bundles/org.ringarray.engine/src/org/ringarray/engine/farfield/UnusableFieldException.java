package org.ringarray.engine.farfield;

import java.util.List;

/** A far field that cannot be reduced. The file's reader words it for the user. */
public final class UnusableFieldException extends Exception {
  private static final long serialVersionUID = 1;

  private final transient Flaw flaw;
  private final transient List<Integer> samples;

  UnusableFieldException(Flaw.Kind kind, double value, Integer... samples) {
    super(kind.name());
    flaw = new Flaw(kind, value);
    this.samples = List.of(samples);
  }

  public Flaw flaw() {
    return flaw;
  }

  /** The places in {@link FieldSamples} of those at fault, if any are. */
  public List<Integer> samples() {
    return samples;
  }
}

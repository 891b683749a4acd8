package org.ringarray.cli.support;

import java.util.List;
import org.ringarray.engine.figure.Verdict;

/** Verdicts, in the one form that all commands print. */
public final class VerdictJson {
  private VerdictJson() {}

  public static List<Json> of(List<Verdict> verdicts) {
    return verdicts.stream().map(VerdictJson::of).toList();
  }

  public static Json of(Verdict verdict) {
    return new Json()
        .put("requirement", verdict.figure().requirement())
        .put("limit", verdict.limit())
        .put("actual", verdict.actual())
        .put("margin", verdict.margin())
        .put("passed", verdict.passed())
        .put("worstAtHz", verdict.frequencyHz())
        .put("unknownBecause", verdict.obstacle());
  }
}

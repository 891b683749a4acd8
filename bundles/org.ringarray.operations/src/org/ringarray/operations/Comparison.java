package org.ringarray.operations;

import java.util.List;
import java.util.Optional;
import org.ringarray.base.Monitor;
import org.ringarray.engine.analysis.Analysis;
import org.ringarray.model.design.Design;
import org.ringarray.model.parameter.ParameterDiff;

/** Two versions of a design, valid or not. */
public record Comparison(Version before, Version after) {
  /** One version, with its analysis if it has figures. */
  public record Version(Design design, Optional<Analysis> analysis) {
    static Version of(Design design, Monitor monitor) {
      return new Version(design, design.antenna().map(antenna -> Analyses.of(antenna, monitor)));
    }
  }

  public static Comparison of(Design before, Design after, Monitor monitor) {
    return new Comparison(Version.of(before, monitor), Version.of(after, monitor));
  }

  /** What the user changed; empty where a version is no design at all. */
  public Optional<List<ParameterDiff.Change>> changes() {
    return before.design.isReadable() && after.design.isReadable()
        ? Optional.of(ParameterDiff.between(before.design, after.design))
        : Optional.empty();
  }

  public boolean hasFigures() {
    return before.analysis.isPresent() && after.analysis.isPresent();
  }
}

package org.ringarray.operations;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ringarray.base.Monitor;
import org.ringarray.engine.analysis.Analyses;
import org.ringarray.engine.analysis.Analysis;
import org.ringarray.engine.figure.Figure;
import org.ringarray.model.design.Design;
import org.ringarray.model.parameter.ParameterDiff;

/** Two versions of a design, valid or not. */
public record Comparison(Version before, Version after) {
  /** One version, with its analysis and figures if it has any. */
  public record Version(
      Design design, Optional<Analysis> analysis, Optional<DesignFigures> figures) {
    static Version of(Design design, double rangeM, boolean withYield, Monitor monitor) {
      return new Version(
          design,
          design.antenna().map(antenna -> Analyses.of(antenna, monitor)),
          design.antenna().map(any -> DesignFigures.of(design, rangeM, withYield, monitor)));
    }
  }

  public static Comparison of(Design before, Design after, Monitor monitor) {
    return of(before, after, true, monitor);
  }

  /**
   * Both reflectivities are at one range: the later version's, unless only the earlier names one.
   */
  public static Comparison of(Design before, Design after, boolean withYield, Monitor monitor) {
    Design naming =
        after.requirements().limit(Figure.LEAST_REFLECTIVITY).isPresent() ? after : before;
    double rangeM = naming.requirements().reflectivityRangeM();
    return new Comparison(
        Version.of(before, rangeM, withYield, monitor.step(0, 0.5)),
        Version.of(after, rangeM, withYield, monitor.step(0.5, 1)));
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

  /** Those of the versions that have any, the earlier first. */
  public List<DesignFigures> figures() {
    return Stream.of(before, after).flatMap(version -> version.figures.stream()).toList();
  }
}

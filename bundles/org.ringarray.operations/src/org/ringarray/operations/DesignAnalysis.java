package org.ringarray.operations;

import java.util.List;
import org.ringarray.base.Monitor;
import org.ringarray.engine.analysis.Analyses;
import org.ringarray.engine.analysis.Analysis;
import org.ringarray.engine.analysis.TwoDishes;
import org.ringarray.engine.figure.Verdict;
import org.ringarray.model.design.Design;

/** A design with its analysis. */
public record DesignAnalysis(Design design, Analysis analysis) {
  /** Analyses a design that has an {@link Design#antenna}. */
  public static DesignAnalysis of(Design design, Monitor monitor) {
    return new DesignAnalysis(
        design, Analyses.withProgress(design.antenna().orElseThrow(), monitor));
  }

  /** One for each requirement that the design states. */
  public List<Verdict> verdicts(Monitor monitor) {
    return CheckRequest.of(design).run(monitor.step(0, 1));
  }

  public TwoDishes equalGain() {
    return TwoDishes.ofEqualGain(analysis);
  }

  public TwoDishes equalSize() {
    return TwoDishes.ofEqualSize(analysis.antenna());
  }
}

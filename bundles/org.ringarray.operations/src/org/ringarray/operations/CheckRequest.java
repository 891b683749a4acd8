package org.ringarray.operations;

import java.util.List;
import java.util.Optional;
import org.ringarray.base.Monitor;
import org.ringarray.engine.analysis.AntennaFigures;
import org.ringarray.engine.figure.Requirements;
import org.ringarray.engine.figure.Verdict;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.radar.RadarParameters;
import org.ringarray.model.design.Design;

/** Asks whether a design meets its requirements. Two are equal if their verdicts must be. */
public record CheckRequest(
    Antenna antenna, Optional<RadarParameters> radar, Requirements requirements) {
  /** Of a design that has an {@link Design#antenna}. */
  public static CheckRequest of(Design design) {
    Requirements requirements = design.requirements();
    return new CheckRequest(
        design.antenna().orElseThrow(),
        design.radar().filter(radar -> requirements.needRadar()),
        requirements);
  }

  /** One verdict for each requirement. Without a usable radar, those of the radar fail. */
  public List<Verdict> run(Monitor monitor) {
    return run(Analyses.of(antenna, monitor).figures(), monitor);
  }

  /** For a caller that has the figures, and so needs no analysis but for the radar. */
  public List<Verdict> run(AntennaFigures figures, Monitor monitor) {
    return requirements.verdicts(
        figures, radar.map(stated -> BudgetRequest.budget(antenna, stated, monitor)), monitor);
  }
}

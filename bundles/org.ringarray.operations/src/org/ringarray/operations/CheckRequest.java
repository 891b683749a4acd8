package org.ringarray.operations;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ringarray.base.Monitor;
import org.ringarray.engine.analysis.PatternFigures;
import org.ringarray.engine.analysis.Requirements;
import org.ringarray.engine.analysis.Verdict;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.radar.RadarFigures;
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
        design.radar().filter(radar -> !requirements.radar().isEmpty()),
        requirements);
  }

  /** One verdict for each requirement. Without a usable radar, those of the radar fail. */
  public List<Verdict> run(Monitor monitor) {
    return run(Analyses.of(antenna, monitor).twoWay(), monitor);
  }

  /** For a caller that has the two-way figures, and so needs no analysis but for the radar. */
  public List<Verdict> run(PatternFigures twoWay, Monitor monitor) {
    Requirements.OfRadar limits = requirements.radar();
    List<Verdict> ofRadar =
        radar
            .map(stated -> BudgetRequest.budget(antenna, stated, monitor).verdicts(limits, monitor))
            .orElseGet(() -> RadarFigures.NONE.verdicts(limits));
    return Stream.concat(
            requirements
                .verdicts(twoWay.gainDb(), twoWay.peakSidelobeDb(), twoWay.beamwidthDeg())
                .stream(),
            ofRadar.stream())
        .toList();
  }
}

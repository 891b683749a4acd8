package org.ringarray.operations.units;

import java.util.List;
import java.util.OptionalDouble;
import org.ringarray.base.Monitor;
import org.ringarray.base.RequestException;
import org.ringarray.engine.analysis.Analyses;
import org.ringarray.engine.analysis.AntennaFigures;
import org.ringarray.engine.analysis.PatternFigures;
import org.ringarray.engine.figure.Verdict;
import org.ringarray.formats.io.Excerpts;
import org.ringarray.model.design.Design;
import org.ringarray.model.quantity.Dimension;
import org.ringarray.model.quantity.Unit;
import org.ringarray.operations.CheckRequest;

/** Asks for the same design with the antenna's lengths in one unit. */
public record ConversionRequest(Design design, Unit unit) {
  /** The shares by which a length may move, from the one that gives the shortest numbers. */
  private static final List<Double> TOLERANCES = List.of(1e-6, 1e-7, 1e-8, 1e-10, 1e-13);

  private static final double SAME_DB = 5e-4;
  private static final double SAME_DEGREES = 5e-5;

  public ConversionRequest {
    design.requireAntenna("the design cannot be converted until this is put right: ");
  }

  /**
   * The unit of length of this name.
   *
   * @throws RequestException with a message for the user
   */
  public static Unit lengthUnit(String name) {
    List<Unit> units = Dimension.LENGTH.units();
    String choices = String.join(", ", units.stream().map(Unit::symbol).toList());
    return Unit.named(name.strip())
        .filter(units::contains)
        .orElseThrow(
            () ->
                new RequestException(
                    Excerpts.quote(name) + " is not a unit of length; use one of " + choices));
  }

  /** The converted design. Its text differs in those lengths alone. */
  public Design run(Monitor monitor) {
    Design converted = design;
    for (double tolerance : TOLERANCES) {
      converted = new ShortLengths(design, unit, tolerance).convert(monitor);
      if (performsAlike(converted, monitor::isCancelled)) {
        break;
      }
    }
    return converted;
  }

  /** Deep sidelobes are sensitive, and a study's result meets its limit with nothing to spare. */
  private boolean performsAlike(Design converted, Monitor monitor) {
    AntennaFigures before = Analyses.of(design.antenna().orElseThrow(), monitor).figures();
    AntennaFigures after = Analyses.of(converted.antenna().orElseThrow(), monitor).figures();
    return agree(before.receive(), after.receive())
        && agree(before.transmit(), after.transmit())
        && agree(before.twoWay(), after.twoWay())
        && verdicts(design, monitor).equals(verdicts(converted, monitor));
  }

  private static List<Boolean> verdicts(Design design, Monitor monitor) {
    return CheckRequest.of(design).runQuick(monitor).stream().map(Verdict::passed).toList();
  }

  private static boolean agree(PatternFigures a, PatternFigures b) {
    return Math.abs(a.gainDb() - b.gainDb()) <= SAME_DB
        && agree(a.peakSidelobeDb(), b.peakSidelobeDb(), SAME_DB)
        && agree(a.beamwidthDeg(), b.beamwidthDeg(), SAME_DEGREES);
  }

  private static boolean agree(OptionalDouble a, OptionalDouble b, double within) {
    return a.isPresent() == b.isPresent() && Math.abs(a.orElse(0) - b.orElse(0)) <= within;
  }
}

package org.ringarray.operations;

import java.util.List;
import java.util.Optional;
import org.ringarray.base.Monitor;
import org.ringarray.base.UserException;
import org.ringarray.engine.analysis.Analysis;
import org.ringarray.engine.analysis.TwoDishes;
import org.ringarray.engine.figure.Figure;
import org.ringarray.engine.figure.Verdict;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Excitation;
import org.ringarray.engine.math.Decibels;
import org.ringarray.model.design.Design;
import org.ringarray.studies.OptimizeRequest;
import org.ringarray.studies.optimize.Optimizer;

/**
 * What else could be built in a design's size, and whether that would do the same job. A design
 * does not say what it was made for, so any figure in which it leads may be its aim.
 *
 * @param optimum the one ring of its size and hardware with the highest gain; empty where none fits
 *     the study's limits
 * @param optimumMisses the design's requirements that the optimum misses, or is not known to meet
 */
public record Rivals(
    DesignAnalysis own,
    TwoDishes equalGain,
    TwoDishes equalSize,
    Optional<Analysis> optimum,
    List<Figure> optimumMisses) {
  /** A lead of less than this is no sign of an aim. */
  private static final double SLIGHT_DB = 0.5;

  static Rivals of(DesignAnalysis own, Monitor monitor) {
    Optional<Analysis> optimum = optimum(own.analysis().antenna(), monitor);
    return new Rivals(
        own,
        own.equalGain(),
        own.equalSize(),
        optimum,
        optimum.map(it -> misses(it.antenna(), own.design(), monitor)).orElse(List.of()));
  }

  private static Optional<Analysis> optimum(Antenna antenna, Monitor monitor) {
    try {
      return Optional.of(
          Analysis.of(
              Optimizer.optimize(OptimizeRequest.like(antenna), monitor).best().antenna(),
              monitor));
    } catch (UserException e) {
      return Optional.empty();
    }
  }

  /** The radar and the tolerances describe the design's own metal, and are not carried over. */
  private static List<Figure> misses(Antenna rival, Design design, Monitor monitor) {
    return missed(
        new CheckRequest(rival, Optional.empty(), design.requirements(), Optional.empty())
            .run(monitor));
  }

  private static List<Figure> missed(List<Verdict> verdicts) {
    return verdicts.stream().filter(verdict -> !verdict.passed()).map(Verdict::figure).toList();
  }

  /** Whether the optimum, which must be present, does all that the design may be made for. */
  public boolean optimumIsAlike() {
    Analysis best = optimum.orElseThrow();
    boolean quieter =
        own.design().requirements().limit(Figure.TWO_WAY_SIDELOBE).isEmpty()
            && Figure.TWO_WAY_SIDELOBE.of(own.analysis())
                < Figure.TWO_WAY_SIDELOBE.of(best) - SLIGHT_DB;
    return optimumMisses.isEmpty()
        && own.design().radar().isEmpty()
        && own.analysis().antenna().steering().thetaDeg() == 0
        && !quieter
        && echoDb(own.analysis()) < echoDb(best) + SLIGHT_DB;
  }

  /** The requirements on the beam's shape that two dishes of its size miss. */
  public List<Figure> dishesMiss() {
    return missed(own.design().requirements().verdicts(equalSize.twoWay())).stream()
        .filter(figure -> figure != Figure.SYSTEM_GAIN)
        .toList();
  }

  /** Whether gain alone would misjudge the design, which has an amplifier for each element. */
  public boolean amplifiersCount() {
    return own.design().radar().isPresent()
        || equalSize.twoWay().gainDb() > own.analysis().twoWay().gainDb();
  }

  /** Its lead in EIRP × receive gain over the dishes of its size, fed by one of its amplifiers. */
  public double echoOverDishesDb() {
    return echoDb(own.analysis()) - equalSize.twoWay().gainDb();
  }

  /** EIRP × receive gain, per watt of the strongest amplifier. */
  public static double echoDb(Analysis analysis) {
    var powers =
        Excitation.of(analysis.antenna()).stream()
            .mapToDouble(fed -> fed.amplitude() * fed.amplitude())
            .summaryStatistics();
    return analysis.twoWay().gainDb() + Decibels.ofPower(powers.getSum() / powers.getMax());
  }
}

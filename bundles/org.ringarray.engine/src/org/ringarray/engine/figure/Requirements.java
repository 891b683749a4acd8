package org.ringarray.engine.figure;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.ringarray.base.Monitor;
import org.ringarray.engine.analysis.AntennaFigures;
import org.ringarray.engine.analysis.PatternFigures;
import org.ringarray.engine.radar.RadarBudget;
import org.ringarray.engine.radar.RadarFigures;

/**
 * What a design must achieve.
 *
 * @param limits that of the isolation is the margin by which it must exceed what the radar needs
 * @param reflectivityRangeM at which the least reflectivity must be detected
 */
public record Requirements(Map<Figure, Double> limits, double reflectivityRangeM) {
  public static final Requirements NONE = new Requirements(Map.of(), 1000);

  public Requirements {
    limits = Collections.unmodifiableMap(new TreeMap<>(limits));
  }

  public OptionalDouble limit(Figure figure) {
    return limits.containsKey(figure)
        ? OptionalDouble.of(limits.get(figure))
        : OptionalDouble.empty();
  }

  public boolean isEmpty() {
    return limits.isEmpty();
  }

  public boolean needRadar() {
    return limits.keySet().stream().anyMatch(Figure::isOfRadar);
  }

  /** Without all requirements but one that it has. */
  public Requirements only(Figure figure) {
    return new Requirements(Map.of(figure, limits.get(figure)), reflectivityRangeM);
  }

  /** One verdict for each requirement. Without a budget, those of the radar fail. */
  public List<Verdict> verdicts(
      AntennaFigures antenna, Optional<RadarBudget> budget, Monitor monitor) {
    // The near range of weather is costly in a large array, so it is traced only for a limit.
    double rangeM = limits.containsKey(Figure.LEAST_REFLECTIVITY) ? reflectivityRangeM : Double.NaN;
    RadarFigures radar =
        budget
            .filter(any -> needRadar())
            .map(it -> it.figures(rangeM, monitor))
            .orElse(RadarFigures.NONE);
    return limits.keySet().stream()
        .map(
            figure ->
                figure == Figure.ISOLATION
                    ? Verdict.of(radar.isolation(), limits.get(figure))
                    : verdict(figure, figure.of(antenna, radar)))
        .toList();
  }

  /** Those that the two-way pattern alone can judge. */
  public List<Verdict> verdicts(PatternFigures twoWay) {
    return limits.keySet().stream()
        .flatMap(
            figure -> figure.ofTwoWay(twoWay).stream().mapToObj(value -> verdict(figure, value)))
        .toList();
  }

  /** Of a figure that it limits. */
  public Verdict verdict(Figure figure, double actual) {
    return new Verdict(figure, limits.get(figure), actual, reflectivityRangeM);
  }
}

package org.ringarray.engine.figure;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ringarray.base.Monitor;
import org.ringarray.engine.analysis.AntennaFigures;
import org.ringarray.engine.analysis.PatternFigures;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Band;
import org.ringarray.engine.radar.Leakage;
import org.ringarray.engine.radar.RadarBudget;
import org.ringarray.engine.radar.RadarFigures;
import org.ringarray.engine.radar.RadarParameters;

/**
 * What a design must achieve.
 *
 * @param limits that of the isolation is the margin by which it must exceed what the radar needs
 * @param reflectivityRangeM at which the least reflectivity must be detected
 * @param band across which they hold
 */
public record Requirements(
    Map<Figure, Double> limits, double reflectivityRangeM, Optional<Band> band) {
  public static final Requirements NONE = new Requirements(Map.of(), 1000);

  public Requirements {
    limits = Collections.unmodifiableMap(new TreeMap<>(limits));
  }

  /** At one frequency. */
  public Requirements(Map<Figure, Double> limits, double reflectivityRangeM) {
    this(limits, reflectivityRangeM, Optional.empty());
  }

  /**
   * Those at which the antenna is judged, its own first. S-parameters add that of the most leakage,
   * and the air that of the most attenuation.
   */
  public List<Double> frequenciesFor(Antenna antenna, Optional<RadarParameters> radar) {
    if (band.isEmpty()) {
      return List.of(antenna.frequencyHz());
    }
    Optional<Double> leakiest =
        radar.flatMap(RadarParameters::coupling).filter(any -> needRadar()).stream()
            .flatMap(coupling -> Leakage.acrossBand(coupling, antenna).stream())
            .filter(leakage -> band.get().contains(leakage.frequencyHz()))
            .min(Comparator.comparingDouble(Leakage::isolationDb))
            .map(Leakage::frequencyHz);
    Optional<Double> mostOpaque =
        radar
            .flatMap(RadarParameters::air)
            .filter(any -> needRadar())
            .map(air -> air.mostOpaqueHz(band.get()));
    return Stream.of(
            band.get().frequenciesFor(antenna).stream(), leakiest.stream(), mostOpaque.stream())
        .flatMap(Function.identity())
        .distinct()
        .toList();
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
    return new Requirements(Map.of(figure, limits.get(figure)), reflectivityRangeM, band);
  }

  /** Those that one antenna can meet, which is all but the yield. */
  public Requirements withoutYield() {
    Map<Figure, Double> others = new TreeMap<>(limits);
    others.remove(Figure.YIELD);
    return new Requirements(others, reflectivityRangeM, band);
  }

  /** At one frequency, for all but the yield. Without a budget, those of the radar fail. */
  public List<Verdict> verdicts(
      AntennaFigures antenna, Optional<RadarBudget> budget, Monitor monitor) {
    // The near range of weather is costly in a large array, so it is traced only for a limit.
    double rangeM = limits.containsKey(Figure.LEAST_REFLECTIVITY) ? reflectivityRangeM : Double.NaN;
    RadarFigures radar =
        budget
            .filter(any -> needRadar())
            .map(it -> it.figures(rangeM, monitor))
            .orElse(RadarFigures.NONE);
    return withoutYield().limits.keySet().stream()
        .map(
            figure ->
                figure == Figure.ISOLATION
                    ? Verdict.of(radar.isolation(), limits.get(figure))
                    : verdict(figure, figure.of(antenna, radar)))
        .map(it -> it.figure().unknownIn(antenna.antenna()).map(it::prevented).orElse(it))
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

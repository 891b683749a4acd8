package org.ringarray.engine.tolerance;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import org.ringarray.base.Monitor;
import org.ringarray.engine.NoRadiationException;
import org.ringarray.engine.analysis.Analysis;
import org.ringarray.engine.field.ArrayPattern;
import org.ringarray.engine.field.NeighbourPower;
import org.ringarray.engine.field.PairPower;
import org.ringarray.engine.field.PowerPattern;
import org.ringarray.engine.field.ReceivePattern;
import org.ringarray.engine.field.RoughPattern;
import org.ringarray.engine.field.Sources;
import org.ringarray.engine.field.TwoWayPattern;
import org.ringarray.engine.figure.Figure;
import org.ringarray.engine.figure.Requirements;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Element;
import org.ringarray.engine.math.Decibels;
import org.ringarray.engine.pattern.Direction;
import org.ringarray.engine.radar.BuiltRadar;
import org.ringarray.engine.radar.RadarBudget;
import org.ringarray.engine.search.Climb;
import org.ringarray.engine.search.Lobes;
import org.ringarray.engine.search.PatternPoint;

/** Measures imperfect copies of an antenna against the perfect one. */
final class TrialEvaluator {
  /** Errors are cut off at this many standard deviations, which one draw in 5e8 exceeds. */
  static final double CUT_OFF = 6;

  private final Analysis analysis;
  private final Antenna antenna;
  private final List<Sources> nominal;
  private final PairPower pairs;
  private final NeighbourPower power;
  private final ReceivePattern receive;
  private final PatternPoint transmitPeak;
  private final PatternPoint twoWayPeak;
  private final double eirp;
  private final Monitor monitor;

  /** A built antenna's patterns, its feeds, and its metal if the tolerances have errors of that. */
  record Copy(
      ArrayPattern array,
      DoubleBinaryOperator receive,
      PowerPattern twoWay,
      List<Sources> feeds,
      Optional<MetalCopies.Drawn> metal) {}

  /** For an rms error of the elements' heights. */
  TrialEvaluator(Analysis analysis, double height, Monitor monitor) {
    this.analysis = analysis;
    this.monitor = monitor;
    antenna = analysis.antenna();
    nominal = Sources.of(antenna, Monitor.NONE);
    pairs = new PairPower(nominal, CUT_OFF * height);
    power = new NeighbourPower(pairs, nominal, monitor);
    receive = analysis.patterns().receive();

    var perfect = new ArrayPattern(nominal, power.nominalPower());
    Direction transmit = analysis.transmit().peak();
    Direction twoWay = analysis.twoWay().peak();
    transmitPeak = Climb.from(perfect, transmit.u(), transmit.v());
    twoWayPeak = Climb.from(new TwoWayPattern(receive, perfect), twoWay.u(), twoWay.v());
    eirp = transmitPeak.gain() * Sources.fedPower(nominal);
  }

  /** The perfect antenna's elements, ring by ring. */
  List<Sources> nominal() {
    return nominal;
  }

  /** Empty if no element is fed, or if those that are cancel each other. */
  Optional<ArrayPattern> pattern(List<Sources> copy) {
    return pattern(copy, copy);
  }

  /** The same for horns that radiate more or less than their feeds say. */
  Optional<ArrayPattern> pattern(List<Sources> copy, List<Sources> radiating) {
    try {
      return Optional.of(quick(radiating, power.of(copy, monitor)));
    } catch (NoRadiationException e) {
      return Optional.empty();
    }
  }

  /** The perfect antenna with some amplifiers dead; empty if none is left. */
  Optional<ArrayPattern> patternWithout(List<Element> dead) {
    var copy =
        nominal.stream()
            .map(s -> new Sources(s.element(), s.x(), s.y(), s.z(), s.re().clone(), s.im().clone()))
            .toList();
    for (Element element : dead) {
      copy.get(antenna.transmitterOf(element)).re()[element.index()] = 0;
      copy.get(antenna.transmitterOf(element)).im()[element.index()] = 0;
    }
    List<PairPower.Member> members =
        dead.stream()
            .map(element -> new PairPower.Member(antenna.transmitterOf(element), element.index()))
            .toList();
    double left = power.nominalPower() - pairs.lostWith(members, nominal);
    // Where little is left, the difference has lost its digits.
    return left > 1e-6 * power.nominalPower() ? Optional.of(quick(copy, left)) : pattern(copy);
  }

  private ArrayPattern quick(List<Sources> copy, double radiated) {
    return ArrayPattern.quickNear(copy, radiated, twoWayPeak.u(), twoWayPeak.v());
  }

  Copy copy(ArrayPattern array, Optional<RoughPattern> dish) {
    return copy(array, array.groups(), Optional.empty(), dish);
  }

  Copy copy(
      ArrayPattern array,
      List<Sources> feeds,
      Optional<MetalCopies.Drawn> metal,
      Optional<RoughPattern> dish) {
    ReceivePattern smooth = metal.map(it -> new ReceivePattern(it.receiver())).orElse(receive);
    return dish.map(it -> new Copy(array, it::gain, it.times(array), feeds, metal))
        .orElseGet(
            () -> new Copy(array, smooth::gain, new TwoWayPattern(smooth, array), feeds, metal));
  }

  /** Measures only what the requirements name, and the costly sidelobe only if the rest passes. */
  boolean meets(Copy copy, Optional<RadarBudget> radar, Requirements requirements) {
    PatternPoint peak = Climb.from(copy.twoWay, twoWayPeak.u(), twoWayPeak.v());
    double gainLossDb = lossDb(peak.gain() / twoWayPeak.gain());
    OptionalDouble none = OptionalDouble.empty();
    var trial =
        new Trial(
            Decibels.ofPower(peak.gain()),
            gainLossDb,
            Double.NaN,
            Double.NaN,
            none,
            requirements.limit(Figure.TWO_WAY_BEAMWIDTH).isPresent()
                ? Lobes.beamwidthDeg(copy.twoWay, peak)
                : none,
            none,
            radar.map(budget -> BuiltRadar.of(budget, copy.feeds, gainLossDb)),
            requirements.limit(Figure.CROSS_POLAR).isPresent() ? crossPolarDb(copy) : none,
            returnLossDb(copy));
    return requirements.limits().keySet().stream()
            .allMatch(
                figure ->
                    figure.isNominal() && trial.ofMetal(figure).isEmpty()
                        ? requirements.verdict(figure, figure.of(analysis)).passed()
                        : trial.margin(figure, requirements) >= 0)
        && requirements.limit(Figure.TWO_WAY_SIDELOBE).stream()
            .map(Decibels::toPower)
            .allMatch(share -> Lobes.stayBelow(copy.twoWay, peak.u(), peak.v(), share, monitor));
  }

  Trial measure(Copy copy, Optional<RadarBudget> radar) {
    ArrayPattern array = copy.array;
    PowerPattern twoWay = copy.twoWay;
    PatternPoint beam = Climb.from(array, transmitPeak.u(), transmitPeak.v());
    var lobes = Lobes.quickly(twoWay, twoWayPeak.u(), twoWayPeak.v(), monitor);
    double gain = lobes.peak().gain();
    double gainLossDb = lossDb(gain / twoWayPeak.gain());
    return new Trial(
        Decibels.ofPower(gain),
        gainLossDb,
        lossDb(twoWay.gain(twoWayPeak.u(), twoWayPeak.v()) / twoWayPeak.gain()),
        lossDb(beam.gain() * Sources.fedPower(copy.feeds) / eirp),
        lobes.peakSidelobe().stream()
            .mapToDouble(lobe -> Decibels.ofPower(lobe.gain() / gain))
            .findAny(),
        lobes.beamwidthDeg(),
        OptionalDouble.of(beam.direction().degreesTo(transmitPeak.direction())),
        radar.map(budget -> BuiltRadar.of(budget, copy.feeds, gainLossDb)),
        crossPolarDb(copy),
        returnLossDb(copy));
  }

  private OptionalDouble crossPolarDb(Copy copy) {
    return known(
        copy,
        it ->
            it.crossPolarDb(
                copy.array, Climb.from(copy.array, transmitPeak.u(), transmitPeak.v()).gain()));
  }

  private static OptionalDouble returnLossDb(Copy copy) {
    return known(copy, MetalCopies.Drawn::returnLossDb);
  }

  private static OptionalDouble known(Copy copy, ToDoubleFunction<MetalCopies.Drawn> figure) {
    return copy.metal.stream().mapToDouble(figure).filter(it -> !Double.isNaN(it)).findAny();
  }

  private static double lossDb(double ratio) {
    return 0 - Decibels.ofPower(ratio);
  }
}

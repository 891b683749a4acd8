package org.ringarray.engine.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.ringarray.base.Monitor;
import org.ringarray.engine.field.PowerPattern;
import org.ringarray.engine.math.Decibels;

/**
 * The region around a peak out to the first minimum on every bearing, and the highest lobe on its
 * border. That may be no summit: a ridge that joins the beam is highest on the last bearing on
 * which a dip still parts the two.
 */
final class MainLobe {
  private static final int LEAST_BEARINGS = 6;

  /** Each refinement halves the interval that holds the bearing of the highest lobe. */
  private static final int HALVINGS = 14;

  /** The most that a lobe is taken to rise from one of the even bearings to the next. */
  private static final double RISE_DB = 24;

  /** Of lobes that are equal to this share, the one on the first bearing is reported. */
  private static final double EQUAL = 1e-7;

  private final PowerPattern pattern;
  private final PatternPoint peak;
  private final double floor;
  private final double precision;
  private final Monitor monitor;
  private final double spacing;
  private final List<Flank> even = new ArrayList<>();
  private Flank highest;

  /**
   * Surveys the flanks.
   *
   * @param floor lobes behind a minimum below this gain are left out
   * @param precision the share of its gain to which the highest lobe is found
   */
  MainLobe(
      PowerPattern pattern,
      PatternPoint peak,
      int bearings,
      double floor,
      double precision,
      Monitor monitor) {
    this.pattern = pattern;
    this.peak = peak;
    this.floor = floor;
    this.precision = precision;
    this.monitor = monitor;
    int symmetry = peak.sinTheta() == 0 ? pattern.symmetry() : 1;
    int count = Math.max(LEAST_BEARINGS, bearings / symmetry);
    spacing = 1.0 / count / symmetry;
    for (int i = 0; i < count; i++) {
      even.add(flank(i * spacing));
    }
    // Between two bearings a shoulder may turn into a lobe that neither shows.
    for (Flank flank : maxima(Flank::shoulderSlope)) {
      followLobe(followShoulder(flank));
    }
    maxima(Flank::lobeGain).forEach(this::followLobe);
  }

  /** ∬ G dΩ over the main lobe. */
  double integral() {
    return 2 * Math.PI * even.stream().mapToDouble(Flank::integral).average().orElseThrow();
  }

  /** The highest of the lobes next to the main one. */
  Optional<PatternPoint> firstSidelobe() {
    return highest.lobe().map(this::summitIfClose);
  }

  private PatternPoint summitIfClose(PatternPoint lobe) {
    PatternPoint summit = Climb.from(pattern, lobe.u(), lobe.v());
    return summit.distanceTo(lobe) < 0.05 * pattern.step() ? summit : lobe;
  }

  private Flank flank(double bearing) {
    monitor.checkCancelled();
    var flank = new Flank(new Ray(pattern, peak, bearing), floor);
    if (highest == null || flank.lobeGain() > highest.lobeGain() * (1 + EQUAL)) {
      highest = flank;
    }
    return flank;
  }

  /** The even flanks that are no lower than both neighbours, and clearly higher than one. */
  private List<Flank> maxima(ToDoubleFunction<Flank> value) {
    var maxima = new ArrayList<Flank>();
    for (int i = 0; i < even.size(); i++) {
      double here = value.applyAsDouble(even.get(i));
      double left = value.applyAsDouble(even.get(Math.floorMod(i - 1, even.size())));
      double right = value.applyAsDouble(even.get((i + 1) % even.size()));
      if (here >= Math.max(left, right) && here - Math.min(left, right) > EQUAL * Math.abs(here)) {
        maxima.add(even.get(i));
      }
    }
    return maxima;
  }

  /** Turns to where the shoulder is flattest, until it has become a lobe. */
  private Flank followShoulder(Flank start) {
    Flank best = start;
    for (int i = 1; i <= HALVINGS / 2 && best.shoulderSlope() < 0; i++) {
      best = Collections.max(around(best, i), Comparator.comparingDouble(Flank::shoulderSlope));
    }
    return best;
  }

  /** Turns to where the lobe is highest, for as long as it could become the highest of all. */
  private void followLobe(Flank start) {
    Flank best = start;
    for (int i = 1; i <= HALVINGS; i++) {
      if (best.lobeGain() * Decibels.toPower(Math.scalb(RISE_DB, 1 - i)) <= highest.lobeGain()) {
        return;
      }
      List<Flank> three = around(best, i);
      best = Collections.max(three, Comparator.comparingDouble(Flank::lobeGain));
      double level = best.lobeGain() * (1 - precision);
      if (three.stream().allMatch(flank -> flank.lobeGain() > level)) {
        return;
      }
    }
  }

  /** One step of a search by halving, which also finds the upper edge of a jump. */
  private List<Flank> around(Flank centre, int halvings) {
    double turn = Math.scalb(spacing, -halvings);
    return List.of(centre, flank(centre.bearing() - turn), flank(centre.bearing() + turn));
  }
}

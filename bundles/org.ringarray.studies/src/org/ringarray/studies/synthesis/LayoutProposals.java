package org.ringarray.studies.synthesis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.ringarray.engine.geometry.Packing;
import org.ringarray.engine.math.Turns;
import org.ringarray.engine.pattern.Patterns;
import org.ringarray.studies.DishChoice;

/**
 * The discrete moves of the search: new layouts, and changes of count, nesting and ring number.
 * What they propose may overlap a little; the descent pushes it apart.
 */
final class LayoutProposals {

  /** A fresh taper is drawn from this range and capped at 1, so half start with a uniform dish. */
  private static final Uniform FRESH_TAPER = new Uniform(0.5, 1.5);

  /** Fresh weights fall as exp(−slope × radius²). Steeper gives lower sidelobes and less gain. */
  private static final Uniform FRESH_WEIGHT_SLOPE = new Uniform(0, 4);

  /**
   * The chance of a second move, which can leave a local optimum but more often spoils a layout.
   */
  private static final double SECOND_MOVE_CHANCE = 0.25;

  /** The chance to add a ring while one more is allowed; otherwise counts change. */
  private static final double GROW_CHANCE = 0.8;

  /**
   * One draw picks the move for a layout that has all its rings: replace a ring, else interlock
   * two, else recount nested rings together, else recount one alone.
   */
  private static final double REPLACE_BELOW = 0.2;

  private static final double INTERLOCK_BELOW = 0.4;
  private static final double RECOUNT_TOGETHER_BELOW = 0.75;

  /** One draw picks how to add a ring: insert it, else fill another's gaps, else split another. */
  private static final double INSERT_BELOW = 0.45;

  private static final double FILL_BELOW = 0.8;

  /**
   * An inserted element's radius over the room inside the next ring: at most about the optimum of
   * one ring, a quarter, and log-uniform down to a share of that.
   */
  private static final double LARGEST_INSERTED = 0.27;

  private static final double SMALLEST_INSERTED_SHARE = 0.1;

  /** Floors that keep an insertion from crushing what lies inside it. */
  private static final double LEAST_ROOM = 0.1;

  private static final double LEAST_SHRINK = 0.2;

  /**
   * The chance of a gap inside a new ring, and its share of the room. Gaps cost gain, but low
   * sidelobes need them, and a descent cannot open one while the counts are fixed.
   */
  private static final double GAP_CHANCE = 0.35;

  private static final Uniform FIRST_RING_GAP = new Uniform(0, 0.2);
  private static final Uniform LATER_RING_GAP = new Uniform(0, 0.7);

  /** The chance of one filling element in each gap; otherwise two, of half the size. */
  private static final double ONE_PER_GAP_CHANCE = 0.75;

  /** A filling element's radius over its host's. Larger adds more area, but nests less deeply. */
  private static final Uniform FILLER_SIZE = new Uniform(0.25, 0.8);

  /** The inner ring's share of the width and weight of a ring that is split. */
  private static final Uniform SPLIT_SHARE = new Uniform(0.25, 0.75);

  /** Ratios of counts at which two rings nest; the repeated ones nest best and are drawn more. */
  private static final double[] NESTING_RATIOS = {1, 1, 1, 2, 2, 0.5, 0.5, 3, 1.5};

  /** Standard deviations of a change of count, over the count: fine refines, coarse explores. */
  private static final double FINE_SPREAD = 0.04;

  private static final double COARSE_SPREAD = 0.25;
  private static final double FINE_CHANCE = 0.6;

  /**
   * A new ring's weight per area over its neighbour's. A negative one trades gain for sidelobes.
   */
  private static final Uniform NEW_WEIGHT = new Uniform(-0.15, 1);

  /** Caps that weight, so that a large new ring does not swamp a layout that was good. */
  private static final double MOST_AREA_RATIO = 2;

  /** A fresh centre horn's radius over the receiver's, and its weight over that of all rings. */
  private static final Uniform CENTRE_SIZE = new Uniform(0.05, 0.45);

  private static final Uniform CENTRE_WEIGHT = new Uniform(0.02, 0.8);

  /** A fresh profile is a straight line between two such values. */
  private static final Uniform PROFILE_END = new Uniform(DishChoice.LEAST_PROFILE_VALUE, 1);

  /** The chance that a neighbour keeps the rings, and draws the centre horn and profile anew. */
  private static final double NEW_MIDDLE_CHANCE = 0.15;

  private final ScaledRequest scaled;
  private final int mostRings;
  private final int mostInRing;
  private final Random random;

  LayoutProposals(ScaledRequest scaled, int mostRings, Random random) {
    this.scaled = scaled;
    this.mostRings = mostRings;
    this.random = random;
    mostInRing =
        Packing.mostThatFit(
            scaled.rim - scaled.element.smallest, scaled.element.smallest, scaled.clearance);
  }

  /** A random layout with the most rings allowed. */
  Optional<RingLayout> fresh() {
    RingLayout layout =
        inserted(new RingLayout(1, Math.min(1, FRESH_TAPER.draw(random)), List.of()), 0);
    while (layout.size() < mostRings) {
      layout = grown(layout);
    }
    double slope = FRESH_WEIGHT_SLOPE.draw(random);
    return completed(
        withFreshMiddle(
            layout.withRings(
                layout.rings().stream()
                    .map(
                        ring ->
                            ring.withWeight(
                                ring.area()
                                    * StrictMath.exp(-slope * ring.radius() * ring.radius())))
                    .toList())));
  }

  /** Draws the centre horn and the profile, where the search has them. */
  private RingLayout withFreshMiddle(RingLayout layout) {
    double rings = layout.rings().stream().mapToDouble(RingPlan::weight).sum();
    Optional<RingPlan> centre =
        scaled.centre.map(
            horn ->
                RingPlan.centre(
                    horn.allowed(CENTRE_SIZE.draw(random) * layout.receiverRadius()),
                    CENTRE_WEIGHT.draw(random) * rings));
    List<Double> profile = List.of();
    if (scaled.constraints.allowsShaping()) {
      double[] line =
          Patterns.evenly(
              PROFILE_END.draw(random), PROFILE_END.draw(random), DishChoice.PROFILE_VALUES);
      profile = Arrays.stream(line).boxed().toList();
    }
    return new RingLayout(layout.receiverRadius(), layout.taper(), profile, centre, layout.rings());
  }

  /** A layout that differs from the parent in one or two moves. */
  Optional<RingLayout> near(RingLayout parent) {
    if (scaled.goesBeyondRings() && random.nextDouble() < NEW_MIDDLE_CHANCE) {
      return completed(withFreshMiddle(parent));
    }
    RingLayout layout = moved(parent);
    return completed(random.nextDouble() < SECOND_MOVE_CHANCE ? moved(layout) : layout);
  }

  private RingLayout moved(RingLayout layout) {
    double choice = random.nextDouble();
    if (layout.size() < mostRings && choice < GROW_CHANCE) {
      return grown(layout);
    }
    int ring = random.nextInt(layout.size());
    if (layout.size() > 1 && choice < REPLACE_BELOW) {
      return grown(without(layout, ring));
    }
    if (layout.size() > 1 && choice < INTERLOCK_BELOW) {
      return interlocked(layout, ring);
    }
    return recounted(layout, ring, choice < RECOUNT_TOGETHER_BELOW);
  }

  private RingLayout grown(RingLayout layout) {
    double choice = random.nextDouble();
    if (choice < INSERT_BELOW) {
      return inserted(layout, random.nextInt(layout.size() + 1));
    }
    int ring = random.nextInt(layout.size());
    return choice < FILL_BELOW ? filled(layout, ring) : split(layout, ring);
  }

  /** A new ring at the given place; what lies inside it shrinks to make room. */
  private RingLayout inserted(RingLayout layout, int place) {
    double edge =
        place == layout.size() ? 1 : Math.max(LEAST_ROOM, layout.rings().get(place).inner());
    double element =
        allowed(
            edge * LARGEST_INSERTED * StrictMath.pow(SMALLEST_INSERTED_SHARE, random.nextDouble()));
    Uniform gaps = layout.size() == 0 ? FIRST_RING_GAP : LATER_RING_GAP;
    double gap = random.nextDouble() < GAP_CHANCE ? gaps.draw(random) : 0;
    double shrink = Math.max(LEAST_SHRINK, 1 - gap - (2 * element + scaled.clearance) / edge);
    List<RingPlan> rings = new ArrayList<>();
    for (int k = 0; k < layout.size(); k++) {
      RingPlan ring = layout.rings().get(k);
      rings.add(
          k < place
              ? fitting(
                  ring.withSize(shrink * ring.radius(), allowed(shrink * ring.elementRadius())))
              : ring);
    }
    RingPlan added = packed(Math.max(element, edge - element), element);
    rings.add(
        place == 0 && rings.isEmpty()
            ? added.withWeight(1)
            : weighted(added, layout.rings().get(Math.min(place, layout.size() - 1))));
    return layout
        .withRings(rings)
        .withReceiverRadius(shrink * Math.min(edge, layout.receiverRadius()));
  }

  /** Smaller elements in the gaps on one side of a ring. */
  private RingLayout filled(RingLayout layout, int index) {
    RingPlan host = layout.rings().get(index);
    int perGap = random.nextDouble() < ONE_PER_GAP_CHANCE ? 1 : 2;
    double element = allowed(host.elementRadius() * FILLER_SIZE.draw(random) / perGap);
    double side = random.nextBoolean() ? 1 : -1;
    double radius =
        Math.max(element, host.radius() + side * (0.5 * host.elementRadius() + element));
    List<RingPlan> rings = new ArrayList<>(layout.rings());
    rings.add(weighted(new RingPlan(perGap * host.count(), 0, radius, element, 0), host));
    return layout.withRings(rings);
  }

  /** Two rings in the place of one. */
  private RingLayout split(RingLayout layout, int index) {
    RingPlan old = layout.rings().get(index);
    double share = SPLIT_SHARE.draw(random);
    double inner = allowed(share * old.elementRadius());
    double outer = allowed((1 - share) * old.elementRadius());
    List<RingPlan> rings = new ArrayList<>(layout.rings());
    rings.set(index, packed(old.inner() + inner, inner).withWeight(share * old.weight()));
    rings.add(
        packed(Math.max(outer, old.outer() - outer), outer).withWeight((1 - share) * old.weight()));
    return layout.withRings(rings);
  }

  private RingLayout without(RingLayout layout, int index) {
    List<RingPlan> rings = new ArrayList<>(layout.rings());
    rings.remove(index);
    return layout.withRings(rings);
  }

  /** Gives a ring a count in a simple ratio to a neighbour's, which lets the two nest. */
  private RingLayout interlocked(RingLayout layout, int index) {
    boolean inwards = index == layout.size() - 1 || index > 0 && random.nextBoolean();
    int neighbour = layout.rings().get(inwards ? index - 1 : index + 1).count();
    double ratio = NESTING_RATIOS[random.nextInt(NESTING_RATIOS.length)];
    List<RingPlan> rings = new ArrayList<>(layout.rings());
    rings.set(index, resized(rings.get(index), (int) Math.round(neighbour * ratio)));
    return layout.withRings(rings);
  }

  /** Changes a ring's count, and if asked, those of the rings that nest with it in proportion. */
  private RingLayout recounted(RingLayout layout, int index, boolean together) {
    RingPlan chosen = layout.rings().get(index);
    int base = chosen.count();
    for (RingPlan ring : layout.rings()) {
      base = together && base % ring.count() == 0 ? ring.count() : base;
    }
    double spread = random.nextDouble() < FINE_CHANCE ? FINE_SPREAD : COARSE_SPREAD;
    int change = 1 + (int) Math.abs(random.nextGaussian() * spread * base);
    int changed =
        Math.max(ScaledRequest.LEAST_IN_RING, base + (random.nextBoolean() ? change : -change));
    List<RingPlan> rings = new ArrayList<>();
    for (RingPlan ring : layout.rings()) {
      boolean follows = ring == chosen || together && ring.count() % base == 0;
      rings.add(follows ? resized(ring, ring.count() / base * changed) : ring);
    }
    return layout.withRings(rings);
  }

  private RingPlan resized(RingPlan ring, int count) {
    int legal = Math.max(ScaledRequest.LEAST_IN_RING, count);
    double room = ring.radius() * Turns.sin(0.5 / legal) - scaled.clearance / 2;
    return ring.withCount(legal)
        .withSize(ring.radius(), allowed(Math.min(ring.elementRadius(), room)));
  }

  private RingPlan packed(double radius, double element) {
    return fitting(new RingPlan(scaled.mostCount, 0, radius, element, 0));
  }

  private RingPlan fitting(RingPlan ring) {
    int fit =
        Math.min(
            mostInRing, Packing.mostThatFit(ring.radius(), ring.elementRadius(), scaled.clearance));
    return ring.withCount(Math.max(ScaledRequest.LEAST_IN_RING, Math.min(fit, ring.count())));
  }

  private RingPlan weighted(RingPlan ring, RingPlan neighbour) {
    return ring.withWeight(
        NEW_WEIGHT.draw(random)
            * neighbour.weight()
            * Math.min(MOST_AREA_RATIO, ring.area() / neighbour.area()));
  }

  /** Brings the total count within its bounds and sets the rotations; empty if that fails. */
  private Optional<RingLayout> completed(RingLayout layout) {
    int total = layout.elementCount();
    int wanted = Math.max(scaled.leastCount, Math.min(scaled.mostCount, total));
    List<RingPlan> rings = new ArrayList<>(layout.rings());
    if (wanted != total) {
      rings.replaceAll(
          ring -> resized(ring, (int) Math.round((double) ring.count() * wanted / total)));
      int index = random.nextInt(rings.size());
      int missing = wanted - rings.stream().mapToInt(RingPlan::count).sum();
      rings.set(index, resized(rings.get(index), rings.get(index).count() + missing));
    }

    boolean usable =
        rings.stream().mapToInt(RingPlan::count).sum() == wanted
            && rings.stream().allMatch(ring -> ring.count() <= mostInRing)
            && rings.stream().mapToDouble(RingPlan::weight).sum() > 0;
    return usable ? Optional.of(layout.withRings(Rotations.nested(rings))) : Optional.empty();
  }

  private double allowed(double elementRadius) {
    return scaled.element.allowed(elementRadius);
  }

  private record Uniform(double least, double most) {
    double draw(Random random) {
      return least + (most - least) * random.nextDouble();
    }
  }
}

package org.ringarray.studies.synthesis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.ringarray.engine.geometry.Packing;
import org.ringarray.engine.math.Turns;

/**
 * The discrete moves of the search: new layouts, and changes of count, nesting and ring number.
 * What they propose may overlap a little; the descent pushes it apart.
 */
final class Proposals {
  private final Goal goal;
  private final int mostRings;
  private final int mostInRing;
  private final Random random;

  Proposals(Goal goal, int mostRings, Random random) {
    this.goal = goal;
    this.mostRings = mostRings;
    this.random = random;
    mostInRing =
        Packing.mostThatFit(goal.rim - goal.smallestElement, goal.smallestElement, goal.clearance);
  }

  /** A layout from nothing. */
  Optional<Layout> fresh() {
    Layout layout = inserted(new Layout(1, Math.min(1, between(0.5, 1.5)), List.of()), 0);
    while (layout.size() < mostRings) {
      layout = grown(layout);
    }
    // Low sidelobes want the outer rings weaker.
    double slope = between(0, 4);
    return completed(
        layout.withRings(
            layout.rings().stream()
                .map(
                    ring ->
                        ring.withWeight(
                            ring.area() * StrictMath.exp(-slope * ring.radius() * ring.radius())))
                .toList()));
  }

  /** A layout that differs from the parent in one or two moves. */
  Optional<Layout> near(Layout parent) {
    Layout layout = moved(parent);
    return completed(random.nextDouble() < 0.25 ? moved(layout) : layout);
  }

  private Layout moved(Layout layout) {
    double choice = random.nextDouble();
    if (layout.size() < mostRings && choice < 0.8) {
      return grown(layout);
    }
    int ring = random.nextInt(layout.size());
    if (layout.size() > 1 && choice < 0.2) {
      return grown(without(layout, ring));
    }
    if (layout.size() > 1 && choice < 0.4) {
      return interlocked(layout, ring);
    }
    return recounted(layout, ring, choice < 0.75);
  }

  private Layout grown(Layout layout) {
    double choice = random.nextDouble();
    if (choice < 0.45) {
      return inserted(layout, random.nextInt(layout.size() + 1));
    }
    int ring = random.nextInt(layout.size());
    return choice < 0.8 ? filled(layout, ring) : split(layout, ring);
  }

  /** A new ring at the given place; what lies inside it shrinks to make room. */
  private Layout inserted(Layout layout, int place) {
    double edge = place == layout.size() ? 1 : Math.max(0.1, layout.rings().get(place).inner());
    double element = allowed(edge * 0.27 * StrictMath.pow(0.1, random.nextDouble()));
    // Low sidelobes need wide gaps, which a descent cannot open while the counts are fixed.
    double gap = random.nextDouble() < 0.35 ? between(0, layout.size() == 0 ? 0.2 : 0.7) : 0;
    double shrink = Math.max(0.2, 1 - gap - (2 * element + goal.clearance) / edge);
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
    return new Layout(shrink * Math.min(edge, layout.receiverRadius()), layout.taper(), rings);
  }

  /** Smaller elements in the gaps on one side of a ring. */
  private Layout filled(Layout layout, int index) {
    RingPlan host = layout.rings().get(index);
    int perGap = random.nextDouble() < 0.75 ? 1 : 2;
    double element = allowed(host.elementRadius() * between(0.25, 0.8) / perGap);
    double side = random.nextBoolean() ? 1 : -1;
    double radius =
        Math.max(element, host.radius() + side * (0.5 * host.elementRadius() + element));
    List<RingPlan> rings = new ArrayList<>(layout.rings());
    rings.add(weighted(new RingPlan(perGap * host.count(), 0, radius, element, 0), host));
    return layout.withRings(rings);
  }

  /** Two rings in the place of one. */
  private Layout split(Layout layout, int index) {
    RingPlan old = layout.rings().get(index);
    double share = between(0.25, 0.75);
    double inner = allowed(share * old.elementRadius());
    double outer = allowed((1 - share) * old.elementRadius());
    List<RingPlan> rings = new ArrayList<>(layout.rings());
    rings.set(index, packed(old.inner() + inner, inner).withWeight(share * old.weight()));
    rings.add(
        packed(Math.max(outer, old.outer() - outer), outer).withWeight((1 - share) * old.weight()));
    return layout.withRings(rings);
  }

  private Layout without(Layout layout, int index) {
    List<RingPlan> rings = new ArrayList<>(layout.rings());
    rings.remove(index);
    return layout.withRings(rings);
  }

  /** Gives a ring a count in a simple ratio to a neighbour's, which lets the two nest. */
  private Layout interlocked(Layout layout, int index) {
    boolean inwards = index == layout.size() - 1 || index > 0 && random.nextBoolean();
    int neighbour = layout.rings().get(inwards ? index - 1 : index + 1).count();
    double[] ratios = {1, 1, 1, 2, 2, 0.5, 0.5, 3, 1.5};
    List<RingPlan> rings = new ArrayList<>(layout.rings());
    rings.set(
        index,
        resized(
            rings.get(index), (int) Math.round(neighbour * ratios[random.nextInt(ratios.length)])));
    return layout.withRings(rings);
  }

  /** Changes a ring's count, and if asked, those of the rings that nest with it in proportion. */
  private Layout recounted(Layout layout, int index, boolean together) {
    RingPlan chosen = layout.rings().get(index);
    int base = chosen.count();
    for (RingPlan ring : layout.rings()) {
      base = together && base % ring.count() == 0 ? ring.count() : base;
    }
    double spread = random.nextDouble() < 0.6 ? 0.04 : 0.25;
    int change = 1 + (int) Math.abs(random.nextGaussian() * spread * base);
    int changed = Math.max(Goal.LEAST_IN_RING, base + (random.nextBoolean() ? change : -change));
    List<RingPlan> rings = new ArrayList<>();
    for (RingPlan ring : layout.rings()) {
      boolean follows = ring == chosen || together && ring.count() % base == 0;
      rings.add(follows ? resized(ring, ring.count() / base * changed) : ring);
    }
    return layout.withRings(rings);
  }

  private RingPlan resized(RingPlan ring, int count) {
    int legal = Math.max(Goal.LEAST_IN_RING, count);
    double room = ring.radius() * Turns.sin(0.5 / legal) - goal.clearance / 2;
    return ring.withCount(legal)
        .withSize(ring.radius(), allowed(Math.min(ring.elementRadius(), room)));
  }

  private RingPlan packed(double radius, double element) {
    return fitting(new RingPlan(goal.constraints.mostCount(), 0, radius, element, 0));
  }

  private RingPlan fitting(RingPlan ring) {
    int fit =
        Math.min(
            mostInRing, Packing.mostThatFit(ring.radius(), ring.elementRadius(), goal.clearance));
    return ring.withCount(Math.max(Goal.LEAST_IN_RING, Math.min(fit, ring.count())));
  }

  /** Somewhat weaker for its area than the neighbour, and now and then of the other sign. */
  private RingPlan weighted(RingPlan ring, RingPlan neighbour) {
    return ring.withWeight(
        between(-0.15, 1) * neighbour.weight() * Math.min(2, ring.area() / neighbour.area()));
  }

  /** Brings the total count within its bounds and sets the rotations; empty if that is hopeless. */
  private Optional<Layout> completed(Layout layout) {
    int total = layout.elementCount();
    int wanted =
        Math.max(goal.constraints.leastCount(), Math.min(goal.constraints.mostCount(), total));
    List<RingPlan> rings = new ArrayList<>(layout.rings());
    if (wanted != total) {
      rings.replaceAll(
          ring -> resized(ring, (int) Math.round((double) ring.count() * wanted / total)));
      int index = random.nextInt(rings.size());
      int missing = wanted - rings.stream().mapToInt(RingPlan::count).sum();
      rings.set(index, resized(rings.get(index), rings.get(index).count() + missing));
    }

    boolean hopeful =
        rings.stream().mapToInt(RingPlan::count).sum() == wanted
            && rings.stream().allMatch(ring -> ring.count() <= mostInRing)
            && rings.stream().mapToDouble(RingPlan::weight).sum() > 0;
    return hopeful ? Optional.of(layout.withRings(Rotations.nested(rings))) : Optional.empty();
  }

  private double allowed(double elementRadius) {
    return Math.max(goal.smallestElement, Math.min(goal.largestElement, elementRadius));
  }

  private double between(double least, double most) {
    return least + (most - least) * random.nextDouble();
  }
}

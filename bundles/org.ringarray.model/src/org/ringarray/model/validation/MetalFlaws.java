package org.ringarray.model.validation;

import static org.ringarray.model.antenna.AntennaPackage.Literals.METAL_DISH__FEED_FOCUS;
import static org.ringarray.model.antenna.AntennaPackage.Literals.METAL_DISH__HOLE_RADIUS;
import static org.ringarray.model.antenna.AntennaPackage.Literals.METAL_DISH__RIM_RADIUS;
import static org.ringarray.model.antenna.AntennaPackage.Literals.METAL_DISH__SUBREFLECTOR_RADIUS;
import static org.ringarray.model.antenna.AntennaPackage.Literals.METAL_HORN__GUIDE_RADIUS;
import static org.ringarray.model.antenna.AntennaPackage.Literals.METAL_HORN__LENGTH;
import static org.ringarray.model.antenna.AntennaPackage.Literals.METAL_HORN__MOUTH_RADIUS;
import static org.ringarray.model.antenna.AntennaPackage.Literals.METAL_HORN__PHASING_LENGTH;
import static org.ringarray.model.antenna.AntennaPackage.Literals.METAL_HORN__POSITION;
import static org.ringarray.model.antenna.AntennaPackage.Literals.METAL_HORN__SLOT_WIDTH;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADIATOR__METAL_FILE;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.ringarray.engine.geometry.Band;
import org.ringarray.metal.shape.Fit;
import org.ringarray.metal.shape.Metal;
import org.ringarray.metal.shape.Point;
import org.ringarray.metal.shape.UsualDishes;
import org.ringarray.metal.solver.Solver;
import org.ringarray.model.antenna.MetalDish;
import org.ringarray.model.antenna.MetalHorn;
import org.ringarray.model.antenna.Part;
import org.ringarray.model.antenna.Radiator;
import org.ringarray.model.antenna.Receiver;
import org.ringarray.model.field.Field;
import org.ringarray.model.field.ValueWriter;
import org.ringarray.model.field.Values;
import org.ringarray.model.quantity.Rounding;
import org.ringarray.model.quantity.Unit;
import org.ringarray.model.resolve.MetalShapes;
import org.ringarray.model.resolve.ResolvedMetal;

/** What is wrong with the metal of one radiator, and the changes that may mend it. */
final class MetalFlaws {
  /** Finer grooves, and deeper ones for their width, are electroformed and not turned. */
  private static final double FINEST_GROOVE_MM = 0.2;

  private static final double DEEPEST_GROOVE = 10;

  /** A table's rows are rounded, so it may exceed its room by this much. */
  private static final double SLACK = 1e-4;

  /** What a flaw is about, so that it can be told again in changed metal. */
  enum Topic {
    DIMENSION,
    CUT_OFF,
    HIGHER_MODES,
    SIZE,
    ROOM,
    CLASH,
    FEED,
    GROOVES
  }

  /**
   * A dimension to try.
   *
   * @param wavelengths NaN leaves it out
   */
  record Change(Part part, EAttribute attribute, double wavelengths, RoundingMode mode) {
    static Change without(Part part, EAttribute attribute) {
      return new Change(part, attribute, Double.NaN, RoundingMode.HALF_EVEN);
    }
  }

  /** The attribute is null for the part as a whole. */
  record Flaw(Topic topic, Part part, EAttribute attribute, String message, List<Change> changes) {
    boolean isError() {
      return topic != Topic.HIGHER_MODES && topic != Topic.GROOVES;
    }
  }

  private final Radiator radiator;
  private final ValueWriter units;
  private final Band band;
  private final MetalHorn horn;
  private final MetalDish dish;
  private final List<Flaw> flaws = new ArrayList<>();

  private MetalFlaws(Radiator radiator, ValueWriter units, Band band) {
    this.radiator = radiator;
    this.units = units;
    this.band = band;
    boolean table = radiator.getMetalFile() != null;
    horn = table ? null : radiator.getHorn();
    dish = !table && radiator instanceof Receiver receiver ? receiver.getDish() : null;
  }

  static List<Flaw> of(Radiator radiator, ResolvedMetal metal, ValueWriter units, Band band) {
    var found = new MetalFlaws(radiator, units, band);
    Optional<Fit> fit = metal.shape().map(Fit::of);
    fit.ifPresent(found::checkGuide);
    if (fit.filter(it -> it.metal().throat().r() <= Metal.CUT_OFF).isEmpty()) {
      metal.fault().ifPresent(found::report);
    }
    if (metal.solvable().isPresent()) {
      found.checkSize(fit.orElseThrow().metal());
      found.checkRoom(fit.get());
      fit.get()
          .clash()
          .ifPresentOrElse(
              it -> found.report(it, fit.get()), () -> found.checkFeed(fit.get().metal()));
      fit.get().grooves().stream()
          .min(Comparator.comparingDouble(it -> it.width() / found.leastWidth(it)))
          .ifPresent(found::checkGroove);
    }
    return found.flaws;
  }

  private void report(ResolvedMetal.Fault fault) {
    EAttribute attribute = fault.attribute();
    List<Change> changes = new ArrayList<>();
    if (attribute == METAL_HORN__PHASING_LENGTH) {
      changes.add(near(horn, attribute, length(horn, METAL_HORN__LENGTH) / 2));
    } else if (attribute == METAL_DISH__SUBREFLECTOR_RADIUS) {
      changes.add(
          near(
              dish,
              attribute,
              UsualDishes.subreflectorRadius(length(dish, METAL_DISH__RIM_RADIUS))));
    } else if (attribute == METAL_DISH__FEED_FOCUS) {
      changes.add(near(dish, attribute, 0));
    }
    if (attribute != null && fault.part() != radiator) {
      changes.add(Change.without(fault.part(), attribute));
    }
    flaws.add(new Flaw(Topic.DIMENSION, fault.part(), attribute, fault.message(), changes));
  }

  private void checkGuide(Fit fit) {
    double radius = fit.metal().throat().r();
    double least = Metal.CUT_OFF * units.frequencyHz() / band.lowHz();
    double most = Metal.HIGHER_CUT_OFF * units.frequencyHz() / band.highHz();
    if (radius > least && radius <= most || !Double.isFinite(least + most + radius)) {
      return;
    }
    boolean closed = radius <= least;
    double limitHz = (closed ? Metal.CUT_OFF : Metal.HIGHER_CUT_OFF) / radius * units.frequencyHz();
    String message =
        "a waveguide of radius "
            + show(radius)
            + (closed ? " is cut off below " : " carries the higher mode TM11 above ")
            + PatternFileRule.gigahertz(Rounding.significant(limitHz, 4))
            + (closed
                ? ", so nothing radiates at "
                : ", and the figures leave out what returns in it at ")
            + PatternFileRule.gigahertz(closed ? band.lowHz() : band.highHz())
            + (least < most
                ? "; give it a radius between "
                    + units.drawn(least, RoundingMode.CEILING).display()
                    + " and "
                    + units.drawn(most, RoundingMode.FLOOR).display()
                : "; no radius suits so wide a band, so narrow that");
    add(
        closed ? Topic.CUT_OFF : Topic.HIGHER_MODES,
        horn,
        METAL_HORN__GUIDE_RADIUS,
        message,
        near(horn, METAL_HORN__GUIDE_RADIUS, Math.sqrt(least * most)));
  }

  private void checkSize(Metal metal) {
    if (band.widthHz() > 0) {
      Solver.refusal(metal.scaled(band.highHz() / units.frequencyHz()))
          .ifPresent(
              why ->
                  add(
                      Topic.SIZE,
                      null,
                      null,
                      "at " + PatternFileRule.gigahertz(band.highHz()) + " " + why));
    }
  }

  private void checkRoom(Fit fit) {
    EAttribute size = Values.radiusOf(radiator);
    double room = Values.find(radiator, size, units.frequencyHz()).orElse(Double.NaN);
    if (!(fit.room() > room + SLACK)) {
      return;
    }
    String message =
        "the metal reaches a radius of "
            + units.drawn(fit.room() - SLACK, RoundingMode.CEILING).display()
            + (horn != null && fit.hornRadius() >= fit.room()
                ? ", with its wall and any grooves"
                : "")
            + ", beyond its "
            + size.getName()
            + " of "
            + Field.of(size).quantity(radiator).display()
            + "; make the metal smaller, or give it more room";
    double mouth = fit.metal().mouth().r() - (fit.hornRadius() - room);
    List<Change> changes = new ArrayList<>();
    if (dish != null) {
      changes.add(Change.without(dish, METAL_DISH__RIM_RADIUS));
    } else if (horn != null) {
      changes.add(new Change(horn, METAL_HORN__MOUTH_RADIUS, mouth, RoundingMode.FLOOR));
    }
    changes.add(new Change(radiator, size, fit.room() - SLACK, RoundingMode.CEILING));
    flaws.add(new Flaw(Topic.ROOM, radiator, size, message, changes));
  }

  private void report(Fit.Clash clash, Fit fit) {
    Metal metal = fit.metal();
    String where = " near r = " + show(clash.near().r()) + ", z = " + show(clash.near().z());
    boolean feed = clash.one() == Fit.Part.HORN && metal.isDish();
    String one = "the " + (feed ? "feed" : clash.one().label());
    if (clash.one() == clash.other()) {
      add(
          Topic.CLASH,
          horn,
          null,
          one + " crosses itself" + where + "; check the order and the values of its points");
    } else if (!feed) {
      add(Topic.CLASH, dish, null, one + " hits the reflector" + where + "; move them apart");
    } else if (clash.other() == Fit.Part.REFLECTOR) {
      boolean guide = (clash.near().z() - metal.throat().z()) * metal.direction() < 0;
      add(
          Topic.CLASH,
          dish,
          METAL_DISH__HOLE_RADIUS,
          one
              + (guide ? "'s waveguide, which is closed a wavelength behind its throat," : "")
              + " hits the reflector"
              + where
              + "; give the reflector a larger hole, or move the feed",
          hole(fit),
          Change.without(horn, METAL_HORN__POSITION));
    } else {
      add(
          Topic.CLASH,
          horn,
          METAL_HORN__POSITION,
          one + " hits the subreflector" + where + "; move the feed back",
          Change.without(horn, METAL_HORN__POSITION));
    }
  }

  private Change hole(Fit fit) {
    return new Change(
        dish, METAL_DISH__HOLE_RADIUS, fit.hornRadius() + fit.wall(), RoundingMode.CEILING);
  }

  /** A feed that touches nothing can still be on the wrong side of a surface. */
  private void checkFeed(Metal metal) {
    if (!metal.isDish()) {
      return;
    }
    Point mouth = metal.mouth();
    Point vertex = metal.reflector().get(0);
    boolean dual = !metal.subreflector().isEmpty();
    boolean behind = mouth.z() < vertex.z() && !(dual && vertex.r() >= mouth.r());
    if (behind || dual && mouth.z() > metal.subreflector().get(0).z()) {
      add(
          Topic.FEED,
          horn,
          METAL_HORN__POSITION,
          "the feed's mouth lies behind the "
              + (behind ? "reflector" : "subreflector")
              + ", at z = "
              + show(mouth.z())
              + "; move it to the focus",
          Change.without(horn, METAL_HORN__POSITION));
    }
  }

  private double leastWidth(Fit.Groove groove) {
    return Math.max(
        FINEST_GROOVE_MM * Unit.MILLIMETRE.wavelengths(units.frequencyHz()),
        groove.depth() / DEEPEST_GROOVE);
  }

  private void checkGroove(Fit.Groove groove) {
    double least = leastWidth(groove);
    if (groove.width() < least * (1 - SLACK)) {
      add(
          Topic.GROOVES,
          horn,
          METAL_HORN__SLOT_WIDTH,
          "a groove "
              + show(groove.width())
              + " wide and "
              + show(groove.depth())
              + " deep is too narrow to cut; make it at least "
              + units.drawn(least, RoundingMode.CEILING).display()
              + " wide, or have the horn electroformed",
          new Change(horn, METAL_HORN__SLOT_WIDTH, least, RoundingMode.CEILING),
          Change.without(horn, METAL_HORN__SLOT_WIDTH));
    }
  }

  /** A table has no parts in the design, so its name takes the finding, and nothing mends it. */
  private void add(
      Topic topic, Part part, EAttribute attribute, String message, Change... changes) {
    flaws.add(
        part == null
            ? new Flaw(
                topic,
                radiator,
                radiator.getMetalFile() == null ? null : RADIATOR__METAL_FILE,
                message,
                List.of())
            : new Flaw(topic, part, attribute, message, List.of(changes)));
  }

  private static Change near(Part part, EAttribute attribute, double wavelengths) {
    return new Change(part, attribute, wavelengths, RoundingMode.HALF_EVEN);
  }

  private double length(Part part, EAttribute attribute) {
    return new MetalShapes(units.frequencyHz()).length(part, attribute);
  }

  private String show(double wavelengths) {
    return units.drawn(wavelengths, RoundingMode.HALF_EVEN).display();
  }
}

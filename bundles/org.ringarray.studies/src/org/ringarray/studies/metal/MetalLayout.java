package org.ringarray.studies.metal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ringarray.engine.aperture.Distribution;
import org.ringarray.engine.aperture.Pedestal;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Band;
import org.ringarray.engine.geometry.Overlaps;
import org.ringarray.engine.geometry.Packing;
import org.ringarray.engine.geometry.Ring;
import org.ringarray.metal.MetalAperture;
import org.ringarray.metal.shape.Assembly;
import org.ringarray.metal.shape.DishShape;
import org.ringarray.metal.shape.Fit;
import org.ringarray.metal.shape.HornShape;
import org.ringarray.metal.shape.Metal;
import org.ringarray.metal.shape.Shape;
import org.ringarray.metal.shape.UsualDishes;
import org.ringarray.metal.shape.UsualHorns;
import org.ringarray.metal.solver.Solver;
import org.ringarray.studies.Constraints;
import org.ringarray.studies.HornKind;
import org.ringarray.studies.LengthGrid;
import org.ringarray.studies.MetalChoice;
import org.ringarray.studies.OptimizeRequest;
import org.ringarray.studies.solver.NonlinearProgram;

/** The antennas that a search can reach from a start of metal: their sizes, feeds and forms. */
final class MetalLayout {
  /** What a round length leaves over the one that fits. */
  private static final double COARSEST_STEP = 5e-4;

  /**
   * A dish, or like horns; its metal depends on these knobs alone, but for the place of a centre
   * horn.
   */
  record Part(Knobs.Knob room, Form<Shape> shape, List<Integer> knobs, MetalAperture start) {
    MetalAperture at(double[] point, DoubleUnaryOperator round) {
      return new MetalAperture(
          knobs.contains(room.index()) ? round.applyAsDouble(room.in(point)) : room.in(point),
          shape.at(point, round),
          start.losses(),
          start.wished().filter(any -> !isReshaped(point)),
          1);
    }

    /** The field that it was made for says nothing of new surfaces. */
    private boolean isReshaped(double[] point) {
      return !knobs.isEmpty()
          && shape.at(point) instanceof Assembly it
          && it.dish().filter(dish -> dish.optics() instanceof DishShape.Shaped).isPresent();
    }
  }

  /** A ring or the centre horn. Its level is in nepers, and its phase in turns. */
  record Group(
      Part horn, Knobs.Knob count, Knobs.Knob radius, Knobs.Knob level, Knobs.Knob phase) {}

  final Knobs knobs = new Knobs();
  final Part dish;

  /** The centre horn first. */
  final List<Group> groups = new ArrayList<>();

  private final Constraints given;
  private final MetalChoice choice;
  private final double envelope;
  private final HornForms horns;
  private final int firstRing;
  private final LengthGrid grid;

  /** With the field that the start's dish was made for, unless its own surfaces are to count. */
  MetalLayout(OptimizeRequest request, Antenna start, boolean ownSurfaces) {
    given = request.constraints();
    choice = request.metal().orElseThrow();
    envelope = request.envelopeRadius();
    grid =
        new LengthGrid(
            given.unit()
                * StrictMath.pow(10, Math.floor(StrictMath.log10(COARSEST_STEP / given.unit()))));
    Band band = choice.limits().band().orElse(Band.around(start.frequencyHz(), 0));
    horns =
        new HornForms(
            knobs, band.lowHz() / start.frequencyHz(), band.highHz() / start.frequencyHz());
    dish = dish((MetalAperture) start.receiver(), ownSurfaces);
    firstRing = start.centre().isPresent() ? 1 : 0;
    Ring reference = start.rings().get(0);
    for (Ring ring : start.transmitters()) {
      boolean centre = groups.size() < firstRing;
      double ratio = ring.amplitude() / reference.amplitude();
      double turns = (ring.phaseDeg() - reference.phaseDeg()) / 360 + (ratio < 0 ? 0.5 : 0);
      boolean first = groups.size() == firstRing;
      groups.add(
          new Group(
              horn((MetalAperture) ring.element(), centre),
              centre
                  ? knobs.fixed(1)
                  : knobs.add(ring.count(), 3, given.mostCount(), ring.count() / 25.0),
              centre ? knobs.fixed(0) : knobs.add(ring.radius(), 1, envelope, 0.3),
              first
                  ? knobs.fixed(0)
                  : knobs.add(StrictMath.log(Math.abs(ratio) + 1e-3), -4, 4, 0.1),
              first ? knobs.fixed(0) : knobs.add(turns, turns - 1, turns + 1, 0.02)));
    }
  }

  private Part dish(MetalAperture start, boolean ownSurfaces) {
    boolean kept = choice.kept().contains(MetalChoice.Part.DISH);
    boolean feedKept = choice.kept().contains(MetalChoice.Part.FEED);
    Knobs.Knob rim =
        kept
            ? knobs.fixed(start.radius())
            : knobs.add(start.radius(), start.radius() / 2, envelope, 0.3);
    if (kept && feedKept) {
      return new Part(rim, (point, round) -> start.shape(), List.of(), start);
    }
    Metal metal = start.metal();
    double widest =
        kept
                && !metal.subreflector().isEmpty()
                && metal.reflector().get(0).z() > metal.guideEnd().z()
            ? metal.mouth().r()
            : metal.outerRadius() / 4;
    Form<HornShape> feed =
        feedKept ? (point, round) -> ((Assembly) start.shape()).horn() : horns.feed(metal, widest);
    var forms = new DishForms(knobs, rim, feed, metal, given.dish().kind().blockageRadius());
    Distribution wish = start.wished().orElse(Pedestal.parabolic(1));
    Form<Assembly> form =
        kept
            ? forms.kept(((Assembly) start.shape()).dish().orElseThrow())
            : metal.subreflector().isEmpty()
                ? forms.primeFocus()
                : given.allowsShaping()
                    ? forms.shaped(
                        wish.around(metal.shadowRadius() / start.radius()).orElse(wish)::at,
                        ownSurfaces)
                    : forms.cassegrain();
    return new Part(rim, form::at, knobs.freeFrom(rim), start);
  }

  private Part horn(MetalAperture start, boolean centre) {
    boolean kept =
        choice.kept().contains(centre ? MetalChoice.Part.CENTRE : MetalChoice.Part.RINGS);
    Optional<HornKind> kind = centre ? choice.centreKind().or(choice::hornKind) : choice.hornKind();
    double least =
        Math.max(
            given.leastElementRadius(),
            kind.equals(Optional.of(HornKind.CORRUGATED)) ? UsualHorns.LEAST_GROOVED_ROOM : 0.6);
    Knobs.Knob room =
        kept || !centre && given.horn().isPresent()
            ? knobs.fixed(start.radius())
            : knobs.add(start.radius(), least, Solver.LARGEST_HORN * 0.8, 0.12);
    if (kept && !(centre && start.shape() instanceof Assembly)) {
      return new Part(room, (point, round) -> start.shape(), List.of(), start);
    }
    Form<HornShape> wall =
        kept
            ? (point, round) -> ((Assembly) start.shape()).horn()
            : horns.within(room, kind, choice.longestHorn(), start.metal());
    Form<Shape> shape =
        (point, round) -> {
          HornShape horn = wall.at(point, round);
          return new Assembly(
              horn,
              centre
                  ? round.applyAsDouble(front(dish.shape.at(point).metal()) + horn.length())
                  : 0);
        };
    return new Part(room, shape, knobs.freeFrom(room), start);
  }

  /** Where a centre horn's throat can stand, with room for its guide. */
  private static double front(Metal dish) {
    return dish.subreflector().stream()
            .mapToDouble(it -> it.z() + UsualDishes.THICKNESS)
            .max()
            .orElse(dish.guideEnd().z())
        + Metal.GUIDE_LENGTH;
  }

  List<Part> parts() {
    return Stream.concat(Stream.of(dish), groups.stream().map(Group::horn)).toList();
  }

  /** Lengths and counts that must not be positive, for apertures that fit. */
  double[] misfits(double[] point) {
    var misfits = DoubleStream.builder();
    double inside = dish.room.in(point);
    double count = firstRing;
    for (Group ring : groups.subList(firstRing, groups.size())) {
      double room = ring.horn.room.in(point);
      double radius = ring.radius.in(point);
      misfits.add(inside + given.clearance() + room - radius);
      misfits.add(
          room
              + given.clearance() / 2
              - (radius - grid.step()) * StrictMath.sin(Math.PI / ring.count.in(point)));
      inside = radius + room;
      count += ring.count.in(point);
    }
    misfits
        .add(inside - envelope)
        .add((count - given.mostCount()) / 10)
        .add((given.leastCount() - count) / 10);
    if (firstRing > 0) {
      Metal metal = dish.shape.at(point).metal();
      misfits.add(groups.get(0).horn.room.in(point) - metal.shadowRadius() + 2 * grid.step());
      if (groups.get(0).horn.knobs.isEmpty()
          && groups.get(0).horn.shape.at(point) instanceof Metal table) {
        misfits.add(front(metal) - Metal.GUIDE_LENGTH - table.throat().z());
      }
    }
    for (int i = 0;
        i < groups.size() * groups.size() && Double.isFinite(given.mostPowerRatio());
        i++) {
      misfits.add(
          groups.get(i / groups.size()).level.in(point)
              - groups.get(i % groups.size()).level.in(point)
              - StrictMath.log(given.mostPowerRatio()) / 2
              + (i % (groups.size() + 1) == 0 ? -1 : 1e-4));
    }
    return misfits.build().toArray();
  }

  /** Lets the counts be any number, or holds them at the nearest whole ones. */
  void setCounts(boolean whole, double[] point) {
    for (Group ring : groups.subList(firstRing, groups.size())) {
      double count =
          ring.horn.knobs.contains(ring.horn.room.index())
              ? Math.rint(ring.count.in(point))
              : Math.floor(ring.count.in(point) + 1e-3);
      double scale = knobs.variables.get(ring.count.index()).scale();
      knobs.variables.set(
          ring.count.index(),
          new NonlinearProgram.Variable(
              whole ? count : 3, whole ? count : Math.max(3, given.mostCount()), scale));
    }
  }

  /** In round numbers; empty unless all of it fits. */
  Optional<Antenna> antenna(double[] point) {
    List<Ring> rings = new ArrayList<>();
    DoubleUnaryOperator round = length -> grid.down(length + (1e-3 * grid.step()));
    MetalAperture receiver = dish.at(point, round);
    double inside = receiver.radius();
    for (Group group : groups) {
      boolean centre = rings.size() < firstRing;
      MetalAperture horn = group.horn.at(point, round);
      double packed = Packing.packedRadius(inside, horn.radius(), given.clearance());
      double radius = centre ? 0 : Math.max(packed, round.applyAsDouble(group.radius.in(point)));
      int count = (int) (group.count.in(point) + 1e-3);
      inside = centre ? inside : radius + horn.radius();
      rings.add(
          new Ring(
              horn,
              count,
              radius,
              0,
              Math.rint(1e4 * StrictMath.exp(group.level.in(point))) / 1e4,
              Math.rint(3600 * group.phase.in(point)) / 10,
              List.of()));
    }
    Antenna antenna =
        given.antenna(
            receiver,
            rings.stream().limit(firstRing).findAny(),
            rings.subList(firstRing, rings.size()),
            envelope);
    boolean sound =
        antenna.apertures().stream()
            .map(it -> ((MetalAperture) it).shape())
            .allMatch(it -> Solver.refusal(it.metal()).isEmpty() && Fit.of(it).clash().isEmpty());
    return Optional.of(antenna).filter(it -> sound && Overlaps.isLegal(it));
  }
}

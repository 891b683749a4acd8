package org.ringarray.studies.metal;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ringarray.base.RequestException;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.aperture.Distribution;
import org.ringarray.engine.aperture.Pedestal;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Ring;
import org.ringarray.metal.MetalAperture;
import org.ringarray.metal.shape.Assembly;
import org.ringarray.metal.shape.UsualDishes;
import org.ringarray.metal.shape.UsualHorns;
import org.ringarray.metal.solver.Solver;
import org.ringarray.studies.Constraints;
import org.ringarray.studies.MetalChoice;
import org.ringarray.studies.OptimizeRequest;
import org.ringarray.studies.StudyLimits;

/** The metal that a search starts from: the user's where there is any, and else usual parts. */
final class MetalStarts {
  private final OptimizeRequest request;
  private final MetalChoice choice;

  private MetalStarts(OptimizeRequest request) {
    this.request = request;
    choice = request.metal().orElseThrow();
  }

  /** One for each kind of dish that may be the best. The supplier gives the best ideal antenna. */
  static List<MetalLayout> of(OptimizeRequest request, Supplier<Antenna> ideal) {
    var starts = new MetalStarts(request);
    Optional<Antenna> own = starts.choice.start();
    Antenna sizes = own.filter(starts::suits).orElseGet(ideal);
    Optional<Ring> centre =
        sizes
            .centre()
            .map(it -> starts.metal(it, own.flatMap(Antenna::centre), MetalChoice.Part.CENTRE));
    List<Ring> rings =
        IntStream.range(0, sizes.rings().size())
            .mapToObj(
                i ->
                    starts.metal(
                        sizes.rings().get(i),
                        own.map(it -> it.rings().get(Math.min(i, it.rings().size() - 1))),
                        MetalChoice.Part.RINGS))
            .toList();
    Optional<MetalAperture> ownDish =
        own.map(Antenna::receiver)
            .filter(MetalAperture.class::isInstance)
            .map(MetalAperture.class::cast)
            .filter(it -> it.metal().isDish());
    Optional<MetalAperture> taken =
        ownDish.filter(
            it ->
                starts.keeps(MetalChoice.Part.DISH)
                    || it.equals(sizes.receiver()) && starts.suits(it, centre.isPresent()));
    return taken.map(List::of).orElseGet(() -> starts.dishes(sizes, ownDish)).stream()
        .map(
            dish ->
                new MetalLayout(
                    request,
                    request.constraints().antenna(dish, centre, rings, request.envelopeRadius()),
                    taken.isPresent()))
        .toList();
  }

  private boolean keeps(MetalChoice.Part part) {
    return choice.kept().contains(part);
  }

  /**
   * Whether the user's layout is one that the request asks for, and so better than an ideal one.
   */
  private boolean suits(Antenna own) {
    Constraints given = request.constraints();
    return own.receiver() instanceof MetalAperture dish
        && dish.metal().isDish()
        && Math.abs(own.outerRadius() / request.envelopeRadius() - 1) < 0.1
        && own.centre().isPresent() == given.allowsCentre()
        && own.rings().size() == request.rings()
        && own.rings().get(0).amplitude() != 0
        && given.horn().stream()
            .allMatch(it -> Math.abs(it.radius() - own.rings().get(0).element().radius()) < 1e-9);
  }

  private boolean suits(MetalAperture dish, boolean withCentre) {
    return !dish.metal().subreflector().isEmpty()
        || !withCentre && !request.constraints().allowsShaping();
  }

  private Ring metal(Ring sized, Optional<Ring> own, MetalChoice.Part part) {
    Aperture horn =
        own.map(Ring::element)
            .filter(it -> it.isMetal() && (keeps(part) || it.equals(sized.element())))
            .orElseGet(
                () -> {
                  double room =
                      Math.max(0.6, Math.min(0.8 * Solver.LARGEST_HORN, sized.element().radius()));
                  double length = Math.min(choice.longestHorn(), 4 * UsualHorns.length(room));
                  return new MetalAperture(
                      room,
                      new Assembly(UsualHorns.within(UsualHorns.Kind.SPLINE, room, length), 0),
                      sized.element().losses());
                });
    return new Ring(
        horn, sized.count(), sized.radius(), 0, sized.amplitude(), sized.phaseDeg(), List.of());
  }

  private List<MetalAperture> dishes(Antenna sizes, Optional<MetalAperture> own) {
    Aperture ideal = sizes.receiver();
    double radius = ideal.radius();
    if (radius < 4 || radius > 0.8 * Solver.LARGEST_DISH) {
      throw new RequestException(
          "A dish of metal can be designed for a radius from 4 to "
              + (int) (0.8 * Solver.LARGEST_DISH)
              + " λ, and this one needs "
              + StudyLimits.text(Math.rint(10 * radius) / 10)
              + " λ; change the envelope, or do without metal.");
    }
    double shadow =
        Math.min(
            radius / 2.5, Math.max(UsualDishes.subreflectorRadius(radius), ideal.blockageRadius()));
    Distribution field = ideal.distribution().orElse(Pedestal.parabolic(1));
    Stream<Assembly> usual =
        request.constraints().allowsShaping()
            ? Stream.of(
                UsualDishes.shaped(radius, shadow, field.around(shadow / radius).orElse(field)::at))
            : sizes.centre().isPresent() || request.constraints().dish().kind().blockageRadius() > 2
                ? Stream.of(UsualDishes.cassegrain(radius, shadow))
                : Stream.of(UsualDishes.primeFocus(radius), UsualDishes.cassegrain(radius, shadow));
    return usual
        .map(
            it ->
                keeps(MetalChoice.Part.FEED)
                    ? new Assembly(
                        ((Assembly) own.orElseThrow().shape()).horn(), it.position(), it.dish())
                    : it)
        .map(
            it ->
                new MetalAperture(
                    radius,
                    it,
                    ideal.losses(),
                    Optional.of(field).filter(any -> request.constraints().allowsShaping()),
                    1))
        .toList();
  }
}

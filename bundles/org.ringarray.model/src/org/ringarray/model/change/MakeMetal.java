package org.ringarray.model.change;

import static org.ringarray.model.antenna.AntennaPackage.Literals.ANTENNA_SYSTEM__FREQUENCY;
import static org.ringarray.model.antenna.AntennaPackage.Literals.CENTRE__ELEMENT_RADIUS;
import static org.ringarray.model.antenna.AntennaPackage.Literals.HORN__FLARE_LENGTH;
import static org.ringarray.model.antenna.AntennaPackage.Literals.METAL_DISH__SUBREFLECTOR_RADIUS;
import static org.ringarray.model.antenna.AntennaPackage.Literals.METAL_HORN__GUIDE_RADIUS;
import static org.ringarray.model.antenna.AntennaPackage.Literals.METAL_HORN__KIND;
import static org.ringarray.model.antenna.AntennaPackage.Literals.METAL_HORN__LENGTH;
import static org.ringarray.model.antenna.AntennaPackage.Literals.METAL_HORN__MOUTH_RADIUS;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADIATOR__EXPONENT;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADIATOR__PROFILE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADIATOR__TAPER;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RECEIVER__BLOCKAGE_RADIUS;
import static org.ringarray.model.antenna.AntennaPackage.Literals.REQUIREMENTS__MAX_HORN_LENGTH;

import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.ringarray.base.UserException;
import org.ringarray.engine.aperture.Distribution;
import org.ringarray.engine.aperture.HornMode;
import org.ringarray.engine.aperture.IdealDish;
import org.ringarray.engine.aperture.IdealHorn;
import org.ringarray.engine.aperture.Losses;
import org.ringarray.engine.aperture.Pedestal;
import org.ringarray.metal.MetalAperture;
import org.ringarray.metal.shape.Assembly;
import org.ringarray.metal.shape.Fit;
import org.ringarray.metal.shape.HornShape;
import org.ringarray.metal.shape.Metal;
import org.ringarray.metal.shape.Shape;
import org.ringarray.metal.shape.UsualDishes;
import org.ringarray.metal.shape.UsualHorns;
import org.ringarray.metal.solver.Solver;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.antenna.DishKind;
import org.ringarray.model.antenna.HornKind;
import org.ringarray.model.antenna.IlluminationKind;
import org.ringarray.model.antenna.MetalDish;
import org.ringarray.model.antenna.MetalHorn;
import org.ringarray.model.antenna.Radiator;
import org.ringarray.model.antenna.Receiver;
import org.ringarray.model.field.Field;
import org.ringarray.model.field.ProfileText;
import org.ringarray.model.field.Sections;
import org.ringarray.model.field.ValueWriter;
import org.ringarray.model.field.Values;
import org.ringarray.model.quantity.Rounding;
import org.ringarray.model.resolve.ApertureKind;
import org.ringarray.model.resolve.Illuminations;
import org.ringarray.model.resolve.Limits;
import org.ringarray.model.resolve.MetalShapes;

/**
 * Turns an ideal aperture into a usual real one of its size, and back. It goes by rules of thumb,
 * and solves nothing. Where it cannot, it throws a {@link UserException}, and the model is to be
 * dropped.
 */
public final class MakeMetal {
  /** A prime-focus feed casts about half of this shadow; a larger one is a subreflector's. */
  private static final double LARGEST_FEED_SHADOW = 2;

  /** Within the solver's reach, even in front of a dish. */
  private static final double LONGEST_HORN = 300;

  /** A curved surface is drawn to about this share of a wavelength. */
  private static final double SURFACE_STEP = 0.001;

  private final Radiator radiator;
  private final AntennaSystem system;
  private final ValueWriter out;
  private final MetalShapes shapes;
  private final double room;

  private MakeMetal(Radiator radiator) {
    this.radiator = radiator;
    system = (AntennaSystem) radiator.eContainer();
    double hz = Values.find(system, ANTENNA_SYSTEM__FREQUENCY).orElse(Double.NaN);
    out = new ValueWriter(hz, AntennaEdits.lengthUnitOf(system));
    shapes = new MetalShapes(hz);
    room = length(radiator, Values.radiusOf(radiator));
    if (Double.isNaN(hz) || !(room >= Limits.SMALLEST_RADIUS && room <= Limits.LARGEST_RADIUS)) {
      throw refusal("its radius or the frequency has an error; correct that first");
    }
  }

  /** Whether neither metal nor a pattern file describes it. */
  public static boolean isIdeal(Radiator radiator) {
    return radiator.getPatternFile() == null && !Values.isMetal(radiator);
  }

  /** Every ideal aperture. */
  public static void all(AntennaSystem system) {
    Stream.concat(Stream.of(system.getReceiver(), system.getCentre()), system.getRings().stream())
        .filter(it -> it != null && isIdeal(it))
        .forEach(MakeMetal::one);
  }

  /** Of the kind that is nearest to its illumination. A dish keeps that, as its wish. */
  public static void one(Radiator radiator) {
    var maker = new MakeMetal(radiator);
    if (radiator instanceof Receiver) {
      maker.dish(maker.nearestDish());
    } else {
      maker.horn();
    }
  }

  /** Gives it the usual dish of a kind, and the feed that goes with that. */
  public static void chooseDish(Receiver receiver, DishKind kind) {
    new MakeMetal(receiver).dish(kind);
  }

  /**
   * The horn keeps its size, and a waveguide that is not the usual one. It gets what else the kind
   * needs.
   */
  public static void chooseHorn(MetalHorn horn, HornKind kind) {
    new MakeMetal((Radiator) horn.eContainer()).changeKind(horn, kind);
  }

  /** A horn keeps its flare, and a dish its wish and its subreflector's shadow. */
  public static void idealAgain(Radiator radiator) {
    new MakeMetal(radiator).ideal();
  }

  private DishKind nearestDish() {
    if (radiator.getIllumination() == IlluminationKind.SHAPED) {
      return DishKind.SHAPED;
    }
    return system.getCentre() != null
            || length(radiator, RECEIVER__BLOCKAGE_RADIUS) > LARGEST_FEED_SHADOW
        ? DishKind.CASSEGRAIN
        : DishKind.PRIME_FOCUS;
  }

  private void dish(DishKind kind) {
    Receiver receiver = (Receiver) radiator;
    if (room > Solver.LARGEST_DISH || room < LARGEST_FEED_SHADOW) {
      throw refusal(
          "a usual dish has a radius from "
              + (int) LARGEST_FEED_SHADOW
              + " to "
              + (int) Solver.LARGEST_DISH
              + " λ; change its radius, or use a patternFile");
    }
    double least =
        DoubleStream.of(
                UsualDishes.subreflectorRadius(room),
                length(receiver, RECEIVER__BLOCKAGE_RADIUS),
                length(receiver.getDish(), METAL_DISH__SUBREFLECTOR_RADIUS),
                length(system.getCentre(), CENTRE__ELEMENT_RADIUS))
            .filter(it -> it < room)
            .max()
            .orElseThrow();
    double shadow = out.drawn(least, RoundingMode.CEILING).wavelengths(out.frequencyHz());
    Optional<Distribution> wish = wish();
    Distribution field = wish.orElse(Pedestal.PAPERS_DISH);
    if (kind != DishKind.PRIME_FOCUS && shadow > room / 2) {
      throw refusal(
          "its subreflector would be over half as wide as the dish; make the blockage and the centre horn smaller");
    }
    write(
        switch (kind) {
          case PRIME_FOCUS -> UsualDishes.primeFocus(room);
          case CASSEGRAIN -> UsualDishes.cassegrain(room, shadow);
          case SHAPED ->
              UsualDishes.shaped(room, shadow, field.around(shadow / room).orElse(field)::at);
        },
        wish);
    if (system.getCentre() != null && system.getCentre().getHorn() != null) {
      // It then stands in front of the new metal.
      system.getCentre().getHorn().setPosition(null);
    }
  }

  private Optional<Distribution> wish() {
    if (!Values.areUsable(radiator, RADIATOR__TAPER, RADIATOR__EXPONENT, RADIATOR__PROFILE)) {
      throw refusal("its illumination has an error; correct that first");
    }
    return Illuminations.of(radiator);
  }

  private void horn() {
    boolean grooved =
        radiator.getIllumination() == IlluminationKind.CORRUGATED
            && room >= UsualHorns.LEAST_GROOVED_ROOM;
    UsualHorns.Kind kind = grooved ? UsualHorns.Kind.CORRUGATED : UsualHorns.Kind.CONICAL;
    HornShape usual = UsualHorns.within(kind, room, UsualHorns.length(room));
    double flare = length(radiator, HORN__FLARE_LENGTH);
    double longest = length(system.getRequirements(), REQUIREMENTS__MAX_HORN_LENGTH);
    // A flare counts from the apex of the cone, and the metal from the throat.
    double length =
        flare > 0
            ? Math.max(Math.min(1, flare), flare * (1 - usual.guideRadius() / usual.mouthRadius()))
            : longest > 0 ? longest : usual.length();
    write(
        new Assembly(UsualHorns.within(kind, room, Math.min(LONGEST_HORN, length)), 0),
        Optional.empty());
  }

  private void write(Assembly usual, Optional<Distribution> wish) {
    ApertureKind.dropDimensions(radiator);
    ApertureKind.METAL.write(new MetalAperture(room, usual, Losses.NONE, wish, 1), radiator, out);
    if (!(radiator instanceof Receiver)) {
      radiator.getHorn().setPosition(null);
    }
    radiator.eContents().stream()
        .filter(it -> it instanceof MetalHorn || it instanceof MetalDish)
        .forEach(this::round);
    shapes
        .of(radiator)
        .fault()
        .ifPresent(
            fault -> {
              throw refusal(fault.message());
            });
  }

  private void changeKind(MetalHorn horn, HornKind kind) {
    Optional<HornShape> before = usualLike(horn);
    Field.of(METAL_HORN__KIND).set(horn, kind.getLiteral());
    Illuminations.dropUnused(horn);
    HornShape usual = usualLike(horn).orElse(null);
    if (usual == null) {
      return;
    }
    if (horn.getGuideRadius() == null
        || before
            .map(it -> out.drawn(it.guideRadius(), RoundingMode.FLOOR))
            .equals(Optional.of(horn.getGuideRadius()))) {
      horn.setGuideRadius(null);
      if (shapes.length(horn, METAL_HORN__GUIDE_RADIUS) != usual.guideRadius()) {
        horn.setGuideRadius(out.drawn(usual.guideRadius(), RoundingMode.FLOOR));
      }
    }
    if (usual.flare() instanceof HornShape.DualMode step && horn.getPhasingLength() == null) {
      horn.setStepRadius(out.drawn(step.stepRadius(), RoundingMode.FLOOR));
      horn.setPhasingLength(out.drawn(step.phasingLength(), RoundingMode.HALF_EVEN));
    } else if (usual.flare() instanceof HornShape.Smooth wall && horn.getRadii() == null) {
      horn.setRadii(drawn(wall.radii()));
    }
  }

  private Optional<HornShape> usualLike(MetalHorn horn) {
    double mouth = shapes.length(horn, METAL_HORN__MOUTH_RADIUS);
    double length = shapes.length(horn, METAL_HORN__LENGTH);
    return mouth > 0 && length > 0 && Double.isFinite(mouth + length)
        ? Optional.of(UsualHorns.of(UsualHorns.Kind.valueOf(horn.getKind().name()), mouth, length))
        : Optional.empty();
  }

  /** Downwards, so that what fitted still does; a subreflector's radius is round already. */
  private void round(EObject part) {
    for (Field field : Field.allOf(part.eClass())) {
      if (field.isLengthList() && field.isGiven(part)) {
        field.set(part, drawn(ProfileText.wavelengths(field.text(part), out.frequencyHz())));
      } else if (field.quantity(part) != null) {
        part.eSet(
            field.attribute(), out.drawn(length(part, field.attribute()), RoundingMode.FLOOR));
      }
    }
  }

  private String drawn(List<Double> lengths) {
    double unit = out.lengthUnit().wavelengths(out.frequencyHz());
    return ProfileText.of(
        lengths.stream()
            .map(
                it ->
                    Rounding.toAbout(
                        Math.abs(it) < SURFACE_STEP / 1000 ? 0 : it / unit,
                        SURFACE_STEP / unit,
                        RoundingMode.HALF_EVEN))
            .toList(),
        out.lengthUnit());
  }

  private void ideal() {
    Optional<Metal> metal = shapes.of(radiator).shape().map(Shape::metal);
    if (radiator instanceof Receiver) {
      ApertureKind.IDEAL_DISH.write(
          new IdealDish(room, wish().orElse(Pedestal.PAPERS_DISH), 0, Losses.NONE), radiator, out);
      metal
          .filter(it -> !it.subreflector().isEmpty())
          .ifPresent(
              it ->
                  radiator.eSet(
                      RECEIVER__BLOCKAGE_RADIUS,
                      out.drawn(it.shadowRadius(), RoundingMode.CEILING)));
      return;
    }
    boolean grooved = metal.filter(it -> !Fit.of(it).grooves().isEmpty()).isPresent();
    ApertureKind.IDEAL_HORN.write(
        new IdealHorn(room, grooved ? HornMode.CORRUGATED : HornMode.CONICAL), radiator, out);
    metal
        .map(it -> it.hornLength() / (1 - it.throat().r() / it.mouth().r()))
        .filter(flare -> flare > 0 && Double.isFinite(flare))
        .ifPresent(
            flare -> radiator.eSet(HORN__FLARE_LENGTH, out.drawn(flare, RoundingMode.HALF_EVEN)));
  }

  /** NaN if there is none. */
  private double length(EObject owner, EAttribute attribute) {
    return owner == null
        ? Double.NaN
        : Values.find(owner, attribute, out.frequencyHz()).orElse(Double.NaN);
  }

  private UserException refusal(String reason) {
    return new UserException(Sections.title(radiator) + " cannot be changed so: " + reason + ".");
  }
}

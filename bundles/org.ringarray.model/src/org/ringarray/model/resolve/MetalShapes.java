package org.ringarray.model.resolve;

import static org.ringarray.model.antenna.AntennaPackage.Literals.METAL_DISH__FEED_FOCUS;
import static org.ringarray.model.antenna.AntennaPackage.Literals.METAL_DISH__FOCAL_LENGTH;
import static org.ringarray.model.antenna.AntennaPackage.Literals.METAL_DISH__HOLE_RADIUS;
import static org.ringarray.model.antenna.AntennaPackage.Literals.METAL_DISH__RIM_RADIUS;
import static org.ringarray.model.antenna.AntennaPackage.Literals.METAL_DISH__SUBREFLECTOR_RADIUS;
import static org.ringarray.model.antenna.AntennaPackage.Literals.METAL_DISH__THICKNESS;
import static org.ringarray.model.antenna.AntennaPackage.Literals.METAL_HORN__FIRST_SLOT_DEPTH;
import static org.ringarray.model.antenna.AntennaPackage.Literals.METAL_HORN__GUIDE_RADIUS;
import static org.ringarray.model.antenna.AntennaPackage.Literals.METAL_HORN__LENGTH;
import static org.ringarray.model.antenna.AntennaPackage.Literals.METAL_HORN__MOUTH_RADIUS;
import static org.ringarray.model.antenna.AntennaPackage.Literals.METAL_HORN__PHASING_LENGTH;
import static org.ringarray.model.antenna.AntennaPackage.Literals.METAL_HORN__PITCH;
import static org.ringarray.model.antenna.AntennaPackage.Literals.METAL_HORN__POSITION;
import static org.ringarray.model.antenna.AntennaPackage.Literals.METAL_HORN__SLOT_DEPTH;
import static org.ringarray.model.antenna.AntennaPackage.Literals.METAL_HORN__SLOT_WIDTH;
import static org.ringarray.model.antenna.AntennaPackage.Literals.METAL_HORN__STEP_RADIUS;
import static org.ringarray.model.antenna.AntennaPackage.Literals.METAL_HORN__WALL;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADIATOR__METAL_FILE;

import java.math.RoundingMode;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.ringarray.metal.shape.Assembly;
import org.ringarray.metal.shape.DishShape;
import org.ringarray.metal.shape.HornShape;
import org.ringarray.metal.shape.Metal;
import org.ringarray.metal.shape.Shape;
import org.ringarray.metal.solver.Solver;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.antenna.Centre;
import org.ringarray.model.antenna.DishKind;
import org.ringarray.model.antenna.HornKind;
import org.ringarray.model.antenna.MetalDish;
import org.ringarray.model.antenna.MetalHorn;
import org.ringarray.model.antenna.Part;
import org.ringarray.model.antenna.Radiator;
import org.ringarray.model.antenna.Receiver;
import org.ringarray.model.field.Field;
import org.ringarray.model.field.ProfileText;
import org.ringarray.model.field.Values;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.model.quantity.Rounding;

/** Reads the metal of radiators, in wavelengths, with what absent dimensions stand for. */
public record MetalShapes(double frequencyHz) {
  // These are defaults of the format, which must not follow the rules of thumb for new horns.
  private static final double GUIDE = 0.42;
  private static final double CORRUGATED_GUIDE = 0.5;
  private static final double DUAL_MODE_GUIDE = 0.56;
  private static final double SLOT_SHARE = 0.75;
  private static final double ROOM_FOR_GUIDE = 1;

  /** A dimension of a horn or a dish, given or automatic; NaN if it has no usable one. */
  public double length(EObject part, EAttribute attribute) {
    Field field = Field.of(attribute);
    if (field.isGiven(part) || field.fallback() != null) {
      return given(part, attribute);
    }
    if (!(part.eContainer() instanceof Radiator owner)) {
      return Double.NaN;
    }
    double room = given(owner, Values.radiusOf(owner));
    if (part instanceof MetalHorn horn) {
      return automatic(horn, attribute, room);
    }
    return attribute == METAL_DISH__RIM_RADIUS
        ? room
        : attribute == METAL_DISH__FEED_FOCUS
            ? given(owner.getHorn(), METAL_HORN__POSITION)
            : Double.NaN;
  }

  private double given(EObject part, EAttribute attribute) {
    return part == null ? Double.NaN : Values.find(part, attribute, frequencyHz).orElse(Double.NaN);
  }

  private double automatic(MetalHorn horn, EAttribute attribute, double room) {
    boolean grooved = horn.getKind() == HornKind.CORRUGATED;
    if (attribute == METAL_HORN__GUIDE_RADIUS) {
      return grooved
          ? CORRUGATED_GUIDE
          : horn.getKind() == HornKind.DUAL_MODE ? DUAL_MODE_GUIDE : GUIDE;
    } else if (attribute == METAL_HORN__SLOT_WIDTH) {
      return SLOT_SHARE * given(horn, METAL_HORN__PITCH);
    } else if (attribute == METAL_HORN__MOUTH_RADIUS && !(horn.eContainer() instanceof Receiver)) {
      return room
          - given(horn, METAL_HORN__WALL)
          - (grooved ? given(horn, METAL_HORN__SLOT_DEPTH) : 0);
    }
    return attribute == METAL_HORN__POSITION ? position(horn) : Double.NaN;
  }

  private double position(MetalHorn horn) {
    if (horn.eContainer() instanceof Receiver receiver && receiver.getDish() != null) {
      MetalDish dish = receiver.getDish();
      return switch (dish.getKind()) {
        case PRIME_FOCUS ->
            new DishShape.PrimeFocus(given(dish, METAL_DISH__FOCAL_LENGTH))
                .focus(length(dish, METAL_DISH__RIM_RADIUS));
        case CASSEGRAIN -> given(dish, METAL_DISH__FEED_FOCUS);
        case SHAPED -> Double.NaN;
      };
    }
    if (horn.eContainer() instanceof Centre centre
        && centre.eContainer() instanceof AntennaSystem system
        && system.getReceiver() != null
        && Values.isMetal(system.getReceiver())) {
      return shapeOf(system.getReceiver())
          .shape()
          .filter(it -> it.metal().isDish())
          .map(it -> front(it) + ROOM_FOR_GUIDE + given(horn, METAL_HORN__LENGTH))
          .orElse(0.0);
    }
    return 0;
  }

  /** The height of the back of a dish's subreflector, or else of the end of its feed. */
  private static double front(Shape dish) {
    Metal metal = dish.metal();
    double thickness = dish instanceof Assembly made ? made.dish().orElseThrow().thickness() : 0;
    return metal.subreflector().stream()
        .mapToDouble(it -> it.z() + thickness)
        .max()
        .orElse(metal.throat().z() + ROOM_FOR_GUIDE);
  }

  /** Of a radiator that {@link Values#isMetal}. A table overrules dimensions. */
  public ResolvedMetal of(Radiator radiator) {
    ResolvedMetal read = shapeOf(radiator);
    boolean table = radiator.getMetalFile() != null;
    return read.shape()
        .flatMap(shape -> misuse(radiator, shape.metal()).or(() -> Solver.refusal(shape.metal())))
        .map(why -> new ResolvedMetal.Fault(radiator, table ? RADIATOR__METAL_FILE : null, why))
        .map(fault -> new ResolvedMetal(read.shape(), Optional.of(fault)))
        .orElse(read);
  }

  private static Optional<String> misuse(Radiator radiator, Metal metal) {
    if (metal.isDish() && !(radiator instanceof Receiver)) {
      return Optional.of(
          "the table has a reflector, but only the receiver can be a dish; name the table of a horn");
    }
    int wanted = metal.isDish() && metal.subreflector().isEmpty() ? -1 : 1;
    return metal.direction() == wanted
        ? Optional.empty()
        : Optional.of(
            "the horn points "
                + (wanted > 0 ? "backwards" : "away from the reflector")
                + "; list its wall from throat to mouth, with z along the beam");
  }

  private ResolvedMetal shapeOf(Radiator radiator) {
    if (Double.isNaN(frequencyHz)) {
      return ResolvedMetal.UNUSABLE;
    }
    if (radiator.getMetalFile() != null) {
      return new ResolvedMetal(
          Optional.ofNullable(LinkedFile.metalOf(radiator).content())
              .map(table -> table.at(frequencyHz)),
          Optional.empty());
    }
    MetalHorn horn = radiator.getHorn();
    MetalDish dish = radiator instanceof Receiver receiver ? receiver.getDish() : null;
    if (horn == null) {
      return ResolvedMetal.failed(
          dish,
          null,
          "the dish has no feed; add one beside it, such as <horn kind=\"corrugated\" mouthRadius=\"0.7 lambda\" length=\"2.7 lambda\"/>");
    }
    if (!Values.isSound(horn)
        || dish != null && !Values.isSound(dish)
        || Double.isNaN(given(radiator, Values.radiusOf(radiator)))) {
      return ResolvedMetal.UNUSABLE;
    }
    return fault(horn)
        .or(() -> dish == null ? Optional.empty() : fault(dish))
        .orElseGet(() -> assembly(horn, dish));
  }

  private ResolvedMetal assembly(MetalHorn horn, MetalDish dish) {
    var shape =
        new Assembly(
            new HornShape(
                length(horn, METAL_HORN__GUIDE_RADIUS),
                length(horn, METAL_HORN__MOUTH_RADIUS),
                length(horn, METAL_HORN__LENGTH),
                length(horn, METAL_HORN__WALL),
                flare(horn)),
            length(horn, METAL_HORN__POSITION),
            Optional.ofNullable(dish)
                .map(
                    it ->
                        new DishShape(
                            length(it, METAL_DISH__RIM_RADIUS),
                            length(it, METAL_DISH__HOLE_RADIUS),
                            length(it, METAL_DISH__THICKNESS),
                            optics(it))));
    try {
      if (shape.metal().points().allMatch(it -> Double.isFinite(it.r() + it.z()))) {
        return new ResolvedMetal(Optional.of(shape), Optional.empty());
      }
    } catch (IllegalArgumentException e) {
      // Sizes of very different orders have left a part with a single point.
      return outOfScale(horn);
    }
    return outOfScale(horn);
  }

  private static ResolvedMetal outOfScale(MetalHorn horn) {
    return ResolvedMetal.failed(
        (Part) horn.eContainer(),
        null,
        "the metal's dimensions are out of all proportion; check their units");
  }

  private HornShape.Flare flare(MetalHorn horn) {
    return switch (horn.getKind()) {
      case CONICAL -> new HornShape.Cone();
      case DUAL_MODE ->
          new HornShape.DualMode(
              length(horn, METAL_HORN__STEP_RADIUS), length(horn, METAL_HORN__PHASING_LENGTH));
      case SPLINE -> new HornShape.Smooth(ProfileText.wavelengths(horn.getRadii(), frequencyHz));
      case CORRUGATED ->
          new HornShape.Corrugated(
              length(horn, METAL_HORN__PITCH),
              length(horn, METAL_HORN__SLOT_WIDTH),
              length(horn, METAL_HORN__SLOT_DEPTH),
              length(horn, METAL_HORN__FIRST_SLOT_DEPTH));
    };
  }

  private DishShape.Optics optics(MetalDish dish) {
    return switch (dish.getKind()) {
      case PRIME_FOCUS -> new DishShape.PrimeFocus(length(dish, METAL_DISH__FOCAL_LENGTH));
      case CASSEGRAIN ->
          new DishShape.Cassegrain(
              length(dish, METAL_DISH__FOCAL_LENGTH),
              length(dish, METAL_DISH__SUBREFLECTOR_RADIUS),
              length(dish, METAL_DISH__FEED_FOCUS));
      case SHAPED ->
          new DishShape.Shaped(
              ProfileText.wavelengths(dish.getReflector(), frequencyHz),
              length(dish, METAL_DISH__SUBREFLECTOR_RADIUS),
              ProfileText.wavelengths(dish.getSubreflector(), frequencyHz));
    };
  }

  private Optional<ResolvedMetal> fault(MetalHorn horn) {
    double mouth = length(horn, METAL_HORN__MOUTH_RADIUS);
    double length = length(horn, METAL_HORN__LENGTH);
    double pitch = length(horn, METAL_HORN__PITCH);
    boolean grooved = horn.getKind() == HornKind.CORRUGATED;
    if (Double.isNaN(mouth)) {
      return failed(
          horn,
          METAL_HORN__MOUTH_RADIUS,
          "is missing; a feed has no room to fill, so give its radius");
    } else if (!(mouth > 0)) {
      return failed(
          horn, METAL_HORN__WALL, "and grooves leave no room for a mouth; make the horn larger");
    } else if (Double.isNaN(length(horn, METAL_HORN__POSITION))) {
      return failed(
          horn,
          METAL_HORN__POSITION,
          "is missing; give the height of the feed's mouth above the dish's rim, which is negative below it");
    } else if (horn.getKind() == HornKind.DUAL_MODE
        && length(horn, METAL_HORN__PHASING_LENGTH) >= length) {
      return failed(
          horn,
          METAL_HORN__PHASING_LENGTH,
          "leaves no room for the cone; make it shorter than the horn's length");
    } else if (grooved && (pitch > length || length / pitch > Solver.MOST_POINTS / 4.0)) {
      return failed(
          horn,
          METAL_HORN__PITCH,
          "must give from 1 to "
              + Solver.MOST_POINTS / 4
              + " grooves along the horn's length; check its unit");
    } else if (grooved && length(horn, METAL_HORN__SLOT_WIDTH) >= pitch) {
      return failed(
          horn,
          METAL_HORN__SLOT_WIDTH,
          "leaves no ridge between the grooves; make it smaller than the pitch");
    }
    return Optional.empty();
  }

  private Optional<ResolvedMetal> fault(MetalDish dish) {
    double rim = length(dish, METAL_DISH__RIM_RADIUS);
    if (length(dish, METAL_DISH__HOLE_RADIUS) >= rim) {
      return failed(
          dish,
          METAL_DISH__HOLE_RADIUS,
          "leaves no reflector; make it smaller than the rim's radius");
    } else if (dish.getKind() != DishKind.PRIME_FOCUS
        && length(dish, METAL_DISH__SUBREFLECTOR_RADIUS) >= rim) {
      return failed(
          dish,
          METAL_DISH__SUBREFLECTOR_RADIUS,
          "hides the whole dish; make it smaller than the rim's radius");
    } else if (optics(dish) instanceof DishShape.Cassegrain optics
        && optics.feedFocus() >= optics.highestFeedFocus(rim)) {
      return failed(
          dish,
          METAL_DISH__FEED_FOCUS,
          "is too high for a hyperboloid; put it, or the feed's mouth, below "
              + Quantity.of(
                  Rounding.significant(optics.highestFeedFocus(rim), 4, RoundingMode.FLOOR))
              + " λ");
    }
    return Optional.empty();
  }

  private static Optional<ResolvedMetal> failed(Part part, EAttribute attribute, String predicate) {
    return Optional.of(
        ResolvedMetal.failed(part, attribute, attribute.getName() + " " + predicate));
  }
}

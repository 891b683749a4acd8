package org.ringarray.model.parameter;

import static org.ringarray.model.antenna.AntennaPackage.Literals.RING__RADIUS;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Packing;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.antenna.Radiator;
import org.ringarray.model.change.Edit;
import org.ringarray.model.change.Place;
import org.ringarray.model.design.Design;
import org.ringarray.model.field.Field;
import org.ringarray.model.field.Sections;
import org.ringarray.model.field.Values;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.model.resolve.Limits;
import org.ringarray.model.resolve.Plan;
import org.ringarray.model.resolve.Resolution;
import org.ringarray.model.validation.Misfit;

/**
 * Turns the pointer's way from a {@link Handle} into one size of the design. The size is a round
 * number in its own unit, unless it snaps to where two circles touch. Lengths are in wavelengths.
 */
public final class Drag {
  /** The aperture model fails below this radius. */
  private static final double LEAST_RADIUS = 0.5;

  /** The widest gap that rounding may leave between circles that touch. */
  private static final double TOUCHING = 0.001;

  private static final double SNAP_PIXELS = 3;
  private static final int BISECTIONS = 40;
  private static final int MOST_DECIMALS = 12;

  /** A centre horn beyond the dish's shadow. No ring has this index. */
  private static final Misfit SHADOW = new Misfit(-2, -2);

  /**
   * Where the drag has got to.
   *
   * @param words such as "Receiver: Radius 24.6 λ, touching"
   */
  public record Step(Edit edit, String words) {}

  private final Handle handle;
  private final double pixel;
  private final Plan plan;
  private final Radiator owner;
  private final EAttribute attribute;
  private final Quantity spelling;
  private final double unit;
  private final double shadow;
  private final double start;

  /**
   * @param design has the layout in which the handle was found
   * @param pixel the length of one, which decides how fine the numbers are and how far they snap
   */
  public Drag(Design design, Handle handle, double pixel) {
    AntennaSystem system = design.model();
    Antenna layout = design.layout().orElseThrow();
    this.handle = handle;
    this.pixel = pixel;
    plan = new Resolution(system).plan().orElseThrow();
    owner =
        switch (handle.kind()) {
          case DISH_RIM -> system.getReceiver();
          case CENTRE_RIM -> system.getCentre();
          case HORN_RIM, RING -> system.getRings().get(handle.ring());
        };
    attribute = handle.kind() == Handle.Kind.RING ? RING__RADIUS : Values.radiusOf(owner);
    spelling =
        owner.eGet(attribute) instanceof Quantity given ? given : system.getReceiver().getRadius();
    unit = spelling.unit().wavelengths(plan.frequencyHz());
    shadow = layout.receiver().blockageRadius();
    start =
        owner.eIsSet(attribute)
            ? spelling.number() * unit
            : layout.rings().get(handle.ring()).radius();
  }

  /** Names the size, such as "Ring 1: Element radius". */
  public String label() {
    return Sections.title(owner) + ": " + Field.of(attribute).label();
  }

  /** Empty where the design would be too large to have a layout. */
  public Optional<Step> to(double x, double y, boolean snaps) {
    double travel = handle.travelTo(x, y);
    if (Math.abs(travel) < pixel / 2) {
      String text = owner.eIsSet(attribute) ? spelling.toString() : null;
      return Optional.of(
          new Step(new Edit(Place.of(owner, attribute), text), label() + " as it was"));
    }
    double size = Math.max(least(), start + travel / leverage());
    Optional<Double> touching = snaps ? touchingNear(size) : Optional.empty();

    double number =
        touching.orElse(
            Math.max(
                rounded(size, decimals(), RoundingMode.HALF_EVEN),
                rounded(least(), decimals(), RoundingMode.CEILING)));
    if (layoutWith(number * unit).isEmpty()) {
      return Optional.empty();
    }
    Quantity value = spelling.withNumber(number);
    boolean back = Math.abs(number * unit - start) <= (touching.isPresent() ? TOUCHING : 0);
    // A ring that was packed and touches again stays automatic.
    Edit edit =
        back && !owner.eIsSet(attribute)
            ? Edit.unset(owner, attribute)
            : Edit.set(owner, attribute, number == spelling.number() ? spelling : value);
    return Optional.of(
        new Step(
            edit, label() + " " + value.display() + (touching.isPresent() ? ", touching" : "")));
  }

  /** A packed ring moves out as its horns grow, so their outer rims go up to twice as far. */
  private double leverage() {
    boolean packed = plan.rings().get(handle.ring()).radius() == Plan.RingSizes.AUTOMATIC;
    double outwards = StrictMath.cos(handle.direction() - StrictMath.atan2(handle.y(), handle.x()));
    return handle.kind() == Handle.Kind.HORN_RIM && packed ? 1 + Math.max(0, outwards) : 1;
  }

  private double least() {
    return Math.min(start, LEAST_RADIUS + (handle.kind() == Handle.Kind.DISH_RIM ? shadow : 0));
  }

  private int decimals() {
    return (int) Math.ceil(StrictMath.log10(unit * leverage() / pixel));
  }

  private double rounded(double size, int decimals, RoundingMode mode) {
    return BigDecimal.valueOf(size / unit).setScale(decimals, mode).doubleValue();
  }

  private Optional<Double> touchingNear(double size) {
    double reach = SNAP_PIXELS * pixel / leverage();
    return Stream.of(Math.max(least(), size - reach), size + reach)
        .flatMap(end -> touchingBetween(size, end).stream())
        .min(Comparator.comparingDouble(number -> Math.abs(number * unit - size)));
  }

  /** The shortest number at the first size where a misfit comes or goes, on its legal side. */
  private Optional<Double> touchingBetween(double size, double end) {
    Set<Misfit> here = misfits(size);
    if (here.equals(misfits(end))) {
      return Optional.empty();
    }
    double same = size;
    double other = end;
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (same + other) / 2;
      if (here.equals(misfits(middle))) {
        same = middle;
      } else {
        other = middle;
      }
    }
    here.retainAll(misfits(other));
    for (int decimals = decimals(); decimals <= MOST_DECIMALS; decimals++) {
      for (RoundingMode mode :
          List.of(RoundingMode.HALF_EVEN, RoundingMode.FLOOR, RoundingMode.CEILING)) {
        double number = rounded(same, decimals, mode);
        if (Math.abs(number * unit - same) <= TOUCHING
            && here.containsAll(misfits(number * unit))) {
          return Optional.of(number);
        }
      }
    }
    return Optional.empty();
  }

  private Set<Misfit> misfits(double size) {
    Set<Misfit> found = new HashSet<>(layoutWith(size).map(Misfit::allIn).orElse(Set.of()));
    if (handle.kind() == Handle.Kind.CENTRE_RIM && !Packing.fits(size, shadow)) {
      found.add(SHADOW);
    }
    return found;
  }

  private Optional<Antenna> layoutWith(double size) {
    return plan.with(attribute, handle.ring(), size)
        .layout()
        .filter(any -> size <= Limits.LARGEST_RADIUS);
  }
}

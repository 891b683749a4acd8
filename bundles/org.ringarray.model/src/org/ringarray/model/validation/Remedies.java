package org.ringarray.model.validation;

import static org.ringarray.model.antenna.AntennaPackage.Literals.ANTENNA_SYSTEM__ENVELOPE_RADIUS;
import static org.ringarray.model.antenna.AntennaPackage.Literals.ELEMENT__INDEX;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RECEIVER__BLOCKAGE_RADIUS;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RECEIVER__RADIUS;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RING__COUNT;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RING__ELEMENT_RADIUS;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RING__RADIUS;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Packing;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.change.Edit;
import org.ringarray.model.change.QuickFix;
import org.ringarray.model.field.Values;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.model.quantity.Rounding;
import org.ringarray.model.resolve.Plan;
import org.ringarray.model.resolve.Resolution;

/**
 * Finds the least tidy change of one size that removes a misfit. Each is tried on the whole design,
 * and offered only if it brings no new error.
 */
final class Remedies {
  private static final int BISECTIONS = 44;
  private static final int COUNTS_TRIED = 20;
  private static final double MOST_SHRINKAGE = 0.02;

  private final AntennaSystem system;
  private final Plan plan;
  private final Antenna layout;
  private final Set<Misfit> present;
  private final double[] leastCounts;
  private final double leastReceiverRadius;

  Remedies(Resolution design) {
    system = design.system();
    plan = design.plan().orElseThrow();
    layout = design.layout().orElseThrow();
    present = Misfit.allIn(layout);
    leastCounts = new double[layout.rings().size()];
    Arrays.setAll(leastCounts, this::countThatEntriesNeed);
    leastReceiverRadius =
        Values.find(system.getReceiver(), RECEIVER__BLOCKAGE_RADIUS, plan.frequencyHz()).orElse(0);
  }

  private double countThatEntriesNeed(int ring) {
    return system.getRings().get(ring).getElements().stream()
        .mapToDouble(element -> Values.find(element, ELEMENT__INDEX).orElse(0) + 1)
        .filter(count -> count <= layout.rings().get(ring).count())
        .max()
        .orElse(1);
  }

  Optional<Remedy> fewerElements(Misfit misfit) {
    var ring = layout.rings().get(misfit.ring());
    int most = Packing.mostThatFit(ring.radius(), ring.element().radius(), layout.clearance());
    for (int count = most; count > Math.max(0, most - COUNTS_TRIED); count--) {
      if (cures(plan.with(RING__COUNT, misfit.ring(), count), misfit)) {
        Edit edit = Edit.set(system.getRings().get(misfit.ring()), RING__COUNT, count);
        String label = "Use " + count + (count == 1 ? " element" : " elements");
        String advice = count < most ? "use " + count : count + (count == 1 ? " fits" : " fit");
        return Optional.of(new Remedy(advice, new QuickFix(label, edit)));
      }
    }
    return Optional.empty();
  }

  Optional<Remedy> smallerElements(Misfit misfit, int ring, String name) {
    double radius = plan.rings().get(ring).elementRadius();
    Size size = new Size(system.getRings().get(ring), RING__ELEMENT_RADIUS, ring, name);
    return change(misfit, size, radius, radius * MOST_SHRINKAGE);
  }

  Optional<Remedy> smallerReceiver(Misfit misfit) {
    Size size = new Size(system.getReceiver(), RECEIVER__RADIUS, 0, "the receiver's radius");
    return change(misfit, size, plan.receiverRadius(), plan.receiverRadius() * MOST_SHRINKAGE);
  }

  Optional<Remedy> widerRing(Misfit misfit) {
    var ring = layout.rings().get(misfit.ring());
    double pitch = 2 * ring.element().radius() + layout.clearance();
    double clearOfAll = layout.outerRadius() + pitch * (1 + ring.count() / 4.0);
    Size size =
        new Size(
            system.getRings().get(misfit.ring()), RING__RADIUS, misfit.ring(), "the ring radius");
    return change(misfit, size, ring.radius(), clearOfAll);
  }

  Optional<Remedy> largerEnvelope() {
    return change(Misfit.ENVELOPE, envelope(), plan.envelope(), 2 * layout.outerRadius());
  }

  private Size envelope() {
    return new Size(system, ANTENNA_SYSTEM__ENVELOPE_RADIUS, 0, "the envelope");
  }

  private Optional<Remedy> change(Misfit misfit, Size size, double from, double towards) {
    double misfitting = from;
    double fitting = towards;
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (misfitting + fitting) / 2;
      if (size.in(plan, middle).layout().filter(misfit::isIn).isPresent()) {
        misfitting = middle;
      } else {
        fitting = middle;
      }
    }
    boolean grows = towards > from;
    Quantity value = size.tidy(fitting, grows, plan.frequencyHz());
    Plan changed = size.in(plan, value.wavelengths(plan.frequencyHz()));
    String advice = (grows ? "increase " : "reduce ") + size.name() + " to " + value.display();
    List<Edit> edits = new ArrayList<>(List.of(Edit.set(size.owner(), size.attribute(), value)));
    Optional<Antenna> result = changed.layout();
    if (grows
        && !present.contains(Misfit.ENVELOPE)
        && result.filter(Misfit.ENVELOPE::isIn).isPresent()) {
      Quantity envelope = envelope().tidy(result.get().outerRadius(), true, plan.frequencyHz());
      changed = envelope().in(changed, envelope.wavelengths(plan.frequencyHz()));
      advice += " and the envelope to " + envelope.display();
      edits.add(Edit.set(system, ANTENNA_SYSTEM__ENVELOPE_RADIUS, envelope));
    }

    return cures(changed, misfit)
        ? Optional.of(new Remedy(advice, edits.toArray(Edit[]::new)))
        : Optional.empty();
  }

  private boolean cures(Plan changed, Misfit misfit) {
    Antenna result = changed.layout().orElse(null);
    if (result == null
        || changed.receiverRadius() < plan.receiverRadius()
            && changed.receiverRadius() <= leastReceiverRadius) {
      return false;
    }
    for (int i = 0; i < leastCounts.length; i++) {
      int count = result.rings().get(i).count();
      // With only the listed elements left, all of them might be dead.
      boolean onlyListed =
          count < layout.rings().get(i).count()
              && count <= system.getRings().get(i).getElements().size();
      if (count < leastCounts[i] || onlyListed) {
        return false;
      }
    }
    Set<Misfit> left = Misfit.allIn(result);
    return !left.contains(misfit) && present.containsAll(left);
  }

  /** A length of the design that a remedy may change. */
  private record Size(EObject owner, EAttribute attribute, int ring, String name) {
    Plan in(Plan plan, double wavelengths) {
      return plan.with(attribute, ring, wavelengths);
    }

    /** Rounded to the safe side, in the user's unit, to three digits or about 0.01 λ if finer. */
    Quantity tidy(double wavelengths, boolean up, double frequencyHz) {
      Quantity given =
          (Quantity) owner.eGet(owner.eIsSet(attribute) ? attribute : RING__ELEMENT_RADIUS);
      double unit = given.unit().wavelengths(frequencyHz);
      double number = wavelengths / unit;
      long decimals =
          Math.max(2 - (long) Math.floor(Math.log10(number)), Math.round(Math.log10(unit / 0.01)));
      // Touching is legal, so an exact fit is not rounded to the next step.
      BigDecimal exact = BigDecimal.valueOf(Rounding.significant(number, 11));
      RoundingMode mode = up ? RoundingMode.CEILING : RoundingMode.FLOOR;
      return given.withNumber(exact.setScale((int) decimals, mode).doubleValue());
    }
  }
}

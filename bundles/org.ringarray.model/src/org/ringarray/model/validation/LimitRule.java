package org.ringarray.model.validation;

import static org.ringarray.model.antenna.AntennaPackage.Literals.ANTENNA_SYSTEM__CLEARANCE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.HORN__FLARE_LENGTH;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADAR__RANGE_RESOLUTION;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADIATOR__SURFACE_ERROR;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RING__COUNT;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RING__ELEMENT_RADIUS;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RING__RADIUS;
import static org.ringarray.model.antenna.AntennaPackage.Literals.TOLERANCES__FEED_POSITION;
import static org.ringarray.model.antenna.AntennaPackage.Literals.TOLERANCES__HEIGHT;
import static org.ringarray.model.antenna.AntennaPackage.Literals.TOLERANCES__POSITION;
import static org.ringarray.model.antenna.AntennaPackage.Literals.TOLERANCES__SUBREFLECTOR_POSITION;
import static org.ringarray.model.antenna.AntennaPackage.Literals.TOLERANCES__WALL;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.ringarray.engine.geometry.Packing;
import org.ringarray.engine.tolerance.Tolerances.OfMetal;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.antenna.Horn;
import org.ringarray.model.antenna.Radiator;
import org.ringarray.model.antenna.Ring;
import org.ringarray.model.field.Values;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.model.quantity.Rounding;
import org.ringarray.model.quantity.Unit;
import org.ringarray.model.resolve.Limits;
import org.ringarray.model.resolve.Plan;
import org.ringarray.model.resolve.Resolution;

/** Refuses what is too large or too small to compute, and names the limit. */
final class LimitRule implements Rule {
  @Override
  public void check(Resolution design, Findings findings) {
    AntennaSystem system = design.system();
    int rings = system.getRings().size();
    if (rings > Limits.MOST_RINGS) {
      findings.error(
          system.getRings().get(Limits.MOST_RINGS),
          null,
          "the design has "
              + rings
              + " rings, and the limit is "
              + Limits.MOST_RINGS
              + "; remove some");
      return;
    }
    Lengths lengths = new Lengths(design, findings);
    boolean sizesFit = lengths.check(system, ANTENNA_SYSTEM__CLEARANCE, 0, Limits.LARGEST_RADIUS);
    for (Radiator radiator : design.radiators()) {
      EAttribute radius = Values.radiusOf(radiator);
      sizesFit &= lengths.check(radiator, radius, Limits.SMALLEST_RADIUS, Limits.LARGEST_RADIUS);
      lengths.check(radiator, RADIATOR__SURFACE_ERROR, 0, Limits.LARGEST_SURFACE_ERROR);
      if (radiator instanceof Horn) {
        lengths.check(
            radiator, HORN__FLARE_LENGTH, Limits.SMALLEST_RADIUS, Double.POSITIVE_INFINITY);
      }
    }
    if (system.getTolerances() != null) {
      double most = org.ringarray.engine.tolerance.Tolerances.MAX_DISPLACEMENT;
      lengths.check(system.getTolerances(), TOLERANCES__POSITION, 0, most);
      lengths.check(system.getTolerances(), TOLERANCES__HEIGHT, 0, most);
      lengths.check(system.getTolerances(), TOLERANCES__FEED_POSITION, 0, OfMetal.MAX_POSITION);
      lengths.check(
          system.getTolerances(), TOLERANCES__SUBREFLECTOR_POSITION, 0, OfMetal.MAX_POSITION);
      lengths.check(system.getTolerances(), TOLERANCES__WALL, 0, OfMetal.MAX_WALL);
    }
    if (system.getRadar() != null) {
      lengths.check(system.getRadar(), RADAR__RANGE_RESOLUTION, Limits.SMALLEST_RADIUS, 1e15);
    }
    if (sizesFit) {
      design.plan().ifPresent(plan -> checkTotals(system, plan, findings));
    }
  }

  private static void checkTotals(AntennaSystem system, Plan plan, Findings findings) {
    List<Plan.RingSizes> sizes = plan.resolvedRings();
    double total = 0;
    for (int i = 0; i < sizes.size(); i++) {
      Ring ring = system.getRings().get(i);
      double outer = sizes.get(i).radius() + sizes.get(i).elementRadius();
      total += sizes.get(i).count();
      if (!Packing.fits(outer, Limits.LARGEST_RADIUS)) {
        findings.error(
            ring,
            ring.getRadius() == null ? RING__ELEMENT_RADIUS : RING__RADIUS,
            "the outer radius is "
                + inWavelengths(outer)
                + ", and the limit is "
                + inWavelengths(Limits.LARGEST_RADIUS)
                + "; check the units and the frequency");
        return;
      }
      if (total > Limits.MOST_ELEMENTS) {
        findings.error(
            ring,
            ring.getCount() == null ? RING__ELEMENT_RADIUS : RING__COUNT,
            "this makes "
                + Quantity.of(total)
                + " elements, and the limit is "
                + Limits.MOST_ELEMENTS
                + "; use fewer or larger ones");
        return;
      }
    }
  }

  private static String inWavelengths(double length) {
    return Quantity.of(Rounding.significant(length, 7), Unit.WAVELENGTH).display();
  }

  private record Lengths(Resolution design, Findings findings) {
    /** Returns whether there was nothing to report. */
    boolean check(EObject owner, EAttribute attribute, double least, double most) {
      double length = Values.find(owner, attribute, design.frequencyHz()).orElse(least);
      if (length >= least && length <= most) {
        return true;
      }
      String limit =
          length < least
              ? "lower limit is " + inWavelengths(least)
              : "limit is " + inWavelengths(most);
      findings.error(
          owner,
          attribute,
          attribute.getName()
              + " is "
              + inWavelengths(length)
              + ", and the "
              + limit
              + "; check its unit and the frequency");
      return false;
    }
  }
}

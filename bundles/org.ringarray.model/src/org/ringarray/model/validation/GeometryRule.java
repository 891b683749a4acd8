package org.ringarray.model.validation;

import static org.ringarray.model.antenna.AntennaPackage.Literals.ANTENNA_SYSTEM__ENVELOPE_RADIUS;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RING__COUNT;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RING__ELEMENT_RADIUS;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RING__RADIUS;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Overlap;
import org.ringarray.engine.geometry.Overlaps;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.antenna.Ring;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.model.quantity.Rounding;
import org.ringarray.model.resolve.Resolution;

/** No two apertures are closer than the clearance, and all lie within the envelope. */
final class GeometryRule implements Rule {
  /** Each remedy is a search, and a design can have thousands of overlaps. */
  private static final int MOST_WITH_REMEDIES = 12;

  @Override
  public void check(Resolution design, Findings findings) {
    Antenna layout = design.layout().orElse(null);
    if (layout == null || Overlaps.isLegal(layout)) {
      return;
    }
    Remedies remedies = new Remedies(design);
    List<Overlap> overlaps = Overlaps.of(layout);
    for (int i = 0; i < overlaps.size() && !findings.isFull(); i++) {
      Overlap overlap = overlaps.get(i);
      Ring ring = design.system().getRings().get(overlap.ring());
      findings.misfit(
          ring,
          attributeAtFault(ring, overlap),
          describe(design.system(), layout, overlap),
          i < MOST_WITH_REMEDIES ? remediesFor(ring, overlap, remedies) : List.of());
    }
    if (Overlaps.exceedsEnvelope(layout)) {
      reportEnvelope(design.system(), layout, remedies, findings);
    }
  }

  private static EAttribute attributeAtFault(Ring ring, Overlap overlap) {
    if (overlap.other() == overlap.ring()) {
      return RING__COUNT;
    }
    return ring.getRadius() == null ? RING__ELEMENT_RADIUS : RING__RADIUS;
  }

  private static String describe(AntennaSystem system, Antenna layout, Overlap overlap) {
    Quantity radius = system.getRings().get(overlap.ring()).getElementRadius();
    int count = layout.rings().get(overlap.ring()).count();
    String subject =
        count + (count == 1 ? " element" : " elements") + " of radius " + radius.display();
    String other =
        overlap.other() == Overlap.RECEIVER
            ? " the receiver"
            : overlap.other() == overlap.ring() ? "" : " ring " + (overlap.other() + 1);
    String verb = count == 1 ? " overlaps" : " overlap";
    String by = " by " + length(overlap.depth(), 2, radius, layout);
    String clearance =
        layout.clearance() == 0
            ? ""
            : ", counting the clearance of " + system.getClearance().display();
    return subject + verb + other + by + clearance;
  }

  private static List<Remedy> remediesFor(Ring ring, Overlap overlap, Remedies remedies) {
    Misfit misfit = Misfit.of(overlap);
    List<Remedy> found = new ArrayList<>();
    if (overlap.other() == overlap.ring()) {
      remedies.fewerElements(misfit).ifPresent(found::add);
      String name = ring.getRadius() == null ? "the radius" : "the element radius";
      remedies.smallerElements(misfit, overlap.ring(), name).ifPresent(found::add);
      if (ring.getRadius() != null || found.size() < 2) {
        remedies.widerRing(misfit).ifPresent(found::add);
      }
      return found;
    }
    remedies.widerRing(misfit).ifPresent(found::add);
    remedies.smallerElements(misfit, overlap.ring(), "the element radius").ifPresent(found::add);
    if (overlap.other() == Overlap.RECEIVER) {
      remedies.smallerReceiver(misfit).ifPresent(found::add);
    }
    return found;
  }

  private static void reportEnvelope(
      AntennaSystem system, Antenna layout, Remedies remedies, Findings findings) {
    int outermost = 0;
    for (int i = 0; i < layout.rings().size(); i++) {
      if (layout.rings().get(i).outerRadius() > layout.rings().get(outermost).outerRadius()) {
        outermost = i;
      }
    }
    String elements =
        "the element radius" + (layout.rings().size() > 1 ? " of ring " + (outermost + 1) : "");
    List<Remedy> found = new ArrayList<>();
    remedies.largerEnvelope().ifPresent(found::add);
    remedies.smallerReceiver(Misfit.ENVELOPE).ifPresent(found::add);
    remedies.smallerElements(Misfit.ENVELOPE, outermost, elements).ifPresent(found::add);
    Quantity envelope = system.getEnvelopeRadius();
    String misfit =
        "the outer radius of "
            + length(layout.outerRadius(), 6, envelope, layout)
            + " exceeds the envelope of "
            + envelope.display()
            + " by "
            + length(layout.outerRadius() - layout.envelopeRadius(), 2, envelope, layout);
    findings.misfit(system, ANTENNA_SYSTEM__ENVELOPE_RADIUS, misfit, found);
  }

  /** In the unit of a length that the user gave. Digits before the point are never dropped. */
  private static String length(double wavelengths, int digits, Quantity like, Antenna layout) {
    double number = wavelengths / like.unit().wavelengths(layout.frequencyHz());
    int kept = Math.max(digits, (int) Math.log10(number) + 1);
    return Quantity.of(Rounding.significant(number, kept), like.unit()).display();
  }
}

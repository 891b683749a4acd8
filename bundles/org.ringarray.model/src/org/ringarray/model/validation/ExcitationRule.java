package org.ringarray.model.validation;

import static org.ringarray.model.antenna.AntennaPackage.Literals.ELEMENT__AMPLITUDE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.ELEMENT__INDEX;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RING__AMPLITUDE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RING__COUNT;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RING__PHASE;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.ringarray.engine.NoRadiationException;
import org.ringarray.model.antenna.Element;
import org.ringarray.model.antenna.Ring;
import org.ringarray.model.change.Edit;
import org.ringarray.model.change.QuickFix;
import org.ringarray.model.field.Values;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.model.resolve.Resolution;

/** Each element entry names a distinct element of its ring, and something radiates. */
final class ExcitationRule implements Rule {
  @Override
  public void check(Resolution design, Findings findings) {
    List<Ring> rings = design.system().getRings();
    for (int i = 0; i < rings.size(); i++) {
      double count =
          design.layout().isPresent()
              ? design.layout().get().rings().get(i).count()
              : Values.find(rings.get(i), RING__COUNT).orElse(Double.POSITIVE_INFINITY);
      checkIndices(rings.get(i), count, findings);
    }
    if (design.cancels()) {
      int lastFed =
          design.antenna().orElseThrow().elements().stream()
              .filter(element -> element.amplitude() != 0)
              .mapToInt(element -> element.ring())
              .max()
              .orElseThrow();
      findings.error(rings.get(lastFed), RING__PHASE, NoRadiationException.REASON);
    }
    if (design.antenna().isPresent() && !design.antenna().get().radiates()) {
      Ring first = rings.get(0);
      List<Edit> edits = new ArrayList<>(List.of(Edit.unset(first, RING__AMPLITUDE)));
      first.getElements().stream()
          .filter(element -> Values.number(element, ELEMENT__AMPLITUDE) == 0)
          .limit(1)
          .forEach(element -> edits.add(Edit.unset(element, ELEMENT__AMPLITUDE)));
      boolean ringIsOff = Values.number(first, RING__AMPLITUDE) == 0;
      findings.error(
          first,
          RING__AMPLITUDE,
          "nothing radiates: all "
              + design.antenna().get().elementCount()
              + " elements have the amplitude 0; give at least one an amplitude",
          new QuickFix(ringIsOff ? "Feed ring 1" : "Feed one element", edits));
    }
  }

  private static void checkIndices(Ring ring, double count, Findings findings) {
    Set<Double> seen = new HashSet<>();
    for (Element element : ring.getElements()) {
      OptionalDouble given = Values.find(element, ELEMENT__INDEX);
      if (given.isEmpty() || findings.isFull()) {
        continue;
      }
      // Adding 0 turns −0 into 0.
      double index = given.getAsDouble() + 0;
      String message = null;
      if (index < 0 || index >= count) {
        String range =
            Double.isFinite(count)
                ? "0 to " + Quantity.of(count - 1) + " for " + Quantity.of(count) + " elements"
                : "0 or more";
        message = " is out of range; use " + range;
      } else if (!seen.add(index)) {
        message = " is given twice; merge the two entries, or remove one";
      }
      if (message != null) {
        QuickFix fix = new QuickFix("Remove this entry", Edit.remove(element));
        findings.error(element, ELEMENT__INDEX, "index " + Quantity.of(index) + message, fix);
      }
    }
  }
}

package org.ringarray.model.validation;

import static org.ringarray.model.antenna.AntennaPackage.Literals.CENTRE__ELEMENT_RADIUS;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RECEIVER__BLOCKAGE_RADIUS;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RECEIVER__RADIUS;

import java.util.ArrayList;
import java.util.List;
import org.ringarray.engine.geometry.Packing;
import org.ringarray.model.antenna.Centre;
import org.ringarray.model.antenna.Receiver;
import org.ringarray.model.change.Edit;
import org.ringarray.model.field.Values;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.model.resolve.Limits;
import org.ringarray.model.resolve.Resolution;

/** The centre horn fits the shadow of a receiver that is not metal. */
final class ShadowRule implements Rule {
  @Override
  public void check(Resolution design, Findings findings) {
    Centre centre = design.system().getCentre();
    Receiver dish = design.system().getReceiver();
    if (centre == null
        || dish == null
        || Values.isMetal(dish)
        || StrayRule.isMisspelt(dish, "blockageRadius")) {
      return;
    }
    double hz = design.frequencyHz();
    double horn = Values.find(centre, CENTRE__ELEMENT_RADIUS, hz).orElse(Double.NaN);
    double shadow = Values.find(dish, RECEIVER__BLOCKAGE_RADIUS, hz).orElse(Double.NaN);
    if (Double.isNaN(horn + shadow) || Packing.fits(horn, shadow)) {
      return;
    }
    Quantity radius = centre.getElementRadius();
    Quantity blockage = dish.getBlockageRadius();
    List<Remedy> remedies = new ArrayList<>();
    if (horn < Values.find(dish, RECEIVER__RADIUS, hz).orElse(0)) {
      String advice = "increase the receiver's blockageRadius to " + radius.display();
      remedies.add(new Remedy(advice, Edit.set(dish, RECEIVER__BLOCKAGE_RADIUS, radius)));
    }
    if (shadow >= Limits.SMALLEST_RADIUS) {
      String advice = "reduce the horn's radius to " + blockage.display();
      remedies.add(new Remedy(advice, Edit.set(centre, CENTRE__ELEMENT_RADIUS, blockage)));
    } else {
      remedies.add(new Remedy("remove the centre horn", Edit.remove(centre)));
    }
    String size = shadow == 0 ? "and there is none" : "whose radius is " + blockage.display();
    findings.misfit(
        centre,
        CENTRE__ELEMENT_RADIUS,
        "a horn of radius " + radius.display() + " must fit the receiver's shadow, " + size,
        remedies);
  }
}

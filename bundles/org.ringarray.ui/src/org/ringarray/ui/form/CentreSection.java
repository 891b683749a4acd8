package org.ringarray.ui.form;

import static org.ringarray.model.antenna.AntennaPackage.Literals.ANTENNA_SYSTEM__CENTRE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.ANTENNA_SYSTEM__FREQUENCY;
import static org.ringarray.model.antenna.AntennaPackage.Literals.CENTRE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.CENTRE__AMPLITUDE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.CENTRE__ELEMENT_RADIUS;
import static org.ringarray.model.antenna.AntennaPackage.Literals.CENTRE__PHASE;

import java.math.RoundingMode;
import java.util.List;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.ringarray.model.antenna.AntennaFactory;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.antenna.Centre;
import org.ringarray.model.antenna.Receiver;
import org.ringarray.model.change.AntennaEdits;
import org.ringarray.model.design.Design;
import org.ringarray.model.field.ValueWriter;
import org.ringarray.model.field.Values;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.model.quantity.Rounding;
import org.ringarray.model.resolve.MetalShapes;
import org.ringarray.report.content.CentreHornContent;
import org.ringarray.ui.Actions;
import org.ringarray.ui.Icon;

/** The optional horn in the receiver's shadow, with what it costs. */
final class CentreSection implements BoundControl {
  /** It comes and goes by the section's tools, not with its values. */
  static final EditedObject HORN =
      new EditedObject(EditedObject.child(ANTENNA_SYSTEM__CENTRE).path(), null);

  private static final double USUAL_SHARE_OF_DISH = 0.2;
  private static final String ABSENT =
      "None. A transmit horn in the dish's shadow can lower the sidelobes.";

  private final IAction add;
  private final IAction remove;

  private final Composite rows;
  private final Label note;

  CentreSection(FormKit forms, Composite parent, Runnable refresh) {
    add =
        Actions.of(
            "Add a centre horn, and a shadow for it if there is none",
            Icon.ADD,
            () -> forms.session().edit("Add Centre Horn", CentreSection::addTo));
    remove =
        Actions.of(
            "Remove the centre horn",
            Icon.REMOVE,
            () -> forms.session().edit("Remove Centre Horn", system -> system.setCentre(null)));
    Composite body = forms.section(parent, "Centre horn", add, remove);
    rows = forms.group(body);
    forms.field(rows, HORN, CENTRE__ELEMENT_RADIUS);
    IlluminationRows horn = new IlluminationRows(forms, rows, HORN, refresh);
    horn.addHorn();
    forms.field(rows, HORN, CENTRE__AMPLITUDE);
    forms.field(rows, HORN, CENTRE__PHASE);
    horn.addDetails(CENTRE);
    note = forms.note(body, ABSENT);
  }

  @Override
  public void refresh(AntennaSystem system, Design design) {
    boolean present = system.getCentre() != null;
    add.setEnabled(!present && system.getReceiver() != null);
    remove.setEnabled(present);
    FormKit.show(present, List.of(rows));
    int length = note.getText().length();
    String price =
        design.antenna().flatMap(CentreHornContent::price).orElse(CentreHornContent.BURDEN);
    FormKit.setText(note, present ? price : ABSENT);
    if (note.getText().length() != length) {
      FormKit.reflow(note);
    }
  }

  private static void addTo(AntennaSystem system) {
    Receiver dish = system.getReceiver();
    Quantity radius = dish.getRadius();
    if (!Values.isMetal(dish)
        && dish.getBlockageRadius().number() == 0
        && radius != null
        && radius.number() > 0) {
      dish.setBlockageRadius(
          radius.withNumber(Rounding.significant(USUAL_SHARE_OF_DISH * radius.number(), 2)));
    }
    Centre centre = AntennaFactory.eINSTANCE.createCentre();
    centre.setElementRadius(Values.isMetal(dish) ? shadowOf(system) : dish.getBlockageRadius());
    centre.setTaper(Quantity.of(0));
    system.setCentre(centre);
  }

  /** Of a metal dish; null if that has an error. */
  private static Quantity shadowOf(AntennaSystem system) {
    double hz = Values.find(system, ANTENNA_SYSTEM__FREQUENCY).orElse(Double.NaN);
    return new MetalShapes(hz)
        .of(system.getReceiver())
        .solvable()
        .map(
            it ->
                new ValueWriter(hz, AntennaEdits.lengthUnitOf(system))
                    .drawn(it.metal().shadowRadius(), RoundingMode.FLOOR))
        .orElse(null);
  }
}

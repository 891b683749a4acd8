package org.ringarray.ui.form;

import static org.ringarray.model.antenna.AntennaPackage.Literals.ANTENNA_SYSTEM;
import static org.ringarray.model.antenna.AntennaPackage.Literals.ANTENNA_SYSTEM__RECEIVER;
import static org.ringarray.model.antenna.AntennaPackage.Literals.ANTENNA_SYSTEM__STEERING;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RECEIVER__RADIUS;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RING__AMPLITUDE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RING__COUNT;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RING__ELEMENT_RADIUS;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RING__PHASE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RING__RADIUS;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RING__ROTATION;
import static org.ringarray.model.antenna.AntennaPackage.Literals.STEERING;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.editor.FormEditor;
import org.ringarray.base.UserException;
import org.ringarray.model.antenna.AntennaPackage;
import org.ringarray.model.antenna.Radiator;
import org.ringarray.model.change.MakeMetal;
import org.ringarray.model.change.Place;
import org.ringarray.model.field.Field;
import org.ringarray.ui.session.DesignSession;

/** The geometry and its excitation: system, receiver, rings, centre horn and steering. */
public final class AntennaPage extends DesignFormPage {
  private static final EditedObject RECEIVER = EditedObject.child(ANTENNA_SYSTEM__RECEIVER);
  private static final EditedObject BEAM = EditedObject.child(ANTENNA_SYSTEM__STEERING);

  private MetalChange allMetal;

  public AntennaPage(FormEditor editor, DesignSession session) {
    super(editor, session, "Design");
  }

  @Override
  void build(FormKit forms, Composite parent) {
    Composite left = column();
    Composite system = forms.section(left, "System");
    Field.allOf(ANTENNA_SYSTEM)
        .forEach(it -> forms.field(system, EditedObject.SYSTEM, it.attribute()));

    allMetal = forms.add(new MetalChange(forms, system, this::refresh));
    Composite receiver = forms.section(left, "Receiver");
    forms.field(receiver, RECEIVER, RECEIVER__RADIUS);
    IlluminationRows dish = new IlluminationRows(forms, receiver, RECEIVER, this::refresh);
    dish.addDishAndFeed();
    dish.addDetails(AntennaPackage.Literals.RECEIVER);

    Composite right = column();
    RingList list = forms.add(new RingList(forms, right));
    EditedObject ring = EditedObject.ring(list::selected);
    forms.field(list.body(), ring, RING__COUNT);
    forms.field(list.body(), ring, RING__ELEMENT_RADIUS);
    forms.field(list.body(), ring, RING__RADIUS);
    IlluminationRows horns = new IlluminationRows(forms, list.body(), ring, this::refresh);
    horns.addHorn();
    forms.field(list.body(), ring, RING__ROTATION);
    forms.field(list.body(), ring, RING__AMPLITUDE);
    forms.field(list.body(), ring, RING__PHASE);
    horns.addDetails(AntennaPackage.Literals.RING);
    forms.add(new CentreSection(forms, right, this::refresh));

    Composite steering = forms.section(right, "Steering");
    Field.allOf(STEERING).forEach(it -> forms.field(steering, BEAM, it.attribute()));
  }

  @Override
  public boolean edits(Place place) {
    String path = place.path().replaceFirst("/@(horn|dish)$", "");
    return path.isEmpty()
        || path.equals(RECEIVER.path().get())
        || path.equals(CentreSection.HORN.path().get())
        || path.equals(BEAM.path().get())
        || place.ringIndex().isPresent() && !path.contains("/");
  }

  @Override
  public boolean reveal(Place place) {
    place.ringIndex().ifPresent(ring -> RingChoice.choose(session(), ring));
    return super.reveal(place);
  }

  /** Makes every ideal aperture metal, and shows what that costs. */
  public void makeAllMetal() {
    allMetal.run(
        IlluminationRows.MAKE_METAL,
        system -> {
          if (system.eContents().stream()
              .noneMatch(it -> it instanceof Radiator radiator && MakeMetal.isIdeal(radiator))) {
            throw new UserException(
                "No aperture is ideal. To replace a pattern file, choose Metal as its illumination.");
          }
          MakeMetal.all(system);
        });
  }
}

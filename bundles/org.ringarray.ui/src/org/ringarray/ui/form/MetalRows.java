package org.ringarray.ui.form;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.antenna.DishKind;
import org.ringarray.model.antenna.HornKind;
import org.ringarray.model.antenna.MetalHorn;
import org.ringarray.model.antenna.Receiver;
import org.ringarray.model.change.MakeMetal;
import org.ringarray.model.change.Place;
import org.ringarray.model.design.Design;
import org.ringarray.model.field.Field;

/** The dimensions of a radiator's horn or dish. They are built when a design first has them. */
final class MetalRows implements BoundControl {
  private final FormKit forms;
  private final Composite rows;
  private final EditedObject edited;
  private final EClass type;
  private final String title;
  private final Field kind;
  private final MetalChange changes;
  private Combo choice;

  MetalRows(
      FormKit forms,
      Composite parent,
      EditedObject radiator,
      EReference part,
      String title,
      MetalChange changes) {
    this.forms = forms;
    this.title = title;
    this.changes = changes;
    edited = new EditedObject(() -> radiator.path().get() + "/@" + part.getName(), null);
    type = part.getEReferenceType();
    kind = Field.named(type, "kind").orElseThrow();
    rows = forms.group(parent);
  }

  private void build() {
    forms.label(rows, title, kind.help());
    choice = FormKit.choice(rows, kind.choices(), this::choose);
    forms.hint(rows);
    Field.allOf(type).stream()
        .filter(field -> field != kind)
        .forEach(field -> forms.field(rows, edited, field.attribute()));
    forms.alignLabels();
  }

  @Override
  public void refresh(AntennaSystem system, Design design) {
    EObject part = edited.in(system).orElse(null);
    if (part != null) {
      if (choice == null) {
        build();
      }
      if (kind.unknownChoice(part).isPresent()) {
        choice.deselectAll();
      } else {
        choice.select(kind.choices().indexOf(part.eGet(kind.attribute()).toString()));
      }
    }
    FormKit.show(part != null, List.of(rows));
  }

  @Override
  public boolean reveal(Place place) {
    boolean mine =
        choice != null && List.of(edited.place(kind.name()), edited.place("")).contains(place);
    if (mine) {
      FormKit.focus(choice);
    }
    return mine;
  }

  private void choose(int index) {
    String word = kind.choices().get(index);
    // Choosing the same dish again must not put usual dimensions in the place of the user's.
    if (forms
        .session()
        .model()
        .flatMap(edited::in)
        .filter(it -> !kind.text(it).equals(word))
        .isPresent()) {
      changes.run(title, system -> edited.change(system, part -> choose(part, word)));
    }
  }

  static void choose(EObject part, String kind) {
    if (part instanceof MetalHorn horn) {
      MakeMetal.chooseHorn(horn, HornKind.get(kind));
    } else {
      MakeMetal.chooseDish((Receiver) part.eContainer(), DishKind.get(kind));
    }
  }
}

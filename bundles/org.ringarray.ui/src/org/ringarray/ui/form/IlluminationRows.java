package org.ringarray.ui.form;

import static org.ringarray.model.antenna.AntennaPackage.Literals.HORN__FLARE_LENGTH;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADIATOR__ILLUMINATION;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADIATOR__PATTERN_FILE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADIATOR__PATTERN_SET;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADIATOR__PROFILE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADIATOR__TAPER;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RECEIVER__BLOCKAGE_RADIUS;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.ringarray.engine.aperture.Pedestal;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.antenna.IlluminationKind;
import org.ringarray.model.antenna.Radiator;
import org.ringarray.model.antenna.Receiver;
import org.ringarray.model.change.Place;
import org.ringarray.model.design.Design;
import org.ringarray.model.field.Field;
import org.ringarray.model.field.ProfileText;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.model.resolve.Illuminations;

/** How a dish or a horn is lit: the choice of a kind, and the fields that go with each. */
final class IlluminationRows implements BoundControl {
  /** The last choice, after the formulas. */
  private static final int FILE = IlluminationKind.VALUES.size();

  private static final String UNIFORM_PROFILE = "1 1";

  private final FormKit forms;
  private final Composite parent;
  private final EditedObject edited;
  private final Runnable refresh;
  private final Combo choice;
  private final Hyperlink browse;
  private boolean detailed;

  IlluminationRows(FormKit forms, Composite parent, EditedObject edited, Runnable refresh) {
    this.forms = forms;
    this.parent = parent;
    this.edited = edited;
    this.refresh = refresh;
    forms.label(
        parent,
        "Illumination",
        "Parabolic on a pedestal, a corrugated or a smooth conical horn, a shaped profile, or an imported pattern.");
    choice = new Combo(parent, SWT.READ_ONLY);
    for (IlluminationKind kind : IlluminationKind.VALUES) {
      String word = kind.getLiteral();
      choice.add(Character.toUpperCase(word.charAt(0)) + word.substring(1));
    }
    choice.add("Pattern file");
    GridDataFactory.fillDefaults().applyTo(choice);
    choice.addListener(SWT.Selection, event -> choose(choice.getSelectionIndex()));
    // Scrolling the page across the box must not change the design.
    choice.addListener(SWT.MouseWheel, event -> event.doit = false);
    browse = forms.link(parent, "Browse…", () -> choose(FILE));
    forms.add(this);
    forms.field(parent, edited, RADIATOR__TAPER);
    forms.field(parent, edited, RADIATOR__PROFILE).pastesCells(ProfileText::ofCells);
    forms.field(parent, edited, RADIATOR__PATTERN_FILE).onlyIf(it -> false);
    forms.field(parent, edited, RADIATOR__PATTERN_SET);
  }

  void addFlare() {
    forms.add(new FlareHint(edited, forms.field(parent, edited, HORN__FLARE_LENGTH).takeHint()));
  }

  /** Adds, behind a link, every field of the type that has no row yet. */
  void addDetails(EClass type) {
    List<FieldRow> details = new ArrayList<>();
    List<Field> fields = new ArrayList<>(Field.allOf(type));
    // What shapes the field comes before the losses, which any illumination has.
    fields.sort(Comparator.comparing(field -> field.usedWith().isEmpty()));
    for (Field field : fields) {
      if (field.attribute() != RADIATOR__ILLUMINATION && !forms.hasRow(edited, field)) {
        details.add(forms.field(parent, edited, field.attribute()).foldedIf(() -> isFolded(field)));
      }
    }
    Hyperlink toggle = forms.link(parent, "", this::toggleDetails);
    GridDataFactory.swtDefaults().span(3, 1).applyTo(toggle);

    forms.add(
        (system, design) -> {
          long set = details.stream().filter(row -> row.isSet() && row.isFolded()).count();
          String more = "Exponent and losses" + (set == 0 ? "" : " (" + set + " set)") + "…";
          String text = detailed ? "Fewer fields" : more;
          if (!text.equals(toggle.getText())) {
            toggle.setText(text);
            parent.layout();
          }
        });
  }

  private void toggleDetails() {
    detailed = !detailed;
    refresh.run();
  }

  /** The shadow stays in sight while a centre horn must fit it. */
  private boolean isFolded(Field field) {
    boolean centre = forms.session().model().map(AntennaSystem::getCentre).isPresent();
    return !detailed && !(centre && field.attribute() == RECEIVER__BLOCKAGE_RADIUS);
  }

  @Override
  public void refresh(AntennaSystem system, Design design) {
    int kind = edited.in(system).map(it -> choiceOf((Radiator) it)).orElse(0);
    choice.setEnabled(edited.isEditable(system));
    if (kind < 0) {
      choice.deselectAll();
    } else {
      choice.select(kind);
    }
    browse.setVisible(kind == FILE);
  }

  @Override
  public boolean reveal(Place place) {
    boolean mine = place.equals(edited.place(RADIATOR__ILLUMINATION.getName()));
    if (mine) {
      FormKit.focus(choice);
    }
    return mine;
  }

  /** A misspelt word in the file shows as no choice, which is -1. */
  private static int choiceOf(Radiator radiator) {
    if (radiator.getPatternFile() != null) {
      return FILE;
    }
    boolean misspelt = Field.of(RADIATOR__ILLUMINATION).unknownChoice(radiator).isPresent();
    return misspelt ? -1 : radiator.getIllumination().ordinal();
  }

  private void choose(int kind) {
    // Under GTK a click on the box leaves the focus where it was.
    choice.setFocus();
    String file =
        kind == FILE
            ? forms
                .askForFile(
                    parent,
                    "Pattern File",
                    "TICRA, HFSS, CST and CSV patterns",
                    "*.cut;*.grd;*.ffd;*.ffs;*.ffe;*.txt;*.csv")
                .orElse(null)
            : null;
    if (kind != FILE || file != null) {
      forms
          .session()
          .edit(
              "Illumination",
              system -> edited.change(system, it -> illuminate((Radiator) it, kind, file)));
    }
    refresh.run();
  }

  static void illuminate(Radiator radiator, int kind, String file) {
    radiator.setPatternFile(file);
    radiator.setPatternSet(null);
    Illuminations.choose(radiator, IlluminationKind.VALUES.get(kind == FILE ? 0 : kind));
    if (Field.of(RADIATOR__TAPER).isUsedBy(radiator) && radiator.getTaper() == null) {
      double usual = radiator instanceof Receiver ? Pedestal.PAPERS_DISH.taper() : 0;
      radiator.setTaper(Quantity.of(usual));
    }
    if (Field.of(RADIATOR__PROFILE).isUsedBy(radiator) && radiator.getProfile() == null) {
      radiator.setProfile(UNIFORM_PROFILE);
    }
  }
}

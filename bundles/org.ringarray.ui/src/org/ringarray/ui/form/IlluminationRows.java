package org.ringarray.ui.form;

import static org.ringarray.model.antenna.AntennaPackage.Literals.HORN__FLARE_LENGTH;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADIATOR__HORN;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADIATOR__ILLUMINATION;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADIATOR__METAL_FILE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADIATOR__PATTERN_FILE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADIATOR__PATTERN_SET;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADIATOR__PROFILE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADIATOR__TAPER;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RECEIVER__BLOCKAGE_RADIUS;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RECEIVER__DISH;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.ringarray.engine.aperture.Pedestal;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.antenna.IlluminationKind;
import org.ringarray.model.antenna.Radiator;
import org.ringarray.model.antenna.Receiver;
import org.ringarray.model.change.MakeMetal;
import org.ringarray.model.change.Place;
import org.ringarray.model.design.Design;
import org.ringarray.model.field.Field;
import org.ringarray.model.field.ProfileText;
import org.ringarray.model.field.Values;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.model.resolve.ApertureKind;
import org.ringarray.model.resolve.Illuminations;

/** How a dish or a horn is lit: the choice of a kind, and the fields that go with each. */
final class IlluminationRows implements BoundControl {
  static final String MAKE_METAL = "Make It Metal";

  /** The choices after the formulas. */
  private static final int FILE = IlluminationKind.VALUES.size();

  private static final int METAL = FILE + 1;
  private static final int TABLE = FILE + 2;
  private static final String UNIFORM_PROFILE = "1 1";

  private final FormKit forms;
  private final Composite parent;
  private final EditedObject edited;
  private final Runnable refresh;
  private final Combo choice;
  private final Hyperlink action;
  private final MetalChange changes;
  private boolean detailed;

  IlluminationRows(FormKit forms, Composite parent, EditedObject edited, Runnable refresh) {
    this.forms = forms;
    this.parent = parent;
    this.edited = edited;
    this.refresh = refresh;
    forms.label(
        parent,
        "Illumination",
        "Parabolic on a pedestal, a corrugated or a smooth conical horn, a shaped profile, an imported pattern, or metal that is solved.");
    List<String> words = new ArrayList<>(Field.of(RADIATOR__ILLUMINATION).choices());
    words.addAll(List.of("patternFile", "metal", "metalTable"));
    choice = FormKit.choice(parent, words, this::choose);
    action = forms.link(parent, "", this::act);
    changes = forms.add(new MetalChange(forms, parent, refresh));
    forms.add(this);
    forms.field(parent, edited, RADIATOR__TAPER);
    forms.field(parent, edited, RADIATOR__PROFILE).pastesCells(ProfileText::ofCells);
    forms.field(parent, edited, RADIATOR__PATTERN_FILE).onlyIf(it -> false);
    forms.field(parent, edited, RADIATOR__PATTERN_SET);
    forms.field(parent, edited, RADIATOR__METAL_FILE).onlyIf(it -> false);
  }

  /** Its flare while it is ideal, and else its dimensions. */
  void addHorn() {
    forms.add(new FlareHint(edited, forms.field(parent, edited, HORN__FLARE_LENGTH).takeHint()));
    forms.add(new MetalRows(forms, parent, edited, RADIATOR__HORN, "Horn", changes));
  }

  void addDishAndFeed() {
    Label wish =
        forms.note(parent, "A taper or profile is now only the wish, and changes no figure.");
    forms.add(
        (system, design) -> {
          Radiator dish = system.getReceiver();
          FormKit.show(
              dish != null
                  && Values.isMetal(dish)
                  && (dish.getTaper() != null || dish.getProfile() != null),
              List.of(wish));
        });
    forms.add(new MetalRows(forms, parent, edited, RECEIVER__DISH, "Dish", changes));
    forms.add(new MetalRows(forms, parent, edited, RADIATOR__HORN, "Feed", changes));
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
          boolean ideal = choice.getSelectionIndex() < FILE;
          String more =
              (ideal ? "Exponent and losses" : "Losses")
                  + (set == 0 ? "" : " (" + set + " set)")
                  + "…";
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
    String text = kind < FILE ? "Make it metal" : kind == METAL ? "Make it ideal" : "Browse…";
    if (!text.equals(action.getText())) {
      action.setText(text);
      parent.layout();
    }
    action.setEnabled(edited.in(system).isPresent());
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
    if (Values.isMetal(radiator)) {
      return radiator.getMetalFile() == null ? METAL : TABLE;
    }
    boolean misspelt = Field.of(RADIATOR__ILLUMINATION).unknownChoice(radiator).isPresent();
    return misspelt ? -1 : radiator.getIllumination().ordinal();
  }

  private void act() {
    int kind = choice.getSelectionIndex();
    if (kind == METAL) {
      change("Make It Ideal", MakeMetal::idealAgain);
    } else {
      choose(kind < FILE ? METAL : kind);
    }
  }

  private void choose(int kind) {
    if (kind == METAL) {
      change(
          MAKE_METAL,
          it -> {
            if (choiceOf(it) != METAL) {
              MakeMetal.one(it);
            }
          });
    } else if (kind == TABLE) {
      forms
          .askForFile(parent, "Metal Table", "Tables", "*.csv;*.txt")
          .ifPresent(file -> change("Metal Table", it -> useTable(it, file)));
    } else if (kind == FILE) {
      forms
          .askForFile(
              parent,
              "Pattern File",
              "TICRA, HFSS, CST and CSV patterns",
              "*.cut;*.grd;*.ffd;*.ffs;*.ffe;*.txt;*.csv")
          .ifPresent(file -> light(kind, file));
    } else {
      light(kind, null);
    }
    refresh.run();
  }

  private void light(int kind, String file) {
    boolean metal =
        forms
            .session()
            .model()
            .flatMap(edited::in)
            .filter(it -> Values.isMetal((Radiator) it))
            .isPresent();
    if (metal) {
      change(
          "Illumination",
          it -> {
            MakeMetal.idealAgain(it);
            illuminate(it, kind, file);
          });
    } else {
      forms
          .session()
          .edit(
              "Illumination",
              system -> edited.change(system, it -> illuminate((Radiator) it, kind, file)));
    }
  }

  private void change(String label, Consumer<Radiator> change) {
    changes.run(label, system -> edited.change(system, it -> change.accept((Radiator) it)));
  }

  private static void useTable(Radiator radiator, String file) {
    radiator.setPatternFile(null);
    ApertureKind.dropDimensions(radiator);
    radiator.setMetalFile(file);
    Illuminations.dropUnused(radiator);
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

package org.ringarray.ui.form;

import static org.ringarray.model.antenna.AntennaPackage.Literals.RADIATOR__EFFICIENCY;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADIATOR__EXPONENT;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADIATOR__ILLUMINATION;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADIATOR__PATTERN_FILE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADIATOR__PATTERN_SET;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADIATOR__SURFACE_ERROR;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADIATOR__TAPER;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.antenna.Radiator;
import org.ringarray.model.antenna.Receiver;
import org.ringarray.model.change.Place;
import org.ringarray.model.design.Design;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.studies.Constraints;
import org.ringarray.ui.storage.PatternPaths;

/** How a dish or a horn is lit: the choice of a kind, and the fields that go with each. */
final class IlluminationRows implements BoundControl {
  private enum Kind {
    PEDESTAL("Pedestal"),
    CORRUGATED("Corrugated"),
    FILE("Pattern file"),
    /** A misspelt word in the file, which shows as no choice. */
    UNKNOWN(null);

    private final String label;

    Kind(String label) {
      this.label = label;
    }
  }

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
        "Parabolic on a pedestal, the HE11 mode of a corrugated horn, or an imported pattern.");
    choice = new Combo(parent, SWT.READ_ONLY);
    choice.setItems(Kind.PEDESTAL.label, Kind.CORRUGATED.label, Kind.FILE.label);
    GridDataFactory.fillDefaults().applyTo(choice);
    choice.addListener(SWT.Selection, event -> choose(Kind.values()[choice.getSelectionIndex()]));
    // Scrolling the page across the box must not change the design.
    choice.addListener(SWT.MouseWheel, event -> event.doit = false);
    browse = forms.toolkit().createHyperlink(parent, "Browse…", SWT.NONE);
    browse.addHyperlinkListener(IHyperlinkListener.linkActivatedAdapter(e -> choose(Kind.FILE)));
    forms.add(this);
    forms.field(parent, edited, RADIATOR__TAPER).onlyIf(it -> kindOf(it) == Kind.PEDESTAL);
    forms.field(parent, edited, RADIATOR__PATTERN_FILE).onlyIf(it -> false);
    forms.field(parent, edited, RADIATOR__PATTERN_SET).onlyIf(it -> kindOf(it) == Kind.FILE);
  }

  /** Adds the fields that most designs leave alone, behind a link. */
  void addDetails(EAttribute... ofIdealAperture) {
    List<FieldRow> details = new ArrayList<>();
    details.add(detail(RADIATOR__EXPONENT).onlyIf(it -> kindOf(it) == Kind.PEDESTAL));
    for (EAttribute attribute : ofIdealAperture) {
      details.add(detail(attribute).onlyIf(it -> kindOf(it) != Kind.FILE));
    }
    details.add(detail(RADIATOR__SURFACE_ERROR));
    details.add(detail(RADIATOR__EFFICIENCY));
    Hyperlink toggle = forms.toolkit().createHyperlink(parent, "", SWT.NONE);
    GridDataFactory.swtDefaults().span(3, 1).applyTo(toggle);
    toggle.addHyperlinkListener(
        IHyperlinkListener.linkActivatedAdapter(
            event -> {
              detailed = !detailed;
              refresh.run();
            }));
    forms.add(
        (system, design) -> {
          long set = details.stream().filter(FieldRow::isSet).count();
          String more = "Exponent and losses" + (set == 0 ? "" : " (" + set + " set)") + "…";
          String text = detailed ? "Fewer fields" : more;
          if (!text.equals(toggle.getText())) {
            toggle.setText(text);
            parent.layout();
          }
        });
  }

  private FieldRow detail(EAttribute attribute) {
    return forms.field(parent, edited, attribute).foldedIf(() -> !detailed);
  }

  @Override
  public void refresh(AntennaSystem system, Design design) {
    Kind kind = kindOf(edited.in(system).orElse(null));
    choice.setEnabled(edited.isEditable(system));
    if (kind == Kind.UNKNOWN) {
      choice.deselectAll();
    } else {
      choice.select(kind.ordinal());
    }
    browse.setVisible(kind == Kind.FILE);
  }

  @Override
  public boolean reveal(Place place) {
    boolean mine = place.equals(edited.place(RADIATOR__ILLUMINATION.getName()));
    if (mine) {
      FormKit.focus(choice);
    }
    return mine;
  }

  private static Kind kindOf(EObject object) {
    if (!(object instanceof Radiator radiator)) {
      return Kind.PEDESTAL;
    }
    if (radiator.getPatternFile() != null) {
      return Kind.FILE;
    }
    String word = Objects.requireNonNullElse(radiator.getIllumination(), Kind.PEDESTAL.name());
    return Stream.of(Kind.PEDESTAL, Kind.CORRUGATED)
        .filter(kind -> kind.name().equalsIgnoreCase(word.strip()))
        .findAny()
        .orElse(Kind.UNKNOWN);
  }

  private void choose(Kind kind) {
    String file = kind == Kind.FILE ? askForFile() : null;
    if (kind != Kind.FILE || file != null) {
      forms
          .session()
          .edit(
              "Illumination",
              system -> edited.change(system, it -> illuminate((Radiator) it, kind, file)));
    }
    refresh.run();
  }

  /** Drops what the new kind does not use, so that the change leaves no warnings behind. */
  private static void illuminate(Radiator radiator, Kind kind, String file) {
    radiator.setIllumination(kind == Kind.CORRUGATED ? "corrugated" : null);
    radiator.setPatternFile(file);
    radiator.setPatternSet(null);
    if (kind != Kind.PEDESTAL) {
      radiator.setTaper(null);
      radiator.setExponent(null);
    } else if (radiator.getTaper() == null) {
      double usual = radiator instanceof Receiver ? Constraints.USUAL_RECEIVER_TAPER : 0;
      radiator.setTaper(Quantity.of(usual));
    }
    if (kind == Kind.FILE && radiator instanceof Receiver dish) {
      dish.setBlockageRadius(null);
    }
  }

  private String askForFile() {
    Optional<Path> folder = forms.session().file().map(Path::getParent);
    FileDialog dialog = new FileDialog(parent.getShell(), SWT.OPEN);
    dialog.setText("Pattern File");
    dialog.setFilterNames("TICRA, HFSS, CST and CSV patterns", "All files");
    dialog.setFilterExtensions("*.cut;*.grd;*.ffd;*.ffs;*.ffe;*.txt;*.csv", "*");
    folder.ifPresent(start -> dialog.setFilterPath(start.toString()));
    String chosen = dialog.open();
    if (chosen == null) {
      return null;
    }
    return folder.map(start -> PatternPaths.from(start, Path.of(chosen))).orElse(chosen);
  }
}

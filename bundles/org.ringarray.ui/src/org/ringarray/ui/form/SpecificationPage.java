package org.ringarray.ui.form;

import static org.ringarray.model.antenna.AntennaPackage.Literals.ANTENNA_SYSTEM__RADAR;
import static org.ringarray.model.antenna.AntennaPackage.Literals.ANTENNA_SYSTEM__REQUIREMENTS;
import static org.ringarray.model.antenna.AntennaPackage.Literals.ANTENNA_SYSTEM__TOLERANCES;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.fieldassist.ControlDecoration;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.editor.FormEditor;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.ringarray.engine.figure.Figure;
import org.ringarray.engine.figure.Verdict;
import org.ringarray.model.antenna.AntennaFactory;
import org.ringarray.model.antenna.AntennaPackage;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.antenna.Radar;
import org.ringarray.model.change.Place;
import org.ringarray.model.design.StoredTolerances;
import org.ringarray.model.field.AirFields;
import org.ringarray.model.field.Field;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.operations.CheckRequest;
import org.ringarray.report.content.Verdicts;
import org.ringarray.ui.Actions;
import org.ringarray.ui.Icon;
import org.ringarray.ui.session.DesignSession;
import org.ringarray.ui.session.RequirementCheck;

/** What the design must achieve, the radar around it, and the errors of the built antenna. */
public final class SpecificationPage extends DesignFormPage {
  private static final int VERDICT_ICON_WIDTH = 14;

  private final RequirementCheck check;

  public SpecificationPage(FormEditor editor, DesignSession session, RequirementCheck check) {
    super(editor, session, "Specification");
    this.check = check;
  }

  @Override
  void build(FormKit forms, Composite parent) {
    Composite left = column();
    Composite requirements = forms.section(left, "Requirements");
    for (Field field : Field.allOf(AntennaPackage.Literals.REQUIREMENTS)) {
      FieldRow row =
          forms.field(
              requirements, EditedObject.child(ANTENNA_SYSTEM__REQUIREMENTS), field.attribute());
      Figure.withRequirement().stream()
          .filter(figure -> figure.requirement().equals(field.name()))
          .forEach(figure -> showVerdict(forms, row.takeHint(), figure));
    }
    check.addListener(this::refresh);
    optional(forms, left, "Tolerances", ANTENNA_SYSTEM__TOLERANCES, SpecificationPage::addErrors);
    Composite radar =
        optional(forms, column(), "Radar", ANTENNA_SYSTEM__RADAR, SpecificationPage::addRadar);
    Hyperlink browse =
        forms.link(radar, "Choose a coupling file…", () -> chooseCoupling(forms, radar));
    GridDataFactory.swtDefaults().span(3, 1).applyTo(browse);

    forms.add((system, design) -> browse.setVisible(system.getRadar() != null));
    Hyperlink air =
        forms.link(
            radar,
            "Compute the attenuation from the air",
            () -> session().edit("Describe the Air", SpecificationPage::addAir));
    GridDataFactory.swtDefaults().span(3, 1).applyTo(air);
    forms.add(
        (system, design) ->
            FormKit.show(
                system.getRadar() != null
                    && (!AirFields.areGiven(system.getRadar())
                        || system.getRadar().isSetAttenuation()),
                List.of(air)));
  }

  @Override
  String widestValue() {
    return "not required";
  }

  @Override
  public boolean edits(Place place) {
    return Stream.of(
            ANTENNA_SYSTEM__REQUIREMENTS, ANTENNA_SYSTEM__RADAR, ANTENNA_SYSTEM__TOLERANCES)
        .anyMatch(part -> EditedObject.child(part).path().get().equals(place.path()));
  }

  private Composite optional(
      FormKit forms, Composite parent, String title, EReference part, Consumer<AntennaSystem> add) {
    IAction create =
        Actions.of(
            "Add " + part.getName() + " with typical values",
            Icon.ADD,
            () -> session().edit("Add " + title, add));
    IAction remove =
        Actions.of(
            "Remove " + part.getName(),
            Icon.REMOVE,
            () -> session().edit("Remove " + title, system -> system.eUnset(part)));
    Composite body = forms.section(parent, title, create, remove);
    // The model keeps its released order, in which these come before the errors of metal.
    Comparator<Field> drawLast =
        Comparator.comparing(it -> List.of("trials", "seed").contains(it.name()));
    for (Field field : Field.allOf(part.getEReferenceType()).stream().sorted(drawLast).toList()) {
      FieldRow row = forms.field(body, EditedObject.child(part), field.attribute());
      if (field.errorOfMetal().isPresent()) {
        row.onlyIf(any -> StoredTolerances.applies(field, session().current()));
      } else if (field.attribute() == AntennaPackage.Literals.RADAR__PATH) {
        row.foldedIf(() -> true);
        choosePath(forms, body, field);
      } else if (AirFields.ALL.contains(field.attribute())) {
        row.onlyIf(
            radar ->
                AirFields.areGiven(radar)
                    && AirFields.whyUnused(radar, field.attribute()).isEmpty());
      } else if (field.attribute() == AntennaPackage.Literals.RADAR__ATTENUATION) {
        row.onlyIf(radar -> !AirFields.areGiven(radar));
      }
    }
    forms.add(
        (system, design) -> {
          create.setEnabled(!system.eIsSet(part));
          remove.setEnabled(system.eIsSet(part));
        });
    return body;
  }

  private void choosePath(FormKit forms, Composite parent, Field path) {
    Label label = forms.label(parent, path.label(), path.help());
    // The default is left out, so that emptying the fields of the air removes it.
    Combo box =
        FormKit.choice(
            parent,
            path.choices(),
            index ->
                session()
                    .edit(
                        path.label(),
                        system ->
                            path.set(
                                system.getRadar(), index == 0 ? null : path.choices().get(index))));
    List<Control> row = List.of(label, box, forms.hint(parent));
    forms.add(
        (system, design) -> {
          Radar radar = system.getRadar();
          FormKit.show(AirFields.areGiven(radar) && path.unknownChoice(radar).isEmpty(), row);
          box.select(radar == null ? 0 : radar.getPath().ordinal());
        });
  }

  private void chooseCoupling(FormKit forms, Composite parent) {
    forms
        .askForFile(parent, "Coupling File", "Touchstone files", "*.s*p;*.S*P;*.ts")
        .ifPresent(
            file ->
                session()
                    .edit(
                        "Coupling File",
                        system -> {
                          system.getRadar().setCouplingFile(file);
                          system.getRadar().setIsolation(null);
                        }));
  }

  private static void addRadar(AntennaSystem system) {
    Radar radar = AntennaFactory.eINSTANCE.createRadar();
    radar.setAmplifierPower(Quantity.valueOf("1 W"));
    radar.setNoiseFigure(Quantity.valueOf("5 dB"));
    radar.setIntegrationTime(Quantity.valueOf("1 ms"));
    radar.setRequiredSnr(Quantity.valueOf("13 dB"));
    system.setRadar(radar);
  }

  private static void addAir(AntennaSystem system) {
    Radar radar = system.getRadar();
    radar.unsetAttenuation();
    if (!AirFields.areGiven(radar)) {
      radar.setTemperature(Quantity.valueOf("15 °C"));
      radar.setWaterVapour(radar.getWaterVapour());
    }
  }

  private static void addErrors(AntennaSystem system) {
    system.setTolerances(AntennaFactory.eINSTANCE.createTolerances());
    system.getTolerances().setAmplitude(Quantity.valueOf("0.5 dB"));
    system.getTolerances().setPhase(Quantity.valueOf("5"));
  }

  private void showVerdict(FormKit forms, Label hint, Figure figure) {
    ((GridData) hint.getLayoutData()).horizontalIndent = VERDICT_ICON_WIDTH;
    ControlDecoration icon = new ControlDecoration(hint, SWT.LEFT | SWT.CENTER);
    icon.setMarginWidth(2);
    forms.add(
        (system, design) -> {
          Optional<Verdict> verdict =
              check.result().stream()
                  .flatMap(result -> result.verdicts().stream())
                  .filter(it -> it.figure() == figure)
                  .findAny();
          boolean pending =
              figure == Figure.YIELD
                  && check.result().filter(CheckRequest.Result::pending).isPresent();
          FormKit.setText(
              hint, verdict.map(SpecificationPage::margin).orElse(pending ? "checking…" : ""));
          icon.hide();
          verdict.ifPresent(
              it -> {
                hint.setToolTipText(Verdicts.sentence(it));
                icon.setImage((it.passed() ? Icon.PASS : Icon.FAIL).image());
                icon.show();
              });
        });
  }

  private static String margin(Verdict verdict) {
    String word = verdict.passed() ? "pass" : "fail";
    return verdict.margin().isEmpty() ? word : word + " " + Verdicts.margin(verdict).text();
  }
}

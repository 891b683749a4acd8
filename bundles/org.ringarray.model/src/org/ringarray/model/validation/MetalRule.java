package org.ringarray.model.validation;

import static org.ringarray.model.antenna.AntennaPackage.Literals.CENTRE__ELEMENT_RADIUS;
import static org.ringarray.model.antenna.AntennaPackage.Literals.METAL_HORN__POSITION;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADIATOR__METAL_FILE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADIATOR__PATTERN_FILE;

import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Band;
import org.ringarray.metal.shape.Fit;
import org.ringarray.metal.shape.Metal;
import org.ringarray.model.antenna.Centre;
import org.ringarray.model.antenna.MetalDish;
import org.ringarray.model.antenna.MetalHorn;
import org.ringarray.model.antenna.Radiator;
import org.ringarray.model.change.AntennaEdits;
import org.ringarray.model.change.Edit;
import org.ringarray.model.change.QuickFix;
import org.ringarray.model.field.Field;
import org.ringarray.model.field.ValueWriter;
import org.ringarray.model.field.Values;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.model.resolve.MetalShapes;
import org.ringarray.model.resolve.Resolution;
import org.ringarray.model.resolve.ResolvedMetal;
import org.ringarray.model.validation.MetalFlaws.Change;
import org.ringarray.model.validation.MetalFlaws.Flaw;

/** Metal can be built and solved, and a centre horn has its place in front of it. */
final class MetalRule implements Rule {
  private static final double TOUCHING = 1e-4;

  @Override
  public void check(Resolution design, Findings findings) {
    design.radiators().forEach(radiator -> checkUnused(radiator, findings));
    var units = new ValueWriter(design.frequencyHz(), AntennaEdits.lengthUnitOf(design.system()));
    Band band = design.band().orElse(Band.around(design.frequencyHz(), 0));
    design
        .metal()
        .forEach(
            (radiator, metal) -> {
              List<Flaw> flaws = MetalFlaws.of(radiator, metal, units, band);
              for (Flaw flaw : flaws) {
                QuickFix[] fixes =
                    flaw.changes().stream()
                        .flatMap(
                            change ->
                                new Trial(design, radiator, units, band)
                                    .mending(change, flaw, flaws).stream())
                        .toArray(QuickFix[]::new);
                if (flaw.isError()) {
                  findings.error(flaw.part(), flaw.attribute(), flaw.message(), fixes);
                } else {
                  findings.warning(flaw.part(), flaw.attribute(), flaw.message(), fixes);
                }
              }
            });
    if (design.system().getCentre() != null) {
      fitOf(design, design.system().getReceiver())
          .ifPresent(dish -> checkCentre(design, dish, units, findings));
    }
  }

  private static Optional<Fit> fitOf(Resolution design, Radiator radiator) {
    return Optional.ofNullable(design.metal().get(radiator))
        .flatMap(ResolvedMetal::solvable)
        .map(Fit::of);
  }

  private static void checkUnused(Radiator radiator, Findings findings) {
    for (EObject part : radiator.eContents()) {
      if (!(part instanceof MetalHorn || part instanceof MetalDish)) {
        continue;
      }
      EAttribute file =
          radiator.getPatternFile() != null ? RADIATOR__PATTERN_FILE : RADIATOR__METAL_FILE;
      if (radiator.eIsSet(file)) {
        findings.warning(
            part,
            null,
            "these dimensions are not used, since there is a "
                + file.getName()
                + "; remove one of the two",
            new QuickFix("Remove the dimensions", Edit.remove(part)),
            new QuickFix("Remove " + file.getName(), Edit.unset(radiator, file)));
        continue;
      }
      Field kind = Field.named(part.eClass(), "kind").orElseThrow();
      for (Field field : Field.allOf(part.eClass())) {
        if (field.isGiven(part) && !field.isUsedBy(part) && kind.unknownChoice(part).isEmpty()) {
          findings.warning(
              part,
              field.attribute(),
              field.name()
                  + " is not used, since the kind is "
                  + part.eGet(kind.attribute())
                  + "; remove it",
              new QuickFix("Remove " + field.name(), Edit.unset(part, field.attribute())));
        }
      }
    }
  }

  private static void checkCentre(
      Resolution design, Fit dish, ValueWriter units, Findings findings) {
    Centre centre = design.system().getCentre();
    double radius = Values.find(centre, CENTRE__ELEMENT_RADIUS, units.frequencyHz()).orElse(0);
    Metal metal = dish.metal();
    var remove = new QuickFix("Remove the centre horn", Edit.remove(centre));
    if (!metal.isDish()) {
      findings.error(
          centre,
          null,
          "the receiver is a horn, and has no shadow for a centre horn; make it a dish, or remove the centre horn",
          remove);
      return;
    }
    String carrier = metal.subreflector().isEmpty() ? "the feed" : "the subreflector";
    if (radius > metal.shadowRadius() + TOUCHING) {
      Quantity shadow = units.drawn(metal.shadowRadius() + TOUCHING, RoundingMode.FLOOR);
      boolean follows =
          !Values.isMetal(centre)
              || centre.getMetalFile() == null
                  && centre.getHorn().getMouthRadius() == null
                  && centre.getHorn().getRadii() == null;
      findings.error(
          centre,
          CENTRE__ELEMENT_RADIUS,
          "a horn of radius "
              + centre.getElementRadius().display()
              + " must fit behind "
              + carrier
              + ", whose radius is "
              + shadow.display()
              + "; make the horn smaller, or "
              + carrier
              + " larger",
          follows
              ? new QuickFix(
                  "Set elementRadius to " + shadow.display(),
                  Edit.set(centre, CENTRE__ELEMENT_RADIUS, shadow))
              : remove);
    }
    double lift = fitOf(design, centre).map(dish::liftFor).orElse(0.0);
    if (lift > TOUCHING) {
      String message =
          "the horn reaches into or behind "
              + carrier
              + "; move it along the beam by at least "
              + units.drawn(lift, RoundingMode.CEILING).display();
      if (centre.getMetalFile() != null) {
        findings.error(centre, RADIATOR__METAL_FILE, message);
      } else {
        findings.error(
            centre.getHorn(),
            METAL_HORN__POSITION,
            message,
            new QuickFix(
                "Put it in front of " + carrier,
                Edit.unset(centre.getHorn(), METAL_HORN__POSITION)));
      }
    }
  }

  /** Tries a change on a copy of the radiator. */
  private record Trial(Resolution design, Radiator radiator, ValueWriter units, Band band) {
    /** The change as a fix, if it removes the flaw and brings no other. */
    Optional<QuickFix> mending(Change change, Flaw flaw, List<Flaw> present) {
      EAttribute attribute = change.attribute();
      Quantity value =
          Double.isFinite(change.wavelengths())
              ? units.drawn(change.wavelengths(), change.mode())
              : null;
      Radiator copy = EcoreUtil.copy(radiator);
      boolean room = change.part() == radiator;
      Field.of(attribute)
          .set(
              room ? copy : (EObject) copy.eGet(change.part().eContainmentFeature()),
              value == null ? null : value.toString());
      // A table is not read again, since no change of the design reaches it.
      ResolvedMetal metal =
          radiator.getMetalFile() != null
              ? design.metal().get(radiator)
              : new MetalShapes(units.frequencyHz()).of(copy);
      boolean mends =
          metal.shape().isPresent()
              && (!room
                  || value != null && leavesRoom(attribute, value.wavelengths(units.frequencyHz())))
              && MetalFlaws.of(copy, metal, units, band).stream()
                  .allMatch(
                      left ->
                          left.topic() != flaw.topic()
                              && present.stream().anyMatch(it -> it.topic() == left.topic()));
      return Optional.of(
              value == null
                  ? new QuickFix(
                      "Use the usual " + attribute.getName(), Edit.unset(change.part(), attribute))
                  : new QuickFix(
                      "Set " + attribute.getName() + " to " + value.display(),
                      Edit.set(change.part(), attribute, value)))
          .filter(fix -> mends);
    }

    /** Whether the other apertures still have their room, and a centre horn its shadow. */
    private boolean leavesRoom(EAttribute size, double radius) {
      if (radiator instanceof Centre) {
        Antenna antenna = design.antenna().or(design::layout).orElse(null);
        return antenna != null && radius <= antenna.receiver().blockageRadius();
      }
      int ring = Math.max(0, design.system().getRings().indexOf(radiator));
      return design
          .plan()
          .flatMap(plan -> plan.with(size, ring, radius).layout())
          .flatMap(
              changed ->
                  design.layout().map(now -> Misfit.allIn(now).containsAll(Misfit.allIn(changed))))
          .orElse(false);
    }
  }
}

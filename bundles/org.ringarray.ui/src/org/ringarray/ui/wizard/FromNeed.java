package org.ringarray.ui.wizard;

import static org.ringarray.operations.study.StudyOption.CENTRE;
import static org.ringarray.operations.study.StudyOption.COUNT;
import static org.ringarray.operations.study.StudyOption.FREE_TAPER;
import static org.ringarray.operations.study.StudyOption.LIKE;
import static org.ringarray.operations.study.StudyOption.REQUIREMENTS;
import static org.ringarray.operations.study.StudyOption.SHAPED;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ringarray.base.Monitor;
import org.ringarray.base.RequestException;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.figure.Figure;
import org.ringarray.engine.figure.Verdict;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.model.antenna.AntennaFactory;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.design.Design;
import org.ringarray.model.file.DesignFiles;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.model.quantity.Unit;
import org.ringarray.operations.study.Optimum;
import org.ringarray.operations.study.StudyOption;
import org.ringarray.operations.study.StudySetup;
import org.ringarray.report.content.FigureCells;
import org.ringarray.report.content.Verdicts;
import org.ringarray.report.content.Wording;
import org.ringarray.report.study.StudyNotes;
import org.ringarray.report.study.StudyTables;
import org.ringarray.studies.Constraints;

/** The best design of one ring within a diameter that meets a need, or else the nearest. */
record FromNeed(
    Sizes sizes, Map<EAttribute, Quantity> need, String mostHorns, boolean centre, boolean shaped)
    implements StartingPoint {
  @Override
  public Draft draft(Monitor monitor) {
    StudySetup setup = setup(false);
    return draft(setup, setup.optimum(monitor));
  }

  /** It takes minutes, and tells the consumer of each design that is its best so far. */
  Draft inMetal(Monitor monitor, Consumer<Draft> interim) {
    StudySetup setup = setup(true);
    return draft(
        setup,
        setup.optimum(
            monitor,
            best ->
                interim.accept(
                    new Draft(
                        text(setup, best.antenna()),
                        "%s Two-way peak sidelobe %s. %s"
                            .formatted(
                                Sizes.outline(best),
                                FigureCells.of(
                                        Figure.TWO_WAY_SIDELOBE,
                                        best.sidelobeDb().orElse(Double.NaN))
                                    .text(),
                                metal(best.antenna())),
                        StudyNotes.UNFINISHED))));
  }

  private static String text(StudySetup setup, Antenna antenna) {
    return setup.text(antenna, null, Path.of("design.antenna"));
  }

  private static String metal(Antenna antenna) {
    Aperture horn = antenna.rings().get(0).element();
    return "In metal: a %s, and %ss of %s."
        .formatted(
            antenna.receiver().label(), horn.label(), Wording.length(horn.length(), antenna));
  }

  private StudySetup setup(boolean inMetal) {
    Constraints given = sizes.setup(StudyOption.Search.OPTIMIZE, sizes.options()).constraints();
    sizes.requireRoom(
        "The envelope's diameter",
        given.smallestReceiver() + given.clearance() + 2 * given.smallestElement(),
        " to hold a dish and a horn");
    Design start = template(given);
    boolean limited = start.requirements().limit(Figure.TWO_WAY_SIDELOBE).isPresent();
    return sizes.setup(
        StudyOption.Search.OPTIMIZE,
        (inMetal ? sizes.ofMetal() : sizes)
            .options()
            .read(COUNT, ".." + mostHorns)
            .set(LIKE, start)
            .set(REQUIREMENTS, !start.requirements().isEmpty())
            .set(CENTRE, centre)
            .set(SHAPED, shaped)
            .set(FREE_TAPER, limited && !shaped && !inMetal)
            .set(StudyOption.METAL, inMetal));
  }

  private static Draft draft(StudySetup setup, Optimum optimum) {
    Antenna antenna = optimum.best().antenna();
    List<String> summary = new ArrayList<>(List.of(Sizes.outline(optimum.best())));
    if (setup.options().has(StudyOption.METAL)) {
      summary.add(metal(antenna));
    }
    for (Verdict verdict : optimum.verdicts()) {
      summary.add(
          Verdicts.label(verdict.figure(), verdict.rangeM())
              + " "
              + FigureCells.of(verdict.figure(), verdict.actual().orElse(Double.NaN)).text()
              + ".");
    }
    StudyNotes.advice(optimum.search(), FromNeed::naming).ifPresent(summary::add);
    summary.addAll(StudyNotes.mismatches(antenna));
    summary.addAll(StudyNotes.costs(antenna));
    return new Draft(
        text(setup, antenna),
        String.join(" ", summary),
        optimum.met() ? "" : StudyTables.shortfall(optimum) + " Finish takes the nearest design.");
  }

  /** A design that states the need. The search replaces its sizes. */
  private Design template(Constraints given) {
    AntennaSystem system = AntennaFactory.eINSTANCE.createAntennaSystem();
    boolean plain = need.isEmpty();
    system.setName(sizes.title(plain ? "Best gain in %s" : "Antenna of %s"));
    system.setFrequency(sizes.frequency());
    system.setReceiver(AntennaFactory.eINSTANCE.createReceiver());
    system.getReceiver().setRadius(sizes.share(0.25));
    system.getReceiver().setTaper(Quantity.of(given.dish().taper(), Unit.NONE));
    system.getRings().add(AntennaFactory.eINSTANCE.createRing());
    system.getRings().get(0).setElementRadius(sizes.share(0.1));
    system.getRings().get(0).setTaper(Quantity.of(given.elementTaper(), Unit.NONE));
    need.forEach(
        (attribute, value) -> part(system, attribute.getEContainingClass()).eSet(attribute, value));
    Design design = Design.parse(DesignFiles.text(system), null);
    if (!design.errors().isEmpty()) {
      throw new RequestException(design.errors().get(0).message());
    }
    return design;
  }

  private static EObject part(AntennaSystem system, EClass type) {
    for (EReference place : system.eClass().getEAllContainments()) {
      if (place.getEReferenceType() == type) {
        if (!system.eIsSet(place)) {
          system.eSet(place, EcoreUtil.create(type));
        }
        return (EObject) system.eGet(place);
      }
    }
    return system;
  }

  private static String naming(StudyNotes.Remedy remedy) {
    boolean here = remedy == StudyNotes.Remedy.CENTRE || remedy == StudyNotes.Remedy.SHAPED;
    return remedy.words() + (here ? "" : " in the Studies view");
  }
}

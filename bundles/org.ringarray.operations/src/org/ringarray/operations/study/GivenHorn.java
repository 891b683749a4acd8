package org.ringarray.operations.study;

import java.nio.file.Path;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.aperture.IdealDish;
import org.ringarray.engine.aperture.IdealHorn;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Ring;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.change.AntennaEdits;
import org.ringarray.model.design.Design;
import org.ringarray.model.file.LinkedPaths;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.model.quantity.Unit;
import org.ringarray.studies.Constraints;
import org.ringarray.studies.StudyLimits;

/**
 * A horn that the user already has.
 *
 * @param file absolute; null unless the horn has a pattern file or a metal table
 * @param patternSet which of the file's patterns, or null for the first
 */
public record GivenHorn(Aperture aperture, double frequencyHz, Path file, Quantity patternSet) {
  /** The element of a design's first ring. */
  public static GivenHorn of(Design design) {
    String name = design.file().map(Path::toString).orElse("the design");
    Antenna antenna = design.requireAntenna("cannot take the horn from " + name + ": ");
    var ring = design.model().getRings().get(0);
    Path file = design.file().orElse(Path.of("unsaved")).toAbsolutePath();
    String link = ring.getPatternFile() != null ? ring.getPatternFile() : ring.getMetalFile();
    Path pattern = link == null ? null : file.resolveSibling(LinkedPaths.portable(link));
    return new GivenHorn(
        antenna.rings().get(0).element(), antenna.frequencyHz(), pattern, ring.getPatternSet());
  }

  /** An ideal horn, or if {@code patternFile} is not null, one with that pattern. */
  static GivenHorn of(Constraints constraints, double radius, Path patternFile) {
    StudyLimits.requireWithin(
        "element radius",
        radius,
        StudyLimits.SMALLEST_ELEMENT,
        StudyLimits.LARGEST_ENVELOPE / 3,
        " λ");
    Aperture ideal = constraints.element(radius);
    double hz = constraints.frequencyHz();
    if (patternFile == null) {
      return new GivenHorn(ideal, hz, null, null);
    }
    Path file = patternFile.toAbsolutePath();
    Design design = Design.of(new GivenHorn(ideal, hz, file, null).template(Unit.WAVELENGTH));
    return new GivenHorn(design.requireAntenna("").rings().get(0).element(), hz, file, null);
  }

  /** A small design that names the file, which an engine's antenna does not know. */
  AntennaSystem template(Unit unit) {
    Ring one = Ring.uniform(IdealHorn.parabolic(aperture.radius(), 0), 1, 0);
    Antenna antenna = Antenna.of(frequencyHz, IdealDish.parabolic(aperture.radius(), 0), one);
    AntennaSystem system = AntennaEdits.create(antenna, null, unit);
    // An edit takes its unit of length from the receiver.
    system.getReceiver().setRadius(Quantity.of(1, unit));
    var ring = system.getRings().get(0);
    ring.setRadius(null);
    ring.setTaper(null);
    if (aperture.isMetal()) {
      ring.setMetalFile(file.toString());
    } else {
      ring.setPatternFile(file.toString());
      ring.setPatternSet(patternSet);
    }
    return system;
  }
}

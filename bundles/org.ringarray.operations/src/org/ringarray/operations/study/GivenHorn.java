package org.ringarray.operations.study;

import java.nio.file.Path;
import org.ringarray.base.UserException;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.aperture.IdealDish;
import org.ringarray.engine.aperture.IdealHorn;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Ring;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.change.AntennaEdits;
import org.ringarray.model.design.Design;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.model.quantity.Unit;
import org.ringarray.studies.Constraints;
import org.ringarray.studies.StudyLimits;

/**
 * A horn that the user already has.
 *
 * @param patternFile absolute; null unless the horn's pattern is imported
 * @param patternSet which of the file's patterns, or null for the first
 */
public record GivenHorn(
    Aperture aperture, double frequencyHz, Path patternFile, Quantity patternSet) {
  /** The element of a design's first ring. */
  public static GivenHorn of(Design design) {
    Antenna antenna =
        computable(
            design,
            "cannot take the horn from "
                + design.file().map(Path::toString).orElse("the design")
                + ": ");
    var ring = design.model().getRings().get(0);
    Path pattern =
        ring.getPatternFile() == null
            ? null
            : design
                .file()
                .orElse(Path.of("unsaved"))
                .toAbsolutePath()
                .resolveSibling(ring.getPatternFile().strip().replace('\\', '/'));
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
    if (patternFile == null) {
      return new GivenHorn(constraints.element(radius), constraints.frequencyHz(), null, null);
    }
    var ideal =
        new GivenHorn(
            constraints.element(radius),
            constraints.frequencyHz(),
            patternFile.toAbsolutePath(),
            null);
    Antenna antenna = computable(Design.of(ideal.template(Unit.WAVELENGTH)), "");
    return new GivenHorn(
        antenna.rings().get(0).element(), ideal.frequencyHz, ideal.patternFile, null);
  }

  static Antenna computable(Design design, String context) {
    return design
        .antenna()
        .orElseThrow(() -> new UserException(context + design.errors().get(0).message()));
  }

  /** A small design that names the pattern file, which an engine's antenna does not know. */
  AntennaSystem template(Unit unit) {
    Ring one = Ring.uniform(IdealHorn.parabolic(aperture.radius(), 0), 1, 0);
    Antenna antenna = Antenna.of(frequencyHz, IdealDish.parabolic(aperture.radius(), 0), one);
    AntennaSystem system = AntennaEdits.create(antenna, null, unit);
    // An edit takes its unit of length from the receiver.
    system.getReceiver().setRadius(Quantity.of(1, unit));
    var ring = system.getRings().get(0);
    ring.setRadius(null);
    ring.setTaper(null);
    ring.setPatternFile(patternFile.toString());
    ring.setPatternSet(patternSet);
    return system;
  }
}

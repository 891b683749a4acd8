package org.ringarray.model.design;

import static org.ringarray.model.antenna.AntennaPackage.Literals.TOLERANCES__AMPLITUDE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.TOLERANCES__CORRELATION_LENGTH;
import static org.ringarray.model.antenna.AntennaPackage.Literals.TOLERANCES__FAILURE_RATE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.TOLERANCES__FEED_POSITION;
import static org.ringarray.model.antenna.AntennaPackage.Literals.TOLERANCES__HEIGHT;
import static org.ringarray.model.antenna.AntennaPackage.Literals.TOLERANCES__PHASE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.TOLERANCES__POSITION;
import static org.ringarray.model.antenna.AntennaPackage.Literals.TOLERANCES__RECEIVER_AMPLITUDE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.TOLERANCES__RECEIVER_PHASE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.TOLERANCES__SEED;
import static org.ringarray.model.antenna.AntennaPackage.Literals.TOLERANCES__SUBREFLECTOR_POSITION;
import static org.ringarray.model.antenna.AntennaPackage.Literals.TOLERANCES__TRIALS;
import static org.ringarray.model.antenna.AntennaPackage.Literals.TOLERANCES__WALL;

import java.util.Optional;
import java.util.OptionalDouble;
import org.ringarray.engine.tolerance.Tolerances;
import org.ringarray.model.antenna.AntennaFactory;
import org.ringarray.model.antenna.Part;
import org.ringarray.model.field.Field;
import org.ringarray.model.field.Values;

/** The errors that a design states, and how to draw them. */
public record StoredTolerances(Tolerances errors, int trials, long seed) {

  /** No errors, with the trials and the seed that the file format has by default. */
  public static StoredTolerances none() {
    return of(AntennaFactory.eINSTANCE.createTolerances(), 1).orElseThrow();
  }

  static Optional<StoredTolerances> of(Part stored, double frequencyHz) {
    if (stored == null || !Values.isSound(stored)) {
      return Optional.empty();
    }
    double position = Values.find(stored, TOLERANCES__POSITION, frequencyHz).orElse(Double.NaN);
    double height = Values.find(stored, TOLERANCES__HEIGHT, frequencyHz).orElse(Double.NaN);
    OptionalDouble correlation = Values.find(stored, TOLERANCES__CORRELATION_LENGTH, frequencyHz);
    if (!(Math.max(position, height) <= Tolerances.MAX_DISPLACEMENT && correlation.orElse(1) > 0)) {
      return Optional.empty();
    }
    double feed = Values.find(stored, TOLERANCES__FEED_POSITION, frequencyHz).orElse(Double.NaN);
    double subreflector =
        Values.find(stored, TOLERANCES__SUBREFLECTOR_POSITION, frequencyHz).orElse(Double.NaN);
    double wall = Values.find(stored, TOLERANCES__WALL, frequencyHz).orElse(Double.NaN);
    if (!(Math.max(feed, subreflector) <= Tolerances.OfMetal.MAX_POSITION
        && wall <= Tolerances.OfMetal.MAX_WALL)) {
      return Optional.empty();
    }
    var errors =
        new Tolerances(
            Values.number(stored, TOLERANCES__AMPLITUDE),
            Values.number(stored, TOLERANCES__PHASE),
            position,
            height,
            Values.number(stored, TOLERANCES__FAILURE_RATE),
            Values.number(stored, TOLERANCES__RECEIVER_AMPLITUDE),
            Values.number(stored, TOLERANCES__RECEIVER_PHASE),
            correlation,
            new Tolerances.OfMetal(feed, subreflector, wall));
    int trials = (int) Values.number(stored, TOLERANCES__TRIALS);
    return Optional.of(
        new StoredTolerances(errors, trials, (long) Values.number(stored, TOLERANCES__SEED)));
  }

  /** False for an error of metal that the design does not have. */
  public static boolean applies(Field field, Design design) {
    return field
        .errorOfMetal()
        .map(error -> design.layout().filter(error::actsOn).isPresent())
        .orElse(true);
  }
}

package org.ringarray.model.change;

import static org.ringarray.model.antenna.AntennaPackage.Literals.ANTENNA_SYSTEM__CLEARANCE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.ANTENNA_SYSTEM__ENVELOPE_RADIUS;
import static org.ringarray.model.antenna.AntennaPackage.Literals.ANTENNA_SYSTEM__FREQUENCY;
import static org.ringarray.model.antenna.AntennaPackage.Literals.CENTRE__AMPLITUDE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.CENTRE__PHASE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADIATOR__EFFICIENCY;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADIATOR__SURFACE_ERROR;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RECEIVER__BLOCKAGE_RADIUS;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RING__AMPLITUDE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RING__COUNT;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RING__PHASE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RING__RADIUS;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RING__ROTATION;
import static org.ringarray.model.antenna.AntennaPackage.Literals.STEERING__PHI;
import static org.ringarray.model.antenna.AntennaPackage.Literals.STEERING__THETA;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.aperture.ImportedAperture;
import org.ringarray.engine.aperture.SampledPattern;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Packing;
import org.ringarray.metal.MetalAperture;
import org.ringarray.metal.shape.Metal;
import org.ringarray.metal.shape.Point;
import org.ringarray.model.antenna.AntennaFactory;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.antenna.Radiator;
import org.ringarray.model.antenna.Ring;
import org.ringarray.model.field.ValueWriter;
import org.ringarray.model.field.Values;
import org.ringarray.model.quantity.Dimension;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.model.quantity.Unit;
import org.ringarray.model.resolve.ApertureKind;
import org.ringarray.model.resolve.Resolution;

/**
 * Writes a computed antenna into a model, with tidy numbers and no value that need not be there.
 */
public final class AntennaEdits {
  private final AntennaSystem system;
  private final Antenna antenna;
  private final ValueWriter values;
  private final Map<SampledPattern, Radiator> patternOwners = new HashMap<>();

  private final Map<String, Metal> tables = new LinkedHashMap<>();

  private AntennaEdits(Antenna antenna, AntennaSystem system, Unit lengthUnit) {
    this.system = system;
    this.antenna = antenna;
    values = new ValueWriter(antenna.frequencyHz(), lengthUnit);
    var design = new Resolution(system);
    design
        .tables()
        .forEach(
            (radiator, outcome) -> {
              if (outcome.content() != null) {
                tables.put(radiator.getMetalFile(), outcome.content().at(antenna.frequencyHz()));
              }
            });
    design
        .imports()
        .forEach(
            (radiator, outcome) -> {
              if (outcome.content() != null) {
                patternOwners.putIfAbsent(outcome.content().field(), EcoreUtil.copy(radiator));
              }
            });
  }

  /**
   * A new model. An imported pattern or a metal table needs {@link #apply}, onto the design that
   * names its file.
   *
   * @param name null for none
   */
  public static AntennaSystem create(Antenna antenna, String name, Unit lengthUnit) {
    AntennaSystem system = AntennaFactory.eINSTANCE.createAntennaSystem();
    system.setName(name);
    new AntennaEdits(antenna, system, lengthUnit).write();
    return system;
  }

  /**
   * Makes the model describe the antenna. Values that already do keep their spelling; the name,
   * comments, requirements, radar and tolerances stay.
   */
  public static void apply(Antenna antenna, AntennaSystem system) {
    new AntennaEdits(antenna, system, lengthUnitOf(system)).write();
  }

  /** The unit of the receiver's radius, or else wavelengths. */
  public static Unit lengthUnitOf(AntennaSystem system) {
    Quantity radius = system.getReceiver() == null ? null : system.getReceiver().getRadius();
    boolean length = radius != null && radius.unit().dimension() == Dimension.LENGTH;
    return length ? radius.unit() : Unit.WAVELENGTH;
  }

  private void write() {
    values.set(system, ANTENNA_SYSTEM__FREQUENCY, antenna.frequencyHz());
    values.set(system, ANTENNA_SYSTEM__CLEARANCE, antenna.clearance());
    if (antenna.envelopeRadius() == Antenna.NO_ENVELOPE) {
      system.setEnvelopeRadius(null);
    } else {
      values.set(system, ANTENNA_SYSTEM__ENVELOPE_RADIUS, antenna.envelopeRadius());
    }
    if (system.getReceiver() == null) {
      system.setReceiver(AntennaFactory.eINSTANCE.createReceiver());
    }
    // The centre horn decides whether a dish with an imported pattern keeps its blockage.
    if (antenna.centre().isPresent() != (system.getCentre() != null)) {
      system.setCentre(
          antenna.centre().isPresent() ? AntennaFactory.eINSTANCE.createCentre() : null);
    }
    writeAperture(system.getReceiver(), antenna.receiver());
    if (!Values.isMetal(system.getReceiver())) {
      values.set(
          system.getReceiver(), RECEIVER__BLOCKAGE_RADIUS, antenna.receiver().blockageRadius());
    }
    antenna.centre().ifPresent(this::writeCentre);
    writeRings();
    if (system.getSteering() == null && antenna.steering().thetaDeg() != 0) {
      system.setSteering(AntennaFactory.eINSTANCE.createSteering());
    }
    if (system.getSteering() != null) {
      values.set(system.getSteering(), STEERING__THETA, antenna.steering().thetaDeg());
      values.set(system.getSteering(), STEERING__PHI, antenna.steering().phiDeg());
    }
  }

  private void writeCentre(org.ringarray.engine.geometry.Ring horn) {

    writeAperture(system.getCentre(), horn.element());
    values.set(system.getCentre(), CENTRE__AMPLITUDE, horn.amplitude());
    values.set(system.getCentre(), CENTRE__PHASE, horn.phaseDeg());
  }

  private void writeRings() {
    List<Ring> rings = system.getRings();
    while (rings.size() > antenna.rings().size()) {
      rings.remove(rings.size() - 1);
    }
    double inside = antenna.receiver().radius();
    for (int i = 0; i < antenna.rings().size(); i++) {
      boolean added = i == rings.size();
      if (added) {
        rings.add(AntennaFactory.eINSTANCE.createRing());
      }
      Ring ring = rings.get(i);
      var wanted = antenna.rings().get(i);
      double size = wanted.element().radius();
      writeAperture(ring, wanted.element());
      int most = Packing.mostThatFit(wanted.radius(), size, antenna.clearance());
      if (added || ring.getCount() != null || wanted.count() != most) {
        values.set(ring, RING__COUNT, wanted.count());
      }
      double packed = Packing.packedRadius(inside, size, antenna.clearance());
      if (!ValueWriter.same(wanted.radius(), packed)) {
        values.set(ring, RING__RADIUS, wanted.radius());
      } else if (!values.holds(ring, RING__RADIUS, packed)) {
        ring.setRadius(null);
      }
      values.set(ring, RING__ROTATION, wanted.rotationDeg());
      values.set(ring, RING__AMPLITUDE, wanted.amplitude());
      values.set(ring, RING__PHASE, wanted.phaseDeg());
      ElementEdits.replace(ring, wanted.departures());
      inside = Math.max(inside, wanted.outerRadius());
    }
  }

  private void writeAperture(Radiator radiator, Aperture aperture) {
    values.set(radiator, Values.radiusOf(radiator), aperture.radius());
    values.set(radiator, RADIATOR__SURFACE_ERROR, aperture.losses().surfaceRms());
    values.set(radiator, RADIATOR__EFFICIENCY, aperture.losses().efficiency());
    if (aperture instanceof ImportedAperture imported) {
      Radiator source =
          Objects.requireNonNull(
              patternOwners.get(imported.samples()),
              "The design names no file for an imported pattern");
      radiator.setPatternFile(source.getPatternFile());
      radiator.setPatternSet(source.getPatternSet());
    }
    if (aperture instanceof MetalAperture metal && metal.shape() instanceof Metal) {
      radiator.setMetalFile(tableOf(metal.metal(), radiator.getMetalFile()));
    }
    ApertureKind.of(aperture).write(aperture, radiator, values);
  }

  /** The name of a table that holds the metal: the present one, if that does. */
  private String tableOf(Metal metal, String present) {
    return Stream.concat(Stream.ofNullable(present), tables.keySet().stream())
        .filter(name -> tables.containsKey(name) && isSame(tables.get(name), metal))
        .findFirst()
        .orElseThrow(
            () -> new IllegalArgumentException("The design names no file for a metal table"));
  }

  private static boolean isSame(Metal first, Metal second) {
    List<Point> one = first.points().toList();
    List<Point> other = second.points().toList();
    return one.size() == other.size()
        && IntStream.range(0, one.size())
            .allMatch(
                i ->
                    ValueWriter.same(one.get(i).r(), other.get(i).r())
                        && ValueWriter.same(one.get(i).z(), other.get(i).z()));
  }
}

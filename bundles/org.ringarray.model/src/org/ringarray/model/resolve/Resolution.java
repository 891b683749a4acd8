package org.ringarray.model.resolve;

import static org.ringarray.model.antenna.AntennaPackage.Literals.ANTENNA_SYSTEM__BANDWIDTH;
import static org.ringarray.model.antenna.AntennaPackage.Literals.ANTENNA_SYSTEM__FREQUENCY;
import static org.ringarray.model.antenna.AntennaPackage.Literals.CENTRE__AMPLITUDE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.CENTRE__ELEMENT_RADIUS;
import static org.ringarray.model.antenna.AntennaPackage.Literals.CENTRE__PHASE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.ELEMENT__AMPLITUDE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.ELEMENT__INDEX;
import static org.ringarray.model.antenna.AntennaPackage.Literals.ELEMENT__PHASE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADIATOR__EFFICIENCY;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADIATOR__SURFACE_ERROR;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RECEIVER__BLOCKAGE_RADIUS;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RING__AMPLITUDE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RING__PHASE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.STEERING__PHI;
import static org.ringarray.model.antenna.AntennaPackage.Literals.STEERING__THETA;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.aperture.IdealDish;
import org.ringarray.engine.aperture.IdealHorn;
import org.ringarray.engine.aperture.Losses;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Band;
import org.ringarray.engine.geometry.Departure;
import org.ringarray.engine.geometry.Ring;
import org.ringarray.engine.geometry.Steering;
import org.ringarray.engine.pattern.Interference;
import org.ringarray.engine.radar.Coupling;
import org.ringarray.formats.pattern.ImportedPattern;
import org.ringarray.formats.table.MetalTable;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.antenna.Centre;
import org.ringarray.model.antenna.Element;
import org.ringarray.model.antenna.Radiator;
import org.ringarray.model.antenna.Receiver;
import org.ringarray.model.field.Values;

/**
 * What a model comes to in the engine's terms, as far as its values allow. It never puts a default
 * in the place of a faulty value; the rules say what the faults are.
 */
public final class Resolution {
  private final AntennaSystem system;
  private final Map<Radiator, LinkedFile<ImportedPattern>> imports = new LinkedHashMap<>();
  private final Map<Radiator, LinkedFile<MetalTable>> tables = new LinkedHashMap<>();
  private final Map<Radiator, ResolvedMetal> metal = new LinkedHashMap<>();
  private final Optional<LinkedFile<Coupling>> coupling;
  private final Optional<Plan> plan;
  private final Optional<Antenna> layout;
  private final Optional<Antenna> antenna;
  private final boolean cancels;

  public Resolution(AntennaSystem system) {
    this.system = system;
    for (Radiator radiator :
        system.getRings().size() <= Limits.MOST_RINGS ? radiators() : List.<Radiator>of()) {
      if (radiator.getPatternFile() != null) {
        imports.put(radiator, LinkedFile.patternOf(radiator));
      }
      if (radiator.getMetalFile() != null) {
        tables.put(radiator, LinkedFile.metalOf(radiator));
      }
      if (Values.isMetal(radiator)) {
        metal.put(radiator, new MetalShapes(frequencyHz()).of(radiator));
      }
    }
    coupling =
        Optional.ofNullable(system.getRadar())
            .filter(radar -> radar.getCouplingFile() != null)
            .map(LinkedFile::couplingOf);
    plan = Plan.of(system);
    layout = plan.flatMap(Plan::layout).map(this::withCentreCircle);
    antenna = layout.flatMap(this::complete);
    cancels = antenna.filter(Interference::cancels).isPresent();
  }

  public AntennaSystem system() {
    return system;
  }

  /** The receiver and the centre horn, if they are there, and the rings. */
  public List<Radiator> radiators() {
    return system.eContents().stream()
        .filter(Radiator.class::isInstance)
        .map(Radiator.class::cast)
        .toList();
  }

  /** NaN if it is missing or unusable. */
  public double frequencyHz() {
    return Values.find(system, ANTENNA_SYSTEM__FREQUENCY).orElse(Double.NaN);
  }

  /** Empty if none is stated, or if it is wider than the frequency. */
  public Optional<Band> band() {
    double width = Values.find(system, ANTENNA_SYSTEM__BANDWIDTH).orElse(Double.NaN);
    return Optional.of(Band.around(frequencyHz(), width))
        .filter(band -> width <= frequencyHz() && band.widthHz() > 0);
  }

  public Optional<Plan> plan() {
    return plan;
  }

  /** The circles alone, which are known as soon as the sizes are. */
  public Optional<Antenna> layout() {
    return layout;
  }

  /** The whole antenna. It may overlap, exceed its envelope or not radiate. */
  public Optional<Antenna> antenna() {
    return antenna;
  }

  /** Whether the elements are fed, but cancel in every direction. */
  public boolean cancels() {
    return cancels;
  }

  /** One entry for each radiator that names a pattern file. */
  public Map<Radiator, LinkedFile<ImportedPattern>> imports() {
    return Collections.unmodifiableMap(imports);
  }

  /** One entry for each radiator that names a metal table. */
  public Map<Radiator, LinkedFile<MetalTable>> tables() {
    return Collections.unmodifiableMap(tables);
  }

  /** One entry for each radiator that {@link Values#isMetal}. */
  public Map<Radiator, ResolvedMetal> metal() {
    return Collections.unmodifiableMap(metal);
  }

  /** The centre horn takes no room from the rings, so it is no part of the plan. */
  private Antenna withCentreCircle(Antenna circles) {
    Centre centre = system.getCentre();
    double radius =
        centre == null ? 0 : Values.find(centre, CENTRE__ELEMENT_RADIUS, frequencyHz()).orElse(0);
    if (!Plan.isWithinLimits(radius)) {
      return circles;
    }
    Aperture dish = circles.receiver();
    double shadow =
        Values.find(system.getReceiver(), RECEIVER__BLOCKAGE_RADIUS, frequencyHz()).orElse(0);
    return new Antenna(
        circles.frequencyHz(),
        IdealDish.like(dish, dish.radius(), shadow < dish.radius() ? shadow : 0),
        Optional.of(Ring.centre(IdealHorn.parabolic(radius, 1), 1, 0)),
        circles.rings(),
        circles.steering(),
        circles.clearance(),
        circles.envelopeRadius());
  }

  /** Empty unless the radar names a coupling file. */
  public Optional<LinkedFile<Coupling>> coupling() {
    return coupling;
  }

  private Optional<Antenna> complete(Antenna circles) {
    Optional<Aperture> receiver = aperture(system.getReceiver(), circles.receiver().radius());
    List<Ring> rings = new ArrayList<>();
    for (int i = 0; i < circles.rings().size(); i++) {
      ring(i, circles.rings().get(i)).ifPresent(rings::add);
    }
    Optional<Ring> centre = circles.centre().flatMap(this::centre);
    var steering = system.getSteering();
    if (!Values.isSound(system)
        || receiver.isEmpty()
        || system.getCentre() != null && centre.isEmpty()
        || rings.size() < circles.rings().size()
        || steering != null && !Values.isSound(steering)) {
      return Optional.empty();
    }
    return Optional.of(
        new Antenna(
            circles.frequencyHz(),
            receiver.get(),
            centre,
            rings,
            steering == null
                ? Steering.NONE
                : new Steering(
                    Values.number(steering, STEERING__THETA),
                    Values.number(steering, STEERING__PHI)),
            circles.clearance(),
            circles.envelopeRadius()));
  }

  private Optional<Ring> centre(Ring circle) {
    Centre centre = system.getCentre();
    return aperture(centre, circle.element().radius())
        .map(
            horn ->
                Ring.centre(
                    horn,
                    Values.number(centre, CENTRE__AMPLITUDE),
                    Values.number(centre, CENTRE__PHASE)));
  }

  /** Empty if an entry is faulty, repeated, or beyond the ring's count. */
  public static Optional<List<Departure>> departures(List<Element> entries, int count) {
    List<Departure> departures = new ArrayList<>();
    BitSet seen = new BitSet();
    for (Element element : entries) {
      double place = Values.isSound(element) ? Values.number(element, ELEMENT__INDEX) : -1;
      if (place < 0 || place >= count || seen.get((int) place)) {
        return Optional.empty();
      }
      seen.set((int) place);
      departures.add(
          new Departure(
              (int) place,
              Values.number(element, ELEMENT__AMPLITUDE),
              Values.number(element, ELEMENT__PHASE)));
    }
    return Optional.of(departures);
  }

  private Optional<Ring> ring(int index, Ring circles) {
    var ring = system.getRings().get(index);
    List<Departure> departures = departures(ring.getElements(), circles.count()).orElse(null);
    if (departures == null) {
      return Optional.empty();
    }
    return aperture(ring, circles.element().radius())
        .map(
            element ->
                new Ring(
                    element,
                    circles.count(),
                    circles.radius(),
                    circles.rotationDeg(),
                    Values.number(ring, RING__AMPLITUDE),
                    Values.number(ring, RING__PHASE),
                    departures));
  }

  private Optional<Aperture> aperture(Radiator radiator, double radius) {
    if (!Values.isSound(radiator)) {
      return Optional.empty();
    }
    double blockage =
        radiator instanceof Receiver
            ? Values.wavelengths(radiator, RECEIVER__BLOCKAGE_RADIUS, frequencyHz())
            : 0;
    double surface = Values.wavelengths(radiator, RADIATOR__SURFACE_ERROR, frequencyHz());
    if (blockage >= radius || surface > Limits.LARGEST_SURFACE_ERROR) {
      return Optional.empty();
    }
    var losses = new Losses(surface, Values.number(radiator, RADIATOR__EFFICIENCY));
    return ApertureKind.of(radiator)
        .read(radiator, new ApertureKind.Common(radius, blockage, losses), this);
  }
}

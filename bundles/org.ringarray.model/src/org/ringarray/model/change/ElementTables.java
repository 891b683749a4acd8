package org.ringarray.model.change;

import static org.ringarray.model.antenna.AntennaPackage.Literals.CENTRE__AMPLITUDE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.CENTRE__PHASE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.ringarray.engine.geometry.Departure;
import org.ringarray.formats.io.Excerpts;
import org.ringarray.formats.io.InputException;
import org.ringarray.formats.table.ElementTable;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.antenna.Centre;
import org.ringarray.model.antenna.Ring;
import org.ringarray.model.field.ValueWriter;
import org.ringarray.model.field.Values;
import org.ringarray.model.quantity.Rounding;
import org.ringarray.model.resolve.Resolution;

/**
 * Puts a table of measured amplitudes and phases into a ring. A table with a ring column gives each
 * element's whole feed, as the export does; any other gives departures from the ring.
 */
public final class ElementTables {
  /** More than any measurement has, and few enough to read. */
  private static final int DIGITS = 7;

  /** The ring index of the centre horn, which is ring 0 in a table. */
  public static final int CENTRE = org.ringarray.engine.geometry.Element.CENTRE;

  private ElementTables() {}

  /** Like {@link #apply}, for one ring, and for the centre horn too if the table lists it. */
  public static String applyWithCentre(ElementTable table, AntennaSystem system, int ringIndex)
      throws InputException {
    List<String> readings = new ArrayList<>();
    if (centreRows(table).size() < table.entries().size()) {
      readings.add(apply(table, system, ringIndex));
    }
    if (listsCentre(table)) {
      readings.add(apply(table, system, CENTRE));
    }
    return String.join(" ", readings);
  }

  private static boolean listsCentre(ElementTable table) {
    return !centreRows(table).isEmpty();
  }

  /**
   * Sets what the table lists and leaves the rest. If it fails, the model is unchanged.
   *
   * @param ringIndex from 0, or {@link #CENTRE}; rows that name another ring are passed over
   * @return a sentence that tells the user how the table was read
   */
  public static String apply(ElementTable table, AntennaSystem system, int ringIndex)
      throws InputException {
    checkCentreRows(table, system);
    return ringIndex == CENTRE
        ? applyToCentre(table, system.getCentre())
        : applyToRing(table, system, ringIndex);
  }

  private static List<ElementTable.Entry> centreRows(ElementTable table) {
    return table.entries().stream().filter(row -> row.ring().orElse(1) == 0).toList();
  }

  /** A table that counts its rings from 0 would put every value into the wrong one. */
  private static void checkCentreRows(ElementTable table, AntennaSystem system)
      throws InputException {
    List<ElementTable.Entry> rows = centreRows(table);
    for (ElementTable.Entry row : rows) {
      if (system.getCentre() == null) {
        throw new InputException(
            row.line(), "there is no ring 0, which is a centre horn; count the rings from 1");
      }
      if (row != rows.get(0) || row.index().orElse(0) > 1) {
        throw new InputException(
            row.line(), "ring 0 is the centre horn, a single element; count the rings from 1");
      }
    }
  }

  private static String applyToCentre(ElementTable table, Centre centre) throws InputException {
    if (!listsCentre(table)) {
      throw new InputException("the table has no row for the centre horn; give one with ring 0");
    }
    ElementTable.Entry row = centreRows(table).get(0);
    double amplitude = Values.find(centre, CENTRE__AMPLITUDE).orElse(1);
    // A minus sign in the design stays, and stands for half a turn of the table's phase.
    boolean inverted = amplitude < 0;
    if (row.amplitude().isPresent()) {
      double size = tidy(row.amplitude(), 0);
      ValueWriter.PLAIN.set(centre, CENTRE__AMPLITUDE, inverted ? 0 - size : size);
    }
    if (row.phaseDeg().isPresent()) {
      double phase = tidy(row.phaseDeg(), 0) - (inverted ? 180 : 0);
      double old = Values.find(centre, CENTRE__PHASE).orElse(Double.NaN);
      if (!(Math.abs(Math.IEEEremainder(phase - old, 360)) < 1e-9)) {
        ValueWriter.PLAIN.set(centre, CENTRE__PHASE, Math.IEEEremainder(phase, 360));
      }
    }
    return "Set the centre horn from ring 0.";
  }

  private static String applyToRing(ElementTable table, AntennaSystem system, int ringIndex)
      throws InputException {
    Ring ring = system.getRings().get(ringIndex);
    Resolution design = new Resolution(system);
    if (design.layout().isEmpty()) {
      throw new InputException(
          "the number of elements is not known; correct the design's sizes first");
    }
    int count = design.layout().get().rings().get(ringIndex).count();
    List<ElementTable.Entry> rows = rowsOf(table, ringIndex + 1);
    boolean wholeFeed = rows.get(0).ring().isPresent();
    CommonFeed common = wholeFeed ? CommonFeed.of(design, ringIndex) : null;
    int first = firstIndex(rows, count, table.fromOne());
    Map<Integer, Departure> departures = existing(ring, count);
    Map<Integer, Integer> lines = new HashMap<>();
    for (int i = 0; i < rows.size(); i++) {
      ElementTable.Entry row = rows.get(i);
      int index = row.index().orElse(i) - first;
      if (index >= count) {
        throw new InputException(
            row.line(),
            "there is no element "
                + (index + first)
                + "; the ring's "
                + count
                + " elements count from "
                + first
                + " to "
                + (count - 1 + first));
      }
      Integer earlier = lines.put(index, row.line());
      if (earlier != null) {
        throw new InputException(
            row.line(),
            "element " + (index + first) + " is also on line " + earlier + "; remove one");
      }
      Departure old = departures.getOrDefault(index, new Departure(index, 1, 0));
      ElementTable.Entry own = wholeFeed ? common.removeFrom(row, index) : row;
      departures.put(
          index,
          new Departure(
              index, tidy(own.amplitude(), old.amplitude()), tidy(own.phaseDeg(), old.phaseDeg())));
    }
    ElementEdits.replace(ring, List.copyOf(departures.values()));
    boolean weighted = !wholeFeed && (ring.isSetAmplitude() || ring.isSetPhase());
    return "Set "
        + rows.size()
        + " of "
        + count
        + " elements, counting the table's from "
        + first
        + (weighted ? ". The ring's own amplitude and phase apply on top." : ".")
        + passedOver(table);
  }

  private static String passedOver(ElementTable table) {
    List<String> names = table.passedOver().stream().map(Excerpts::quote).toList();
    return names.isEmpty() ? "" : " Not read: " + String.join(", ", names) + ".";
  }

  private static List<ElementTable.Entry> rowsOf(ElementTable table, int ring)
      throws InputException {
    var rows = table.entries().stream().filter(row -> row.ring().orElse(ring) == ring).toList();
    if (rows.isEmpty()) {
      throw new InputException("the table has no rows for ring " + ring);
    }
    return rows;
  }

  /** Indices count from 0, unless they are ports or reach the ring's count. */
  private static int firstIndex(List<ElementTable.Entry> rows, int count, boolean fromOne)
      throws InputException {
    if (rows.get(0).index().isEmpty()) {
      if (rows.size() != count) {
        throw new InputException(
            rows.get(Math.min(count, rows.size() - 1)).line(),
            "the table has "
                + rows.size()
                + " rows and the ring "
                + count
                + " elements; give a row for each, or add an index column");
      }
      return 0;
    }
    var indices = rows.stream().mapToInt(row -> row.index().getAsInt()).summaryStatistics();
    return indices.getMin() > 0 && (fromOne || indices.getMax() == count) ? 1 : 0;
  }

  private static Map<Integer, Departure> existing(Ring ring, int count) throws InputException {
    Optional<List<Departure>> entries = Resolution.departures(ring.getElements(), count);
    if (entries.isEmpty()) {
      throw new InputException(
          "the ring has an element entry with an error; correct or remove it first");
    }
    Map<Integer, Departure> departures = new TreeMap<>();
    entries.get().forEach(departure -> departures.put(departure.index(), departure));
    return departures;
  }

  private static double tidy(OptionalDouble given, double otherwise) {
    return given.isPresent() ? Rounding.significant(given.getAsDouble(), DIGITS) : otherwise;
  }
}

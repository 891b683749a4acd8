package org.ringarray.model.validation;

import static org.ringarray.model.antenna.AntennaPackage.Literals.RADAR__COUPLING_FILE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADAR__ISOLATION;
import static org.ringarray.model.validation.PatternFileRule.gigahertz;

import java.util.List;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Band;
import org.ringarray.engine.radar.Coupling;
import org.ringarray.formats.io.Excerpts;
import org.ringarray.model.antenna.Radar;
import org.ringarray.model.resolve.LinkedFile;
import org.ringarray.model.resolve.Resolution;

/** Whether the coupling file can be read, and belongs to this antenna. */
final class CouplingFileRule implements Rule {
  /** A turn of about 45° from one frequency to the next. */
  private static final double COARSE_STEP = 0.77;

  /** Allows for the calibration of a network analyser. */
  private static final double MOST_RETURNED_POWER = 1.05;

  @Override
  public void check(Resolution design, Findings findings) {
    LinkedFile<Coupling> linked = design.coupling().orElse(null);
    if (linked == null) {
      return;
    }
    Radar radar = design.system().getRadar();
    var file = new LinkFindings(radar, RADAR__COUPLING_FILE, findings);
    if (radar.getIsolation() != null) {
      findings.warning(
          radar,
          RADAR__ISOLATION,
          "isolation has no effect, since the couplingFile gives it; remove one of the two");
    }
    if (linked.error() != null) {
      file.unreadable(linked.error());
      return;
    }
    Coupling coupling = linked.content();
    int elements = design.layout().map(Antenna::elementCount).orElse(coupling.ports() - 1);
    double hz = design.frequencyHz();
    if (coupling.ports() != elements + 1) {
      file.error(
          "its port count is "
              + coupling.ports()
              + ", but the design has "
              + (elements + 1)
              + " ports: the receiver, and then each element in the order of 'export'; give the S-parameters of this antenna");
    } else if (coupling.covers(hz)) {
      checkPlausible(coupling, hz, file);
      design.layout().ifPresent(antenna -> checkLeakage(coupling, antenna, file));
    }
    Band needed = design.band().orElse(new Band(hz, hz));
    if (!Double.isNaN(hz)
        && !(coupling.covers(needed.lowHz()) && coupling.covers(needed.highHz()))) {
      double[] band = coupling.frequenciesHz();
      String covered =
          band.length == 1
              ? "has only " + gigahertz(band[0])
              : "covers " + gigahertz(band[0]) + " to " + gigahertz(band[band.length - 1]);
      file.error(
          (coupling.covers(hz)
                  ? "the design's band, "
                      + gigahertz(needed.lowHz())
                      + " to "
                      + gigahertz(needed.highHz())
                      + ", reaches"
                  : "the design's frequency, " + gigahertz(hz) + ", is")
              + " outside the file, which "
              + covered
              + "; export a band that includes it");
    }
  }

  private static void checkLeakage(Coupling coupling, Antenna antenna, LinkFindings file) {
    for (Coupling.Flaw flaw : Coupling.Flaw.values()) {
      List<Integer> ports = coupling.portsWith(flaw, antenna);
      if (!ports.isEmpty()) {
        String subject =
            "the leakage from "
                + Excerpts.numbered("port", ports.stream().map(port -> port + 1).toList())
                + " into the receiver ";
        switch (flaw) {
          case MISSING ->
              file.error(
                  subject
                      + "is missing: it is zero or under −150 dB in both directions; let the solver excite the receiver or every element");
          case BORROWED ->
              file.warning(
                  subject
                      + "is missing, so that of the opposite direction is used, by reciprocity, and the active reflection may be too low; let the solver excite every port");
          case NOT_RECIPROCAL ->
              file.warning(
                  subject
                      + "is over 20 dB weaker than that of the opposite direction, though an antenna is reciprocal; it is used as it stands, so see to the order of the data");
        }
      }
    }
  }

  private static void checkPlausible(Coupling coupling, double hz, LinkFindings file) {
    if (coupling.stepAround(hz) > COARSE_STEP) {
      file.warning(
          "the coupling changes too much between the frequencies around "
              + gigahertz(hz)
              + " to be interpolated well; export that frequency, or finer steps");
    }
    double[] returned = coupling.returnedPower(hz);
    for (int port = 0; port < returned.length; port++) {
      if (returned[port] > MOST_RETURNED_POWER) {
        file.warning(
            "more power comes back from port "
                + (port + 1)
                + " than is fed to it, which no antenna does; see to the option line's MA, DB or RI, and leave out any amplifier");
        return;
      }
    }
  }
}

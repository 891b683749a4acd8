package org.ringarray.report.content;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ringarray.engine.analysis.Analysis;
import org.ringarray.engine.analysis.AntennaFigures;
import org.ringarray.engine.aperture.Accuracy;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.aperture.IdealHorn;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Ring;
import org.ringarray.engine.pattern.Side;

/** Says where figures rest on a field that was wished for, and that no metal is known to give. */
public final class Idealisation {
  /** For a place that has no room for the sentence. */
  public static final String TAG = "ideal apertures";

  private Idealisation() {}

  /** Empty if the antenna has no such aperture. */
  public static Optional<String> of(Antenna antenna) {
    return of(List.of(antenna));
  }

  public static Optional<String> of(Stream<AntennaFigures> figures) {
    return of(figures.map(AntennaFigures::antenna).toList());
  }

  /** One sentence for all of them. */
  public static Optional<String> of(List<Antenna> antennas) {
    String wishes =
        antennas.stream()
            .flatMap(antenna -> Stream.concat(Stream.of(antenna.receiver()), horns(antenna)))
            .flatMap(aperture -> aperture.wish().stream())
            .distinct()
            .collect(Collectors.joining(" and "));
    return wishes.isEmpty() ? Optional.empty() : Optional.of(assuming(wishes));
  }

  /**
   * What the figures of metal leave out, and whether a solution is in doubt; empty without metal.
   */
  public static Optional<String> ofMetal(Stream<AntennaFigures> figures) {
    List<Accuracy> solutions = figures.flatMap(it -> it.wave().solutions().stream()).toList();
    String doubt =
        solutions.stream().anyMatch(Accuracy::doubtful)
            ? " A solution is doubtful by its own checks: its gain may be off by over 0.1 dB, and low sidelobes by more."
            : "";
    return solutions.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Each metal aperture is solved alone, without struts, a radome or coupling to the others."
                + doubt);
  }

  public static Optional<String> ofMetal(Analysis analysis) {
    return ofMetal(Stream.of(analysis.figures()));
  }

  /** All that an antenna's figures rest on. */
  public static List<String> notes(Analysis analysis) {
    return Stream.concat(notes(analysis.antenna()).stream(), ofMetal(analysis).stream()).toList();
  }

  /** Those that need no analysis, which are all but that on metal. */
  public static List<String> notes(Antenna antenna) {
    return Stream.concat(of(antenna).stream(), ofImports(antenna).stream()).toList();
  }

  /** Empty unless a pattern file shows that its planes differ. */
  public static Optional<String> ofImports(Antenna antenna) {
    return antenna.apertures().stream()
        .filter(it -> it.model() == Aperture.Model.IMPORTED && it.isPolarised())
        .findAny()
        .map(
            any ->
                "An imported pattern counts with its mean over azimuth. Its own E- or H-plane can have higher sidelobes.");
  }

  /** For the paper's figures, whose horns have no flare. */
  public static String ofPaper() {
    return assuming(IdealHorn.WISH);
  }

  private static String assuming(String wishes) {
    return "These figures are ideal: they assume "
        + wishes
        + ". The built antenna will have less gain, and can have sidelobes several dB higher.";
  }

  /**
   * What the receive or the transmit pattern rests on: "ideal" unless all its apertures are surer.
   */
  public static String model(Antenna antenna, Side side) {
    Stream<Aperture> apertures =
        side == Side.RECEIVE ? Stream.of(antenna.receiver()) : horns(antenna);
    return apertures
        .map(Aperture::model)
        .min(Comparator.naturalOrder())
        .orElse(Aperture.Model.IDEAL)
        .name()
        .toLowerCase(Locale.ROOT);
  }

  private static Stream<Aperture> horns(Antenna antenna) {
    return antenna.transmitters().stream().filter(ring -> ring.amplitude() != 0).map(Ring::element);
  }
}

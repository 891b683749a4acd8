package org.ringarray.report.document;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ringarray.base.Monitor;
import org.ringarray.charts.Cell;
import org.ringarray.charts.Chart;
import org.ringarray.charts.Range;
import org.ringarray.charts.Table;
import org.ringarray.charts.TableColumns;
import org.ringarray.charts.XyChart;
import org.ringarray.engine.analysis.Analysis;
import org.ringarray.engine.analysis.Lobe;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.figure.Figure;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.pattern.Direction;
import org.ringarray.engine.pattern.Patterns;
import org.ringarray.engine.pattern.Side;
import org.ringarray.operations.Assessment;
import org.ringarray.operations.NearBeam;
import org.ringarray.operations.Rivals;
import org.ringarray.report.content.ApertureCharts;
import org.ringarray.report.content.Curve;
import org.ringarray.report.content.CutCharts;
import org.ringarray.report.content.FigureCells;
import org.ringarray.report.content.FigureTables;
import org.ringarray.report.content.LayoutDrawings;
import org.ringarray.report.content.MapCharts;
import org.ringarray.report.content.MetalContent;
import org.ringarray.report.content.Wording;
import org.ringarray.report.document.Document.Picture;
import org.ringarray.report.document.Document.Section;

/** The sections of a report on the antenna's patterns, and on how it compares with others. */
record PatternSections(Assessment assessment, Monitor monitor) {
  private static final int CUT_HEIGHT = 290;
  private static final int MAP_HEIGHT = 295;
  private static final int MAP_CELLS = 161;
  private static final int DISHES_HEIGHT = 330;
  private static final Set<Curve> SIDES = Set.of(Curve.RECEIVE, Curve.TRANSMIT, Curve.TWO_WAY);

  Section figures() {
    Analysis analysis = assessment.analysis();
    Section section =
        new Section("Gain, beamwidth and sidelobes")
            .table(FigureTables.gain(analysis))
            .table(FigureTables.beam(analysis))
            .table(FigureTables.sidelobes(analysis));
    FigureTables.polarisation(analysis).ifPresent(section::table);
    return section;
  }

  Section patterns() {
    Analysis analysis = assessment.analysis();
    double plane = NearBeam.planeDeg(analysis);
    Range near = CutCharts.nearBeam(analysis);
    var section = new Section("Patterns");
    section.picture(
        cut(plane, near),
        CUT_HEIGHT,
        "The beam, with the two-way beamwidth and each pattern's highest sidelobe in this plane.");
    Optional<Direction> lobe = analysis.twoWay().peakSidelobe().map(Lobe::direction);
    if (lobe.isPresent() && isHigherThanInPlane(lobe.get(), plane)) {
      Range reach = near.contains(lobe.get().thetaDeg()) ? near : CutCharts.HEMISPHERE;
      section.picture(
          cut(lobe.get().phiDeg(), reach), CUT_HEIGHT, "The plane of the two-way peak sidelobe.");
    }
    if (near.max() < 90) {
      XyChart whole = cut(plane, CutCharts.HEMISPHERE);
      section.picture(
          new XyChart(
              whole.title(), whole.x(), whole.y(), null, whole.series(), List.of(), List.of()),
          CUT_HEIGHT,
          "The whole forward hemisphere, in the plane of the beam.");
    }
    Range shown = MapCharts.nearBeam(analysis);
    section.add(
        new Picture(
            Stream.of(Side.TRANSMIT, Side.TWO_WAY)
                .<Chart>map(side -> MapCharts.of(analysis, side, shown, MAP_CELLS, monitor))
                .toList(),
            MAP_HEIGHT,
            "The u-v maps around the beam. The dot marks the peak sidelobe, or one of several equal ones."));
    return section;
  }

  private boolean isHigherThanInPlane(Direction lobe, double planeDeg) {
    Patterns patterns = assessment.analysis().patterns();
    return DoubleStream.of(lobe.thetaDeg(), -lobe.thetaDeg())
        .map(theta -> patterns.gainDb(Side.TWO_WAY, new Direction(theta, planeDeg)))
        .allMatch(gain -> Math.abs(gain - patterns.gainDb(Side.TWO_WAY, lobe)) > 0.05);
  }

  private XyChart cut(double phiDeg, Range theta) {
    return CutCharts.of(
        assessment.analysis(), SIDES, phiDeg, theta, CutCharts.Scale.RELATIVE, monitor);
  }

  /** Only where an aperture is metal, imported, shaped, flared, blocked or lossy. */
  Section realApertures() {
    var section = new Section("Real apertures");
    for (ApertureCharts.Part part : ApertureCharts.parts(assessment.antenna())) {
      if (!part.isIdeal()) {
        section.table(ApertureCharts.table(part));
      }
      if (part.isShaped()) {
        section.picture(
            ApertureCharts.profile(part, assessment.antenna()),
            CUT_HEIGHT - 80,
            part.name() + ": the field across the aperture, relative to its largest value.");
      }
      if (part.isMetalDish()) {
        section.add(
            new Picture(
                List.copyOf(MetalContent.field(part, assessment.antenna(), monitor)),
                CUT_HEIGHT - 50,
                part.name()
                    + ": the co-polar field in the plane of the rim, averaged over azimuth. It comes from the far field, and has no detail finer than a wavelength."));
      }
      if (part.isMetal()
          || part.isImported()
          || part.isShaped()
          || part.isFlared()
          || part.actual().blockageRadius() > 0) {
        section.picture(
            ApertureCharts.chart(part, monitor),
            CUT_HEIGHT - 40,
            part.name()
                + " beside a lossless"
                + (part.ideal().blockageRadius() > 0
                    ? " aperture of the same size and shadow."
                    : ", unblocked aperture of the same size."));
      }
    }
    if (!MetalContent.parts(assessment.antenna()).isEmpty()) {
      section.table(MetalContent.solutions(assessment.antenna(), monitor));
    }
    return section;
  }

  Section twoDishes() {

    Rivals rivals = assessment.rivals();
    Table table =
        FigureTables.twoDishes(assessment.analysis(), rivals.equalGain(), rivals.equalSize());
    List<String> verdict = List.of(new Standing(rivals).againstDishes());
    return new Section("Comparison with two dishes")
        .table(new Table(table.title(), table.columns(), table.rows(), verdict))
        .picture(
            LayoutDrawings.againstDishes(assessment.antenna(), rivals.equalGain()),
            DISHES_HEIGHT,
            "One dish transmits and one receives, each with " + dishIllumination() + ".");
  }

  private String dishIllumination() {
    ApertureCharts.Part receiver = ApertureCharts.parts(assessment.antenna()).get(0);
    if (receiver.isMetal()) {
      return "τ = 0.1. They are ideal, with no spillover and no shadow; in metal they would have less gain";
    }
    return receiver.isImported()
        ? "τ = 0.1, since an imported pattern does not scale"
        : "the illumination and the losses of this design's receiver";
  }

  Section optimum() {
    var section = new Section("Against the optimum for its size");
    var standing = new Standing(assessment.rivals());
    section.paragraph(standing.againstOptimum().orElseGet(standing::unlikeOptimum));
    assessment.rivals().optimum().map(this::against).ifPresent(section::table);
    return section;
  }

  private Cell difference(Figure figure, Analysis optimum) {
    Cell change = FigureCells.change(figure, optimum, assessment.analysis());
    return change.equals(Cell.EMPTY) ? Cell.of("none") : change.as(Cell.Status.PLAIN);
  }

  private static String kind(Aperture aperture) {
    return aperture.isMetal() ? "" : " with " + aperture.label();
  }

  private Table against(Analysis optimum) {
    Antenna antenna = optimum.antenna();
    Aperture element = antenna.rings().get(0).element();
    return TableColumns.of("", FigureCells.MAIN_AND_COUNT)
        .text("", Figure::label)
        .number("This design", figure -> FigureCells.of(figure, assessment.analysis()))
        .number("Highest gain of one ring", figure -> FigureCells.of(figure, optimum))
        .number("Difference", figure -> difference(figure, optimum))
        .note(
            "With amplifiers of one size, EIRP × receive gain differs by "
                + Cell.signed(
                        Rivals.echoDb(assessment.analysis()) - Rivals.echoDb(optimum), 2, "dB")
                    .text()
                + ".")
        .note(
            "That optimum has a receiver of radius "
                + Wording.length(antenna.receiver().radius(), antenna)
                + kind(antenna.receiver())
                + " and elements of radius "
                + Wording.length(element.radius(), antenna)
                + kind(element)
                + (antenna.centre().isPresent() ? ", and this design's centre horn" : "")
                + ". It keeps this design's "
                + (MetalContent.parts(antenna).isEmpty() ? "" : "metal, ")
                + "clearance, blockage, flare and losses, is not steered, and takes no account of sidelobes.")
        .build();
  }
}

package org.ringarray.cli;

import java.util.List;
import java.util.Locale;
import org.ringarray.cli.support.Json;
import org.ringarray.cli.support.VerdictJson;
import org.ringarray.engine.analysis.Analysis;
import org.ringarray.engine.analysis.AntennaFigures;
import org.ringarray.engine.analysis.Lobe;
import org.ringarray.engine.analysis.PatternFigures;
import org.ringarray.engine.analysis.TwoDishes;
import org.ringarray.engine.analysis.WaveFigures;
import org.ringarray.engine.aperture.Accuracy;
import org.ringarray.engine.figure.Figure;
import org.ringarray.engine.figure.Verdict;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Band;
import org.ringarray.engine.geometry.Ring;
import org.ringarray.engine.pattern.Direction;
import org.ringarray.engine.pattern.Side;
import org.ringarray.model.design.Design;
import org.ringarray.model.validation.Finding;
import org.ringarray.operations.DesignAnalysis;
import org.ringarray.report.content.CentreHornContent;
import org.ringarray.report.content.Idealisation;
import org.ringarray.report.content.Wording;

/** What {@code analyze --format json} prints. Scripts rely on these keys: add, but never rename. */
final class AnalysisJson {

  private AnalysisJson() {}

  static Json of(DesignAnalysis result, List<Verdict> verdicts) {
    Design design = result.design();
    Analysis analysis = result.analysis();
    Antenna antenna = analysis.antenna();
    return new Json()
        .put("name", design.name().isEmpty() ? null : design.name())
        .put("valid", design.isValid())
        .put("frequencyHz", antenna.frequencyHz())
        .put("bandwidthHz", design.band().map(Band::widthHz))
        .put("wavelengthMm", Wording.millimetres(1, antenna))
        .put("elementCount", antenna.elementCount())
        .put("outerRadiusWavelengths", antenna.outerRadius())
        .put("outerRadiusMm", Wording.millimetres(antenna.outerRadius(), antenna))
        .put("farFieldM", antenna.farFieldMetres())
        .put("receiverRadiusWavelengths", antenna.receiver().radius())
        .put("centre", antenna.centre().map(horn -> centre(horn, antenna)))
        .put("rings", antenna.rings().stream().map(AnalysisJson::ring).toList())
        .put("idealisation", Idealisation.of(antenna))
        .put("metalBasis", Idealisation.ofMetal(analysis))
        .put("receive", figures(analysis.figures(), Side.RECEIVE))
        .put("transmit", figures(analysis.figures(), Side.TRANSMIT))
        .put("system", figures(analysis.figures(), Side.TWO_WAY))
        .put("figures", catalogue(analysis))
        .put(
            "twoDishes",
            new Json()
                .put("equalGain", dishes(result.equalGain()))
                .put("equalSize", dishes(result.equalSize())))
        .put("requirements", VerdictJson.of(verdicts))
        .put("findings", design.findings().stream().map(AnalysisJson::finding).toList());
  }

  private static Json ring(Ring ring) {
    return new Json()
        .put("count", ring.count())
        .put("radiusWavelengths", ring.radius())
        .put("elementRadiusWavelengths", ring.element().radius())
        .put("flareLossDb", ring.element().flareLossDb());
  }

  private static Json centre(Ring horn, Antenna antenna) {
    return new Json()
        .put("elementRadiusWavelengths", horn.element().radius())
        .put("flareLossDb", horn.element().flareLossDb())
        .put("powerOverRingElement", antenna.centrePowerRatio())
        .put("powerShare", antenna.centrePowerShare())
        .put("note", CentreHornContent.price(antenna));
  }

  /** By the names that {@code sweep --figure} takes. */
  private static Json catalogue(Analysis analysis) {
    Json json = new Json();
    for (Figure figure : Figure.ofAntenna(analysis.antenna())) {
      json.put(figure.key(), figure.of(analysis));
    }
    return json;
  }

  static Json figures(AntennaFigures all, Side side) {
    PatternFigures figures = all.of(side);
    return wave(all, side)
        .put("gainDb", figures.gainDb())
        .put("boresightGainDb", figures.hasNullOnAxis() ? null : figures.boresightGainDb())
        .put("directivityDb", figures.directivityDb())
        .put("peakDirection", direction(figures.peak()))
        .put("beamwidthDeg", figures.beamwidthDeg())
        .put("firstNullDeg", figures.firstNullDeg())
        .put("firstSidelobeDb", figures.firstSidelobe().map(Lobe::levelDb))
        .put(
            "firstSidelobeDirection",
            figures.firstSidelobe().map(lobe -> direction(lobe.direction())))
        .put("peakSidelobeDb", figures.peakSidelobeDb())
        .put(
            "peakSidelobeDirection",
            figures.peakSidelobe().map(lobe -> direction(lobe.direction())))
        .put("integratedSidelobeDb", figures.integratedSidelobeDb())
        .put("apertureEfficiency", figures.apertureEfficiency());
  }

  private static Json wave(AntennaFigures all, Side side) {
    if (side == Side.TWO_WAY) {
      return new Json().put("ldrFloorDb", all.wave().ldrFloorDb());
    }
    WaveFigures.OneWay own = side == Side.RECEIVE ? all.wave().receive() : all.wave().transmit();
    return new Json()
        .put("model", Idealisation.model(all.antenna(), side))
        .put("crossPolarDb", own.crossPolarDb())
        .put("returnLossDb", own.returnLossDb())
        .put("solutions", own.solutions().stream().map(AnalysisJson::solution).toList());
  }

  private static Json solution(Accuracy solution) {
    return new Json()
        .put("method", solution.method())
        .put("gainErrorDb", solution.gainErrorDb())
        .put("fieldErrorDb", solution.fieldErrorDb())
        .put("powerError", solution.powerError())
        .put("doubtful", solution.doubtful());
  }

  private static Json direction(Direction direction) {
    return new Json().put("thetaDeg", direction.thetaDeg()).put("phiDeg", direction.phiDeg());
  }

  private static Json dishes(TwoDishes dishes) {
    return new Json()
        .put("dishRadiusWavelengths", dishes.dish().radius())
        .put("outerRadiusWavelengths", dishes.outerRadius())
        .put("gainDb", dishes.twoWay().gainDb())
        .put("beamwidthDeg", dishes.twoWay().beamwidthDeg())
        .put("peakSidelobeDb", dishes.twoWay().peakSidelobeDb());
  }

  private static Json finding(Finding finding) {
    return new Json()
        .put("kind", finding.kind().name().toLowerCase(Locale.ROOT).replace('_', '-'))
        .put("severity", finding.severity().label())
        .put("line", finding.line())
        .put("message", finding.message());
  }
}

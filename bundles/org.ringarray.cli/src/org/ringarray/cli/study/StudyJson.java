package org.ringarray.cli.study;

import java.util.List;
import java.util.Optional;
import org.ringarray.base.Monitor;
import org.ringarray.cli.support.Json;
import org.ringarray.cli.support.VerdictJson;
import org.ringarray.engine.analysis.AntennaFigures;
import org.ringarray.engine.analysis.WaveFigures;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.aperture.Pedestal;
import org.ringarray.engine.aperture.Profile;
import org.ringarray.engine.figure.Verdict;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Ring;
import org.ringarray.operations.study.Optimum;
import org.ringarray.studies.Candidate;
import org.ringarray.studies.MatchResult;
import org.ringarray.studies.OptimizeRequest;
import org.ringarray.studies.OptimizeResult;
import org.ringarray.studies.TradeoffResult;

/** What the studies print as JSON. Scripts rely on these keys: add, but never rename. */
final class StudyJson {
  private StudyJson() {}

  static Json of(Optimum optimum) {
    OptimizeResult result = optimum.search();
    Optional<WaveFigures> waves = optimum.solved().map(AntennaFigures::wave);
    return point(result)
        .put("met", optimum.met())
        .put("crossPolarDb", waves.map(WaveFigures::crossPolarDb))
        .put("returnLossDb", waves.map(WaveFigures::returnLossDb))
        .put("ldrFloorDb", waves.map(WaveFigures::ldrFloorDb))
        .put("requirements", VerdictJson.of(optimum.verdicts()))
        .put("freshYieldPercent", optimum.freshYield().map(fresh -> fresh.actual().orElseThrow()))
        .put("binding", VerdictJson.of(optimum.binding()))
        .put(
            "runnersUp",
            result.runnersUp().stream().map(design -> scored(design, result.request())).toList());
  }

  static Json of(MatchResult result, List<Verdict> verdicts) {
    return design(result.best())
        .put("requirements", VerdictJson.of(verdicts))
        .put("requiredGainDb", result.request().gainDb())
        .put("sizeReduction", result.sizeReduction());
  }

  static Json of(TradeoffResult result) {
    return new Json().put("points", result.points().stream().map(StudyJson::point).toList());
  }

  private static Json point(OptimizeResult result) {
    return scored(result.best(), result.request())
        .put("envelopeRadiusWavelengths", result.request().envelopeRadius())
        .put("maxSidelobeDb", result.request().maxSidelobeDb())
        .put("met", result.met())
        .put(
            "limitCostDb",
            result.request().metal().isPresent() ? Double.NaN : result.limitCostDb());
  }

  private static Json scored(Candidate design, OptimizeRequest request) {
    return design(design).put("objectiveDb", request.scoreDb(design));
  }

  private static Json design(Candidate design) {
    Antenna antenna = design.antenna();
    Aperture receiver = antenna.receiver();
    return new Json()
        .put(
            "system",
            new Json()
                .put("gainDb", design.gainDb())
                .put("peakSidelobeDb", design.sidelobeDb())
                .put("beamwidthDeg", design.twoWay().beamwidthDeg()))
        .put("frequencyHz", antenna.frequencyHz())
        .put("elementCount", antenna.elementCount())
        .put("powerRatio", antenna.powerRatio())
        .put("outerRadiusWavelengths", antenna.outerRadius())
        .put("receiverRadiusWavelengths", receiver.radius())
        .put("blockageRadiusWavelengths", receiver.blockageRadius())
        .put("receiverMetal", metal(receiver))
        .put("receiverTaper", receiver.pedestal().map(Pedestal::taper))
        .put("receiverProfile", receiver.profile().map(Profile::values))
        .put("centre", antenna.centre().map(StudyJson::ring))
        .put("rings", antenna.rings().stream().map(StudyJson::ring).toList());
  }

  private static Optional<String> metal(Aperture aperture) {
    return Optional.of(aperture).filter(Aperture::isMetal).map(Aperture::label);
  }

  private static Json ring(Ring ring) {
    return new Json()
        .put("count", ring.count())
        .put("radiusWavelengths", ring.radius())
        .put("elementRadiusWavelengths", ring.element().radius())
        .put("hornLengthWavelengths", ring.element().length())
        .put("metal", metal(ring.element()))
        .put("returnLossDb", ring.element().returnLossDb(Monitor.NONE))
        .put("rotationDeg", ring.rotationDeg())
        .put("amplitude", ring.amplitude())
        .put("phaseDeg", ring.phaseDeg());
  }
}

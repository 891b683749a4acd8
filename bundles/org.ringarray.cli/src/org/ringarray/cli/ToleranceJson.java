package org.ringarray.cli;

import java.util.List;
import java.util.Optional;
import org.ringarray.cli.support.Json;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.tolerance.ErrorRanking;
import org.ringarray.engine.tolerance.ErrorSource;
import org.ringarray.engine.tolerance.MonteCarlo;
import org.ringarray.engine.tolerance.Outage;
import org.ringarray.engine.tolerance.Scatter;
import org.ringarray.engine.tolerance.Spread;
import org.ringarray.engine.tolerance.Tolerances;
import org.ringarray.engine.tolerance.WorstOutages;
import org.ringarray.report.content.Idealisation;
import org.ringarray.report.content.ToleranceContent;

/**
 * What {@code tolerance --format json} prints. Scripts rely on these keys: add, but never rename.
 */
final class ToleranceJson {
  private ToleranceJson() {}

  static Json of(MonteCarlo result, List<WorstOutages> failures, Optional<ErrorRanking> yields) {
    Antenna antenna = result.nominal().antenna();
    Tolerances errors = result.tolerances();
    return new Json()
        .put("trials", result.trials().size())
        .put("seed", result.seed())
        .put("idealisation", Idealisation.of(antenna))
        .put("metalBasis", Idealisation.ofMetal(result.nominal()))
        .put(
            "errors",
            new Json()
                .put("amplitudeDb", errors.amplitudeDb())
                .put("phaseDeg", errors.phaseDeg())
                .put("positionWavelengths", errors.position())
                .put("heightWavelengths", errors.height())
                .put("failureRate", errors.failureProbability())
                .put("receiverAmplitudeDb", errors.receiverAmplitudeDb())
                .put("receiverPhaseDeg", errors.receiverPhaseDeg())
                .put("surfaceErrorWavelengths", ErrorSource.SURFACE.size(errors, antenna))
                .put("correlationLengthWavelengths", errors.correlationLengthFor(antenna))
                .put("feedPositionWavelengths", errors.metal().feedPosition())
                .put("subreflectorPositionWavelengths", errors.metal().subreflectorPosition())
                .put("wallWavelengths", errors.metal().wall()))
        .put("meanGainLossDb", result.meanGainLossDb())
        .put("gainLossDb", percentiles(Scatter.GAIN_LOSS, result))
        .put("eirpLossDb", percentiles(Scatter.EIRP_LOSS, result))
        .put("peakSidelobeDb", percentiles(Scatter.SIDELOBE, result))
        .put("beamwidthDeg", percentiles(Scatter.BEAMWIDTH, result))
        .put("pointingErrorDeg", percentiles(Scatter.POINTING_ERROR, result))
        .put("isolationDb", result.hasCoupling() ? percentiles(Scatter.ISOLATION, result) : null)
        .put(
            "desensitisationDb",
            result.hasCoupling() ? percentiles(Scatter.DESENSITISATION, result) : null)
        .put(
            "crossPolarDb",
            result.varies(Scatter.CROSS_POLAR) ? percentiles(Scatter.CROSS_POLAR, result) : null)
        .put(
            "returnLossDb",
            result.varies(Scatter.RETURN_LOSS) ? percentiles(Scatter.RETURN_LOSS, result) : null)
        .put("yield", yields.map(it -> it.total().share()).orElse(null))
        .put(
            "yieldInterval",
            yields
                .map(ErrorRanking::total)
                .filter(it -> it.trials() > 1)
                .map(it -> new Json().put("low", it.low()).put("high", it.high()))
                .orElse(null))
        .put(
            "ranking",
            yields.stream().flatMap(it -> it.costs().stream()).map(ToleranceJson::cost).toList())
        .put("worstFailures", failures.stream().map(ToleranceJson::worst).toList());
  }

  private static Json cost(ErrorRanking.Cost cost) {
    return new Json()
        .put("error", cost.source().key())
        .put("yieldCost", cost.share())
        .put("yieldWithout", cost.without().share())
        .put("trials", cost.without().trials())
        .put("marginUsed", cost.marginUsed());
  }

  private static Json percentiles(Scatter figure, MonteCarlo result) {
    Spread spread = figure.of(result);
    Json json = new Json();
    ToleranceContent.PERCENTILES.forEach(
        percent -> json.put("p" + percent, spread.percentile(percent)));
    return json.put("worst", spread.percentile(figure.worstPercent()));
  }

  private static Json worst(WorstOutages worst) {
    return new Json()
        .put("deadCount", worst.deadCount())
        .put("exhaustive", worst.exhaustive())
        .put("gainLossDb", failure(worst, Scatter.GAIN_LOSS))
        .put("eirpLossDb", failure(worst, Scatter.EIRP_LOSS))
        .put("peakSidelobeDb", failure(worst, Scatter.SIDELOBE))
        .put("pointingErrorDeg", failure(worst, Scatter.POINTING_ERROR));
  }

  private static Json failure(WorstOutages outages, Scatter figure) {
    Outage failure = outages.worst().get(figure);
    List<Json> dead =
        failure.dead().stream()
            .map(e -> new Json().put("ring", e.ring() + 1).put("index", e.index()))
            .toList();
    return new Json().put("value", figure.of(failure.trial())).put("dead", dead);
  }
}

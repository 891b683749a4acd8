package org.ringarray.cli;

import java.util.List;
import java.util.function.Function;
import org.ringarray.cli.support.Json;
import org.ringarray.engine.figure.Requirements;
import org.ringarray.engine.tolerance.MonteCarlo;
import org.ringarray.engine.tolerance.Outage;
import org.ringarray.engine.tolerance.Spread;
import org.ringarray.engine.tolerance.Tolerances;
import org.ringarray.engine.tolerance.Trial;
import org.ringarray.engine.tolerance.WorstOutages;
import org.ringarray.report.content.Idealisation;
import org.ringarray.report.content.ToleranceContent;

/**
 * What {@code tolerance --format json} prints. Scripts rely on these keys: add, but never rename.
 */
final class ToleranceJson {
  private ToleranceJson() {}

  static Json of(MonteCarlo result, List<WorstOutages> failures, Requirements requirements) {
    Tolerances errors = result.tolerances();
    return new Json()
        .put("trials", result.trials().size())
        .put("seed", result.seed())
        .put("idealisation", Idealisation.of(result.nominal().antenna()))
        .put(
            "errors",
            new Json()
                .put("amplitudeDb", errors.amplitudeDb())
                .put("phaseDeg", errors.phaseDeg())
                .put("positionWavelengths", errors.position())
                .put("heightWavelengths", errors.height())
                .put("failureRate", errors.failureProbability()))
        .put("meanGainLossDb", result.meanGainLossDb())
        .put("gainLossDb", percentiles(result.gainLossDb()))
        .put("eirpLossDb", percentiles(result.eirpLossDb()))
        .put("peakSidelobeDb", percentiles(result.sidelobeDb()))
        .put("beamwidthDeg", percentiles(result.beamwidthDeg()))
        .put("pointingErrorDeg", percentiles(result.pointingErrorDeg()))
        .put(
            "isolationDb",
            result.hasCoupling()
                ? percentiles(result.isolationDb()).put("worst", result.isolationDb().percentile(0))
                : null)
        .put(
            "desensitisationDb",
            result.hasCoupling() ? percentiles(result.desensitisationDb()) : null)
        .put("yield", requirements.isEmpty() ? null : result.yieldAgainst(requirements))
        .put("worstFailures", failures.stream().map(ToleranceJson::worst).toList());
  }

  private static Json percentiles(Spread spread) {
    Json json = new Json();
    ToleranceContent.PERCENTILES.forEach(
        percent -> json.put("p" + percent, spread.percentile(percent)));
    return json.put("worst", spread.percentile(100));
  }

  private static Json worst(WorstOutages worst) {
    return new Json()
        .put("deadCount", worst.highestSidelobe().dead().size())
        .put("exhaustive", worst.exhaustive())
        .put("gainLossDb", failure(worst.greatestGainLoss(), Trial::gainLossDb))
        .put("eirpLossDb", failure(worst.greatestEirpLoss(), Trial::eirpLossDb))
        .put("peakSidelobeDb", failure(worst.highestSidelobe(), Trial::sidelobeDb))
        .put("pointingErrorDeg", failure(worst.greatestPointingError(), Trial::pointingErrorDeg));
  }

  private static Json failure(Outage failure, Function<Trial, Object> figure) {
    List<Json> dead =
        failure.dead().stream()
            .map(e -> new Json().put("ring", e.ring() + 1).put("index", e.index()))
            .toList();
    return new Json().put("value", figure.apply(failure.trial())).put("dead", dead);
  }
}

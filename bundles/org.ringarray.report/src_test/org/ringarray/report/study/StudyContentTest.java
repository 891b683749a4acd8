package org.ringarray.report.study;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.ringarray.base.Monitor;
import org.ringarray.charts.Mark;
import org.ringarray.charts.Series;
import org.ringarray.charts.Table;
import org.ringarray.charts.XyChart;
import org.ringarray.engine.aperture.IdealDish;
import org.ringarray.engine.aperture.IdealHorn;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Ring;
import org.ringarray.studies.Candidate;
import org.ringarray.studies.Constraints;
import org.ringarray.studies.Objective;
import org.ringarray.studies.OptimizeRequest;
import org.ringarray.studies.OptimizeResult;
import org.ringarray.studies.TradeoffRequest;
import org.ringarray.studies.TradeoffResult;

class StudyContentTest {
  /** SciPy gives it 84.4603 dB and sidelobes of −15.966 dB. */
  private static final Candidate DESIGN =
      Candidate.verify(
          Antenna.of(
              35e9,
              IdealDish.parabolic(24.644, 0.1),
              Ring.uniform(IdealHorn.parabolic(5.178, 0), 18, 29.822)),
          Monitor.NONE);

  private static final OptimizeRequest REQUEST =
      OptimizeRequest.of(35, Constraints.at(35e9).receiverTaper(0.1).build());

  private static TradeoffResult curve(OptimizeRequest base) {
    return curve(new TradeoffRequest(base, -10, -20, 3));
  }

  private static TradeoffResult curve(TradeoffRequest request) {
    return new TradeoffResult(
        request,
        request.requests().stream()
            .map(point -> new OptimizeResult(point, DESIGN, List.of(), 0))
            .toList());
  }

  @Test
  void theTableHasEveryLimitAndTheChartOnlyThoseThatAreMet() {
    Table table = StudyTables.tradeoff(curve(REQUEST), false, StudyUnits.FIXED);
    assertEquals(
        List.of("yes", "yes", "no"),
        table.rows().stream().map(row -> row.get(row.size() - 1).text()).toList());
    Series series = StudyCharts.tradeoff(curve(REQUEST), StudyUnits.FIXED).series().get(0);
    assertArrayEquals(new double[] {-10, -15}, series.x());
    assertEquals(84.4603, series.y()[0], 0.001);
  }

  @Test
  void aChartWithoutACurveShowsTheNearestDesign() {
    XyChart chart =
        StudyCharts.tradeoff(curve(new TradeoffRequest(REQUEST, -20, -30, 3)), StudyUnits.FIXED);
    var nearest = (Mark.Point) chart.marks().get(0);
    assertEquals(-15.966, nearest.x(), 0.001);
    assertEquals(84.4603, nearest.y(), 0.001);
    assertTrue(chart.x().range().contains(nearest.x()) && chart.y().range().contains(nearest.y()));
  }

  @Test
  void theEirpCurveCountsTheAmplifiers() {
    var eirp =
        new OptimizeRequest(
            35, REQUEST.constraints(), Objective.EIRP, OptionalDouble.empty(), 1, REQUEST.seed());
    Series series = StudyCharts.tradeoff(curve(eirp), StudyUnits.FIXED).series().get(0);
    assertEquals(84.4603 + 10 * Math.log10(18), series.y()[0], 0.001);
  }

  @Test
  void aShortfallNamesTheBestFoundAndWhatMayHelp() {
    assertEquals(
        "No design with one ring was found that has two-way sidelobes of −20 dB; the best found has −15.966 dB."
            + " Raise the limit.",
        StudyTables.shortfall(curve(REQUEST).points().get(2)));
  }
}

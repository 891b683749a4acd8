package org.ringarray.report.content;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.ringarray.base.Monitor;
import org.ringarray.charts.Cell;
import org.ringarray.charts.Mark;
import org.ringarray.charts.Series;
import org.ringarray.charts.Table;
import org.ringarray.charts.TableText;
import org.ringarray.engine.figure.Figure;
import org.ringarray.engine.figure.Verdict;
import org.ringarray.engine.radar.RadarBudget;
import org.ringarray.engine.radar.RadarParameters;
import org.ringarray.model.design.Design;
import org.ringarray.model.parameter.Parameter;
import org.ringarray.operations.BudgetRequest;
import org.ringarray.operations.SweepAxis;
import org.ringarray.operations.SweepRequest;
import org.ringarray.operations.SweepResult;
import org.ringarray.report.Designs;

class TablesTest {
  private static List<String> texts(List<Cell> row) {
    return row.stream().map(Cell::text).toList();
  }

  @Test
  void aChangeIsGoodOrBadByItsFigure() {
    assertEquals(
        new Cell("+0.50 dB", 0.5, Cell.Status.GOOD),
        FigureCells.change(Figure.SYSTEM_GAIN, 84, 84.5));
    assertEquals(
        new Cell("+0.50 dB", 0.5, Cell.Status.BAD),
        FigureCells.change(Figure.TWO_WAY_SIDELOBE, -20, -19.5));
    assertEquals(Cell.Status.PLAIN, FigureCells.change(Figure.ELEMENT_COUNT, 18, 20).status());
    assertEquals(Cell.EMPTY, FigureCells.change(Figure.SYSTEM_GAIN, 84, 84.001));
    assertEquals("gone", FigureCells.change(Figure.TWO_WAY_SIDELOBE, -20, Double.NaN).text());
  }

  @Test
  void aNarrowMissShowsItsMargin() {
    Verdict verdict = new Verdict(Figure.SYSTEM_GAIN, 84.461, 84.4603, Double.NaN);
    assertEquals(
        List.of("System gain", "≥ 84.461 dB", "84.4603 dB", "−0.0007 dB", "FAIL"),
        texts(Verdicts.table(List.of(verdict)).rows().get(0)));
  }

  @Test
  void directivityAppearsOnlyWithLosses() {
    assertFalse(
        TableText.aligned(FigureTables.gain(Designs.analysis(Designs.SMALL)))
            .contains("Directivity"));
    Table lossy =
        FigureTables.gain(
            Designs.analysis(Designs.SMALL.replace("taper='0.3'", "taper='0.3' efficiency='0.5'")));
    assertEquals(List.of("Loss (dB)", "3.01", "0.00", "3.01"), texts(lossy.rows().get(2)));
  }

  @Test
  void gainGrowsWithTheFourthPowerOfTheFrequency() {
    Series gain = SweepCharts.overview(band("35 GHz", "70 GHz")).get(0).series().get(0);
    assertArrayEquals(new double[] {35, 70}, gain.x());
    assertEquals(40 * Math.log10(2), gain.y()[1] - gain.y()[0], 0.02);
  }

  @Test
  void theBudgetMarksTheNearField() {
    RadarBudget budget =
        RadarBudget.of(
            Designs.analysis(Designs.BEST_GAIN),
            new RadarParameters(
                1,
                3,
                5,
                0.01,
                3,
                1,
                30,
                0.25,
                0.93,
                0,
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                Optional.empty(),
                Optional.empty()),
            Monitor.NONE);
    // 2D²/λ = 2 × 70² λ = 83.94 m at 35 GHz.
    Table table = BudgetContent.byRange(new BudgetRequest.Result(budget, List.of(83.0, 85.0)));
    assertEquals(
        List.of("near", "far"), table.rows().stream().map(row -> row.get(4).text()).toList());
    assertEquals(
        83.94, ((Mark.Zone) BudgetCharts.signalToNoise(budget).marks().get(0)).toX(), 0.01);
  }

  @Test
  void theVersionIsTheBundles() throws IOException {
    assertTrue(
        Files.readString(Path.of("META-INF", "MANIFEST.MF"))
            .contains("Bundle-Version: " + Product.VERSION + ".qualifier"));
  }

  @Test
  void aBandHasAGapWhereTheDesignHasNoFigures() {
    SweepResult sweep = band("35 GHz", "35 THz");
    assertEquals(84.460284, sweep.points().get(0).value(Figure.SYSTEM_GAIN), 1e-3);
    assertTrue(sweep.points().get(1).figures().isEmpty());
    assertTrue(SweepTables.errors(sweep).startsWith("1 invalid point; the first: "));
  }

  private static SweepResult band(String... frequencies) {
    Design design = Designs.of(Designs.BEST_GAIN);
    return new SweepRequest(
            design,
            SweepAxis.of(design, Parameter.named(design, "frequency"), List.of(frequencies)))
        .run(Monitor.NONE);
  }
}

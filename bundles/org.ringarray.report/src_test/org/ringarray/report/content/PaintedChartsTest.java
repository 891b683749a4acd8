package org.ringarray.report.content;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.ringarray.base.Monitor;
import org.ringarray.charts.Axis;
import org.ringarray.charts.Chart;
import org.ringarray.charts.LayoutDrawing;
import org.ringarray.charts.Range;
import org.ringarray.charts.Theme;
import org.ringarray.charts.paint.ChartPainter;
import org.ringarray.charts.paint.PlotArea;
import org.ringarray.engine.analysis.Analysis;
import org.ringarray.engine.pattern.Side;
import org.ringarray.report.Designs;

class PaintedChartsTest {
  private static final ChartPainter PAINTER = new ChartPainter(Theme.LIGHT);

  @Test
  void aLayoutIsToScaleAndAClickFindsItsElement() {
    LayoutDrawing drawing =
        LayoutDrawings.of(Designs.of(Designs.BEST_GAIN).antenna().orElseThrow());
    PlotArea area = PAINTER.render(drawing, 900, 400, 1).area();
    assertEquals(area.width(), area.height(), 1e-9);
    // Element 9 of 18 lies on the negative x axis, at 29.822 λ = 255.44 mm.
    LayoutDrawing.Disc hit =
        drawing
            .discAt(area.valueX(area.pixelX(-255.44)), area.valueY(area.top() + area.height() / 2))
            .orElseThrow();
    assertEquals(9, hit.index());
    assertEquals(LayoutDrawing.Kind.BODY, drawing.discAt(0, 0).orElseThrow().kind());
    assertTrue(drawing.discAt(290, 290).isEmpty());
  }

  @Test
  void everyChartDrawsAtAnySizeAndZoom() {
    Analysis analysis = Designs.analysis(Designs.SMALL);
    List<Chart> charts =
        List.of(
            CutCharts.of(
                analysis,
                EnumSet.allOf(Curve.class),
                0,
                CutCharts.HEMISPHERE,
                CutCharts.Scale.GAIN,
                Monitor.NONE),
            MapCharts.of(analysis, Side.TWO_WAY, MapCharts.HEMISPHERE, 41, Monitor.NONE),
            LayoutDrawings.of(analysis.antenna()),
            SectionDrawings.of(Designs.of(Designs.METAL)));
    Random random = new Random(2);
    for (int i = 0; i < 80; i++) {
      Chart whole = charts.get(i % charts.size());
      Chart chart =
          whole
              .zoomed(part(whole.x(), random), part(whole.y(), random))
              .resampled(40, 40, Monitor.NONE);
      int width = 1 + random.nextInt(500);
      int height = 1 + random.nextInt(300);
      PlotArea area = PAINTER.render(chart, width, height, 1).area();
      assertTrue(area.width() > 0 && area.height() > 0);
      assertFalse(PAINTER.scene(chart, width, height).items().isEmpty());
    }
  }

  private static Range part(Axis axis, Random random) {
    double from = 2 * random.nextDouble() - 0.5;
    return new Range(axis.at(from), axis.at(from + Math.pow(10, 1 - 5 * random.nextDouble())));
  }
}

package org.ringarray.report.paint;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ringarray.engine.Monitor;
import org.ringarray.engine.analysis.Analysis;
import org.ringarray.engine.pattern.Side;
import org.ringarray.report.Designs;
import org.ringarray.report.chart.Axis;
import org.ringarray.report.chart.Chart;
import org.ringarray.report.chart.LayoutDrawing;
import org.ringarray.report.chart.Range;
import org.ringarray.report.chart.Series;
import org.ringarray.report.chart.Theme;
import org.ringarray.report.chart.Tone;
import org.ringarray.report.chart.XyChart;
import org.ringarray.report.content.Curve;
import org.ringarray.report.content.CutCharts;
import org.ringarray.report.content.LayoutDrawings;
import org.ringarray.report.content.MapCharts;
import org.w3c.dom.Document;

class ChartPainterTest {
  private static final ChartPainter PAINTER = new ChartPainter(Theme.LIGHT);

  private static XyChart dot(String name, Axis x) {
    return XyChart.builder(name, x, Axis.of("Level", "dB", new Range(-1.5, 0)))
        .add(Series.line(name, new double[] {100}, new double[] {-0.5}, Tone.GREEN))
        .build();
  }

  @ParameterizedTest
  @EnumSource(Theme.class)
  void aPointIsDrawnWhereThePlotAreaSaysAtAnyScale(Theme theme) {
    XyChart chart = dot("a", Axis.of("Range", "m", new Range(10, 10_000)).asLogarithmic());
    ChartPainter.Picture picture = new ChartPainter(theme).render(chart, 400, 300, 2);
    PlotArea area = picture.area();
    assertEquals(area.left() + area.width() / 3, area.pixelX(100), 1e-9);
    assertEquals(100, area.valueX(area.pixelX(100)), 1e-9);
    int rgb = picture.image().getRGB((int) (2 * area.pixelX(100)), (int) (2 * area.pixelY(-0.5)));
    assertEquals(theme.rgb(Tone.GREEN), rgb & 0xffffff);
    assertEquals(theme.background(), picture.image().getRGB(0, 0) & 0xffffff);
  }

  @Test
  void svgIsWellFormedAndKeepsNamesAsText() throws Exception {
    String name = "<script>alert(\"Ω\")</script> & я";
    byte[] svg = ChartFormat.SVG.bytes(dot(name + "\u0001", Axis.of("x", "")));
    Document parsed =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(svg));
    assertEquals(0, parsed.getElementsByTagName("script").getLength());
    String text = parsed.getDocumentElement().getTextContent();
    Stream.of(name, "Level (dB)", "−1.4")
        .forEach(expected -> assertTrue(text.contains(expected), expected));
  }

  @Test
  void vectorTextIsPlacedByTheBundledFontAlone() {
    XyChart chart = dot("", Axis.of("x", ""));
    var plot =
        Axes.plot(
            new Pen(new SceneRecorder(), Theme.LIGHT),
            new PlotArea(0, 0, 400, 300, chart.x(), chart.y()),
            true);
    assertEquals(MeasuredFont.class, plot.getDomainAxis().getTickLabelFont().getClass());
    assertEquals(MeasuredFont.class, plot.getRangeAxis().getTickLabelFont().getClass());
    // Each digit of Liberation Sans, as of Arial, is 1139/2048 of the size wide.
    assertEquals(3 * 1139, Typeface.width("100", 2048), 1e-9);
  }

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
    assertEquals(LayoutDrawing.Kind.RECEIVER, drawing.discAt(0, 0).orElseThrow().kind());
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
            LayoutDrawings.of(analysis.antenna()));
    Random random = new Random(2);
    for (int i = 0; i < 60; i++) {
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

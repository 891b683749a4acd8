package org.ringarray.charts.paint;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ringarray.charts.Axis;
import org.ringarray.charts.Range;
import org.ringarray.charts.Series;
import org.ringarray.charts.Theme;
import org.ringarray.charts.Tone;
import org.ringarray.charts.XyChart;
import org.w3c.dom.Document;

class ChartPainterTest {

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
    var recorder = new SceneRecorder();
    var pen = new Pen(recorder, Theme.LIGHT);
    Axis hundreds = Axis.of("", "", new Range(0, 100));
    var area = new PlotArea(0, 0, 400, 300, hundreds, chart.y());
    Axes.draw(pen, Axes.plot(pen, area, true), area);
    double start =
        recorder.items().stream()
            .flatMapToDouble(
                item ->
                    item instanceof Scene.Text it && it.text().equals("100")
                        ? DoubleStream.of(it.x())
                        : DoubleStream.empty())
            .findAny()
            .orElseThrow();
    // Each digit of Liberation Sans, as of Arial, is 1139/2048 of the size wide.
    assertEquals(400 - 1.5 * 1139 / 2048 * Pen.SMALL, start, 1e-3);
  }

  @Test
  void aCountedAxisHasTicksAtWholeNumbersOnly() {
    Axis axis = Axis.of("Revision", "", new Range(0.5, 2.5)).asCounted();
    assertEquals(
        List.of("1", "2"), Ticks.of(axis, 900, 60).stream().map(Ticks.Tick::label).toList());
  }
}

package org.ringarray.charts.paint;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.ringarray.charts.Chart;
import org.ringarray.charts.SectionDrawing;
import org.ringarray.charts.TableText;
import org.ringarray.charts.Theme;
import org.ringarray.charts.XyChart;

/** The kinds of file that a chart can be saved as: its picture, on white, or its numbers. */
public enum ChartFormat {
  SVG,
  PNG,
  CSV;

  private static final int WIDTH = 860;
  private static final int HEIGHT = 480;
  private static final int HEIGHT_TO_SCALE = 700;
  private static final int PANEL_HEIGHT = 300;
  private static final String XML_HEADER = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";
  private static final int PNG_SCALE = 2;

  /** The format that a file's name asks for, in any letter case. */
  public static Optional<ChartFormat> of(Path file) {
    String name = String.valueOf(file.getFileName()).toUpperCase(Locale.ROOT);
    return Arrays.stream(values()).filter(format -> name.endsWith("." + format)).findFirst();
  }

  /** The file's content, at a size that suits a page. */
  public byte[] bytes(Chart chart) {
    boolean wide = chart instanceof XyChart || chart instanceof SectionDrawing;
    return bytes(chart, WIDTH, wide ? HEIGHT : HEIGHT_TO_SCALE);
  }

  /** The file's content; a PNG has two pixels for each unit of the size. */
  public byte[] bytes(Chart chart, int width, int height) {
    return switch (this) {
      case SVG -> utf8(XML_HEADER + svg(chart, width, height, "chart"));
      case PNG -> png(image(chart, width, height));
      case CSV -> utf8(TableText.csv(chart.data()));
    };
  }

  /** A picture of charts one below the other. */
  public byte[] stacked(List<XyChart> panels) {
    if (panels.size() == 1) {
      return bytes(panels.get(0));
    }
    return switch (this) {
      case SVG -> utf8(XML_HEADER + stackedSvg(panels));
      case PNG -> png(stackedImage(panels));
      case CSV -> throw new IllegalStateException("Only pictures are stacked");
    };
  }

  private static String stackedSvg(List<XyChart> panels) {
    String size = WIDTH + " " + PANEL_HEIGHT * panels.size();
    StringBuilder svg = new StringBuilder("<svg xmlns=\"http://www.w3.org/2000/svg\"");
    svg.append(" width=\"" + WIDTH + "\" height=\"" + PANEL_HEIGHT * panels.size() + "\"");
    svg.append(" viewBox=\"0 0 " + size + "\">\n");
    for (int i = 0; i < panels.size(); i++) {

      svg.append("<g transform=\"translate(0 " + i * PANEL_HEIGHT + ")\">");
      svg.append(svg(panels.get(i), WIDTH, PANEL_HEIGHT, "panel" + i + "-")).append("</g>\n");
    }
    return svg.append("</svg>\n").toString();
  }

  private static BufferedImage stackedImage(List<XyChart> panels) {
    int step = PNG_SCALE * PANEL_HEIGHT;
    var image =
        new BufferedImage(PNG_SCALE * WIDTH, step * panels.size(), BufferedImage.TYPE_INT_RGB);
    for (int i = 0; i < panels.size(); i++) {
      image.getRaster().setRect(0, i * step, image(panels.get(i), WIDTH, PANEL_HEIGHT).getRaster());
    }
    return image;
  }

  private static String svg(Chart chart, int width, int height, String idPrefix) {
    return Svg.of(
        new ChartPainter(Theme.LIGHT).scene(chart, width, height), chart.title(), idPrefix);
  }

  private static BufferedImage image(Chart chart, int width, int height) {
    return new ChartPainter(Theme.LIGHT).render(chart, width, height, PNG_SCALE).image();
  }

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  private static byte[] png(BufferedImage image) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", stream);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}

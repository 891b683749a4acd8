package org.ringarray.formats.export;

import java.util.Optional;
import org.ringarray.base.DataNumbers;
import org.ringarray.engine.analysis.TwoDishes;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Element;

/**
 * The apertures as circles in millimetres, in the DXF of AutoCAD R12, which all CAD programs read.
 * The receiver, the centre horn, each ring, the envelope and the elements' numbers have a layer
 * each.
 */
public final class LayoutDxf {
  private static final int DECIMALS = 6;
  private static final int MILLIMETRES = 4;

  private final StringBuilder out = new StringBuilder();
  private final double scale;

  private final Antenna antenna;
  private final Optional<TwoDishes> dishes;

  private LayoutDxf(Antenna antenna, Optional<TwoDishes> dishes) {
    this.antenna = antenna;
    this.dishes = dishes;
    scale = 1000 * antenna.wavelengthMetres();
  }

  /** Two dishes to compare it with get a layer too. */
  public static String of(Antenna antenna, Optional<TwoDishes> dishes) {
    LayoutDxf dxf = new LayoutDxf(antenna, dishes);
    dxf.section("HEADER", dxf::header);
    dxf.section("TABLES", dxf::tables);
    dxf.section("ENTITIES", dxf::entities);
    return dxf.group(0, "EOF").out.toString();
  }

  private void section(String name, Runnable content) {
    group(0, "SECTION").group(2, name);
    content.run();
    group(0, "ENDSEC");
  }

  private void header() {
    double reach = Math.max(antenna.outerRadius(), hasEnvelope() ? antenna.envelopeRadius() : 0);
    reach = Math.max(reach, dishes.map(TwoDishes::outerRadius).orElse(0.0));
    group(9, "$ACADVER").group(1, "AC1009");
    group(9, "$INSUNITS").group(70, MILLIMETRES);
    group(9, "$EXTMIN").point(10, -reach, -reach);
    group(9, "$EXTMAX").point(10, reach, reach);
  }

  private void tables() {
    group(0, "TABLE").group(2, "LTYPE").group(70, 1);
    group(0, "LTYPE").group(2, "CONTINUOUS").group(70, 0).group(3, "Solid line");
    group(72, (int) 'A').group(73, 0).group(40, 0).group(0, "ENDTAB");
    group(0, "TABLE")
        .group(2, "LAYER")
        .group(70, antenna.transmitters().size() + (dishes.isPresent() ? 4 : 3));
    layer("RECEIVER", 3);
    antenna.centre().ifPresent(horn -> layer(ringLayer(Element.CENTRE), 5));
    for (int ring = 0; ring < antenna.rings().size(); ring++) {
      layer(ringLayer(ring), 5);
    }
    layer("ENVELOPE", 8);
    layer("NUMBERS", 7);
    dishes.ifPresent(any -> layer("TWO_DISHES", 9));
    group(0, "ENDTAB");
  }

  private void layer(String name, int color) {
    group(0, "LAYER").group(2, name).group(70, 0).group(62, color).group(6, "CONTINUOUS");
  }

  private void entities() {
    circle("RECEIVER", 0, 0, antenna.receiver().radius());
    for (Element element : antenna.elements()) {
      circle(ringLayer(element.ring()), element.x(), element.y(), element.radius());
      group(0, "TEXT").group(8, "NUMBERS").point(10, element.x(), element.y());
      length(40, element.radius() / 2).group(1, element.index());
      // Centred both ways on the second point.
      group(72, 1).point(11, element.x(), element.y()).group(73, 2);
    }
    if (dishes.isPresent()) {
      double radius = dishes.get().dish().radius();
      circle("TWO_DISHES", -radius, 0, radius);
      circle("TWO_DISHES", radius, 0, radius);
    }
    if (hasEnvelope()) {
      circle("ENVELOPE", 0, 0, antenna.envelopeRadius());
    }
  }

  private boolean hasEnvelope() {
    return Double.isFinite(antenna.envelopeRadius());
  }

  private static String ringLayer(int ring) {
    return "RING_" + (ring + 1);
  }

  private void circle(String layer, double x, double y, double radius) {
    group(0, "CIRCLE").group(8, layer).point(10, x, y).length(40, radius);
  }

  private LayoutDxf point(int code, double x, double y) {
    return length(code, x).length(code + 10, y).length(code + 20, 0);
  }

  private LayoutDxf length(int code, double wavelengths) {
    return group(code, DataNumbers.rounded(wavelengths * scale, DECIMALS));
  }

  private LayoutDxf group(int code, Object value) {
    out.append(code).append('\n').append(value).append('\n');
    return this;
  }
}

package org.ringarray.formats.export;

import java.util.Optional;
import org.ringarray.engine.analysis.TwoDishes;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Element;

/**
 * The apertures as circles. The receiver, the centre horn, each ring, the envelope and the
 * elements' numbers have a layer each.
 */
public final class LayoutDxf {
  private LayoutDxf() {}

  /** Two dishes to compare it with get a layer too. */
  public static String of(Antenna antenna, Optional<TwoDishes> dishes) {
    double scale = 1000 * antenna.wavelengthMetres();
    Dxf dxf = new Dxf().layer("RECEIVER", 3, false);
    for (int ring = antenna.centre().isPresent() ? Element.CENTRE : 0;
        ring < antenna.rings().size();
        ring++) {
      dxf.layer(ringLayer(ring), 5, false);
    }
    dxf.layer("ENVELOPE", 8, false).layer("NUMBERS", 7, false);
    dxf.circle("RECEIVER", new Dxf.At(0, 0), antenna.receiver().radius() * scale);
    for (Element element : antenna.elements()) {
      var centre = new Dxf.At(element.x() * scale, element.y() * scale);
      double radius = element.radius() * scale;
      dxf.circle(ringLayer(element.ring()), centre, radius);
      dxf.text("NUMBERS", centre, radius / 2, Integer.toString(element.index()), Dxf.Align.CENTRE);
    }
    double reach = antenna.outerRadius();
    if (dishes.isPresent()) {
      double radius = dishes.get().dish().radius() * scale;
      dxf.layer("TWO_DISHES", 9, false).circle("TWO_DISHES", new Dxf.At(-radius, 0), radius);
      dxf.circle("TWO_DISHES", new Dxf.At(radius, 0), radius);
      reach = Math.max(reach, dishes.get().outerRadius());
    }
    if (Double.isFinite(antenna.envelopeRadius())) {
      dxf.circle("ENVELOPE", new Dxf.At(0, 0), antenna.envelopeRadius() * scale);
      reach = Math.max(reach, antenna.envelopeRadius());
    }
    reach *= scale;
    return dxf.file(new Dxf.At(-reach, -reach), new Dxf.At(reach, reach));
  }

  private static String ringLayer(int ring) {
    return "RING_" + (ring + 1);
  }
}

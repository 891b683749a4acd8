package org.ringarray.report.document;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.formats.export.StepAssembly;
import org.ringarray.formats.io.AtomicFiles;
import org.ringarray.metal.Parts;
import org.ringarray.model.antenna.Radiator;
import org.ringarray.model.design.Design;
import org.ringarray.model.resolve.Resolution;
import org.ringarray.report.content.Product;

/** Writes a design's parts as a STEP assembly, if they can be built. */
final class SolidExport {
  private SolidExport() {}

  static List<Path> write(Design design, Path file) throws IOException {
    Resolution resolved = new Resolution(design.model());
    for (Radiator radiator : resolved.radiators()) {
      MetalExport.requireMetal(radiator, resolved);
    }
    Antenna antenna = design.antenna().orElseThrow();
    Parts parts = Parts.of(antenna);
    if (parts.flaw().isPresent()) {
      throw new IOException("no solids are written, since " + parts.flaw().get());
    }
    String text =
        StepAssembly.of(
            design.title(), parts, antenna.wavelengthMetres(), Product.NAME_AND_VERSION);
    AtomicFiles.write(file, text.getBytes(StandardCharsets.US_ASCII));
    return List.of(file);
  }
}

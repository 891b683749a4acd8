package org.ringarray.report.document;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.formats.export.StepAssembly;
import org.ringarray.formats.export.TextContent;
import org.ringarray.formats.io.AtomicFiles.Content;
import org.ringarray.formats.table.MetalTable;
import org.ringarray.metal.Parts;
import org.ringarray.metal.shape.Metal;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.antenna.Radiator;
import org.ringarray.model.design.Design;
import org.ringarray.model.field.Sections;
import org.ringarray.model.file.DesignFiles;
import org.ringarray.model.resolve.ApertureKind;
import org.ringarray.model.resolve.Resolution;
import org.ringarray.report.content.Product;

/** The exports that need every aperture to be metal. They fail with a message for the user. */
final class MetalExport {
  private MetalExport() {}

  /** The parts as a STEP assembly, if they can be built. */
  static String solids(Design design) throws IOException {
    requireMetal(new Resolution(design.model()));
    Antenna antenna = design.antenna().orElseThrow();
    Parts parts = Parts.of(antenna);
    if (parts.flaw().isPresent()) {
      throw new IOException("no solids are written, since " + parts.flaw().get());
    }
    return StepAssembly.of(
        design.title(), parts, antenna.wavelengthMetres(), Product.NAME_AND_VERSION);
  }

  /** A table for each aperture, and then the design that links them. */
  static Map<Path, Content> tables(Design design, Path file) throws IOException {
    double hz = design.requireAntenna("nothing can be exported: ").frequencyHz();
    AntennaSystem system = design.movedTo(file).model();
    Resolution resolved = new Resolution(system);
    String stem = String.valueOf(file.getFileName()).replaceFirst("(?i)\\.antenna$", "");
    requireMetal(resolved);
    Map<Path, Content> files = new LinkedHashMap<>();
    for (Radiator radiator : resolved.radiators()) {
      Metal metal = resolved.metal().get(radiator).shape().orElseThrow().metal();
      String name =
          stem.strip().replace('\\', '-')
              + "-"
              + Sections.title(radiator).toLowerCase(Locale.ROOT).replace(" ", "")
              + ".csv";
      if (!name.equals(radiator.getMetalFile())) {
        files.put(file.resolveSibling(name), TextContent.whole(MetalTable.text(metal, hz)));
      }
      radiator.setMetalFile(name);
      ApertureKind.dropDimensions(radiator);
    }
    byte[] linking = design.source().withText(DesignFiles.text(system)).bytes();
    files.put(file, out -> out.write(linking));
    return files;
  }

  private static void requireMetal(Resolution design) throws IOException {
    for (Radiator radiator : design.radiators()) {
      if (!design.metal().containsKey(radiator)) {
        throw new IOException(
            Sections.title(radiator).toLowerCase(Locale.ROOT)
                + (radiator.getPatternFile() != null
                    ? " has an imported pattern, and so no metal to export; give it a metalFile or its dimensions in place of the patternFile"
                    : " is an ideal aperture, and so has no metal to export"
                        + SolverExport.MAKE_METAL));
      }
    }
  }
}

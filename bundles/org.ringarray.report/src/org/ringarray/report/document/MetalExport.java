package org.ringarray.report.document;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ringarray.formats.io.AtomicFiles;
import org.ringarray.formats.table.MetalTable;
import org.ringarray.metal.shape.Metal;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.antenna.Radiator;
import org.ringarray.model.design.Design;
import org.ringarray.model.field.Sections;
import org.ringarray.model.file.DesignFiles;
import org.ringarray.model.resolve.ApertureKind;
import org.ringarray.model.resolve.Resolution;

/** Writes a design again with a metal table for each aperture, and the tables beside it. */
public final class MetalExport {
  private MetalExport() {}

  /**
   * Returns the files written, the design last. None is written if one is refused.
   *
   * @throws IOException with a message for the user
   */
  public static List<Path> write(Design design, Path file) throws IOException {
    double hz = design.requireAntenna("nothing can be exported: ").frequencyHz();
    AntennaSystem system = design.movedTo(file).model();
    Resolution resolved = new Resolution(system);
    String stem = String.valueOf(file.getFileName()).replaceFirst("(?i)\\.antenna$", "");
    Map<Path, byte[]> files = new LinkedHashMap<>();
    for (Radiator radiator : resolved.radiators()) {
      requireMetal(radiator, resolved);
      Metal metal = resolved.metal().get(radiator).shape().orElseThrow().metal();
      String name =
          stem.strip().replace('\\', '-')
              + "-"
              + Sections.title(radiator).toLowerCase(Locale.ROOT).replace(" ", "")
              + ".csv";
      if (!name.equals(radiator.getMetalFile())) {
        files.put(
            file.resolveSibling(name), MetalTable.text(metal, hz).getBytes(StandardCharsets.UTF_8));
      }
      radiator.setMetalFile(name);
      ApertureKind.dropDimensions(radiator);
    }
    files.put(file, design.source().withText(DesignFiles.text(system)).bytes());
    for (Path each : files.keySet()) {
      AtomicFiles.requireUnprotected(each);
    }
    for (var each : files.entrySet()) {
      AtomicFiles.write(each.getKey(), each.getValue());
    }
    return List.copyOf(files.keySet());
  }

  static void requireMetal(Radiator radiator, Resolution design) throws IOException {
    if (!design.metal().containsKey(radiator)) {
      throw new IOException(
          Sections.title(radiator).toLowerCase(Locale.ROOT)
              + (radiator.getPatternFile() != null
                  ? " has an imported pattern, and so no metal to export; give it a metalFile or its dimensions in place of the patternFile"
                  : " is an ideal aperture, and so has no metal to export; first use Make It Metal in the editor, or 'ringarray convert --metal'"));
    }
  }
}

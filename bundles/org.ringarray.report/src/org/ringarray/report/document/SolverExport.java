package org.ringarray.report.document;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ringarray.base.Monitor;
import org.ringarray.base.UserException;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.formats.export.OnePort;
import org.ringarray.formats.export.TextContent;
import org.ringarray.formats.export.TicraSurface;
import org.ringarray.formats.io.AtomicFiles.Content;
import org.ringarray.metal.MetalAperture;
import org.ringarray.metal.shape.Metal;
import org.ringarray.model.design.Design;
import org.ringarray.operations.PatternRequest;
import org.ringarray.report.content.ApertureCharts;
import org.ringarray.report.content.ApertureCharts.Part;
import org.ringarray.report.content.MetalContent;
import org.ringarray.report.content.Wording;

/** Files for other solvers. Where there are several, each adds its part's name to the one given. */
public final class SolverExport {
  static final String MAKE_METAL =
      "; first use Make It Metal in the editor, or 'ringarray convert --metal'";

  private SolverExport() {}

  /** Each aperture's pattern alone. */
  static Map<Path, Content> cuts(Antenna antenna, Path file, Monitor monitor) {
    Map<String, TextContent> texts = new LinkedHashMap<>();
    for (Part part : ApertureCharts.parts(antenna)) {
      texts.put(
          part.id(),
          PatternRequest.USUAL.ticraCuts(part.actual(), part.id(), antenna.frequencyHz(), monitor));
    }
    return named(texts, file);
  }

  /** The match of some apertures across the design's band. */
  public static Map<Path, Content> touchstone(
      Design design, List<Part> parts, Path file, Monitor monitor) {
    if (parts.isEmpty() || !parts.stream().allMatch(Part::isMetal)) {
      throw new UserException(
          "only metal has a return loss, and "
              + (parts.isEmpty() ? "the design has none" : parts.get(0).id() + " is not of metal")
              + MAKE_METAL);
    }
    double hz = design.antenna().orElseThrow().frequencyHz();
    Map<String, TextContent> texts = new LinkedHashMap<>();
    for (Part part : parts) {
      String text =
          OnePort.of(
              part.id(),
              (MetalAperture) part.actual(),
              hz,
              MetalContent.frequencies(design),
              monitor.step(texts.size(), parts.size()));
      texts.put(part.id(), out -> out.append(text));
    }
    return named(texts, file);
  }

  static Map<Path, Content> surfaces(Antenna antenna, Path file) {
    Map<String, TextContent> texts = new LinkedHashMap<>();
    for (Part part : MetalContent.parts(antenna)) {
      Metal metal = ((MetalAperture) part.actual()).metal();
      String owner = part.id().equals("receiver") ? "" : part.id() + "-";
      new TreeMap<>(
              Map.of(
                  owner + "reflector",
                  metal.reflector(),
                  owner + "subreflector",
                  metal.subreflector()))
          .forEach(
              (name, points) -> {
                if (!points.isEmpty()) {
                  String text = TicraSurface.of(name, points, Wording.millimetres(1, antenna));
                  texts.put(name, out -> out.append(text));
                }
              });
    }
    if (texts.isEmpty()) {
      throw new UserException(
          "the design has no reflector of metal, and so no surface to export" + MAKE_METAL);
    }
    return named(texts, file);
  }

  private static Map<Path, Content> named(Map<String, TextContent> texts, Path file) {
    Map<Path, Content> files = new LinkedHashMap<>();
    String name = String.valueOf(file.getFileName());
    int dot = name.contains(".") ? name.lastIndexOf('.') : name.length();
    texts.forEach(
        (part, text) ->
            files.put(
                texts.size() == 1
                    ? file
                    : file.resolveSibling(
                        name.substring(0, dot) + "-" + part + name.substring(dot)),
                TextContent.of(text)));
    return files;
  }
}

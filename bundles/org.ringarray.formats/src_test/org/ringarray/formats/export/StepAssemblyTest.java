package org.ringarray.formats.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ringarray.engine.aperture.Losses;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Ring;
import org.ringarray.metal.MetalAperture;
import org.ringarray.metal.Part;
import org.ringarray.metal.Parts;
import org.ringarray.metal.shape.Assembly;
import org.ringarray.metal.shape.Body;
import org.ringarray.metal.shape.Metal;
import org.ringarray.metal.shape.Point;
import org.ringarray.metal.shape.Shape;
import org.ringarray.metal.shape.UsualDishes;
import org.ringarray.metal.shape.UsualHorns;

class StepAssemblyTest {
  private static final Path DRAW = Path.of("/usr/bin/occt-draw");
  private static final double MILLIMETRES = 8;

  /** Open CASCADE would otherwise turn wrong faces round as it reads them. */
  private static final String NO_MENDING =
      """
      FromSTEP.exec.op : FixShape
      FromSTEP.FixShape.FixOrientationMode : 0
      FromSTEP.FixShape.FixFaceOrientationMode : 0
      FromSTEP.FixShape.FixShellOrientationMode : 0
      """;

  private static final String SCRIPT =
      """
      dsetenv CSF_STEPDefaults [pwd]
      pload MODELING XDE OCAF
      ReadStep D a.step
      puts [Xdump D]
      XGetOneShape all D
      set solids [explode all so]
      foreach s $solids {
        regexp {Mass : +(\\S+)} [vprops $s 1e-9 x y z -full] line mass
        puts "solid|[string trim [checkshape $s]]|$mass|[dval x]|[dval y]"
      }
      """;

  @TempDir Path folder;

  private static MetalAperture metal(double radius, Shape shape) {
    return new MetalAperture(radius, shape, Losses.NONE);
  }

  /** A ring of each kind of horn, each of another length, and all touching the dish. */
  private static Parts antenna() {
    List<Ring> rings = new ArrayList<>();
    for (UsualHorns.Kind kind : UsualHorns.Kind.values()) {
      var horn = new Assembly(UsualHorns.within(kind, 1.5, 3 - 0.5 * rings.size()), 0);
      rings.add(
          new Ring(
              metal(1.5, horn), rings.isEmpty() ? 2 : 1, 7.5, 24 * rings.size(), 1, 0, List.of()));
    }
    return Parts.of(
        Antenna.of(35e9, metal(6, UsualDishes.shaped(6, 1.8, r -> 1)), rings.toArray(Ring[]::new)));
  }

  private static String step(String title, Parts parts) {
    return StepAssembly.of(title, parts, MILLIMETRES / 1000, "Test");
  }

  private static List<String> all(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(it -> it.group(1)).toList();
  }

  private static List<Point> points(double... rz) {
    return IntStream.range(0, rz.length / 2)
        .mapToObj(i -> new Point(rz[2 * i], rz[2 * i + 1]))
        .toList();
  }

  @Test
  void eachShapeIsDefinedOnceAndPlacedForEachPiece() {
    String text = step("A", antenna());
    assertEquals(text, step("A", antenna()));
    assertTrue(text.startsWith("ISO-10303-21;\n") && text.endsWith("END-ISO-10303-21;\n"));
    assertEquals(
        "A,Ring 1 horn,Ring 2 horn,Ring 3 horn,Ring 4 horn,Feed,Subreflector,Reflector,Plate",
        String.join(",", all("=PRODUCT\\('(.*?)'", text)));
    assertEquals(8, all("(MANIFOLD_SOLID_BREP)", text).size());
    assertEquals(9, all("(NEXT_ASSEMBLY_USAGE_OCCURRENCE)", text).size());
    assertEquals(4, all("(SURFACE_OF_REVOLUTION)", text).size());
    int count = all("(?m)^#(\\d+)=", text).size();
    assertTrue(all("#(\\d+)", text).stream().allMatch(it -> Integer.parseInt(it) <= count));
    assertEquals(
        all("(#\\d+)=EDGE_CURVE", text).stream().flatMap(it -> Stream.of(it, it)).sorted().toList(),
        all("ORIENTED_EDGE\\('',\\*,\\*,(#\\d+)", text).stream().sorted().toList(),
        "a closed shell has each edge twice");
  }

  @Test
  void aNameStaysText() {
    String text = step("O'Neil\\ 50%s λ\n📡');", antenna());
    assertTrue(
        text.contains(
            "PRODUCT('O''Neil\\\\ 50%s \\X2\\03BB\\X0\\\\X2\\000A\\X0\\\\X4\\0001F4E1\\X0\\'');',"));
    assertTrue(text.chars().allMatch(c -> c == '\n' || c >= ' ' && c <= '~'));
  }

  @Test
  void openCascadeReadsValidSolidsThatDoNotOverlap() throws IOException {
    Parts parts = antenna();
    String answer =
        assertSolids(
            parts,
            """
            setfillhistory 0
            for {set i 0} {$i < [llength $solids]} {incr i} {
              foreach other [lrange $solids $i+1 end] {
                bcommon both [lindex $solids $i] $other
                puts "common [llength [explode both so]]"
              }
            }
            """);
    assertEquals("0".repeat(9 * 8 / 2), String.join("", all("common (\\d+)", answer)));
    assertTrue(answer.contains("\"O'Neil's λ\"") && answer.contains("\"Ring 1 horn 1.1\""), answer);
  }

  @Test
  void openCascadeFindsTheParaboloidAndReadsAwkwardShapes() throws IOException {
    List<Part> parts = new ArrayList<>();
    for (Body body :
        List.of(
            Body.reflector(points(0, 0, 1, 0.125, 2.5, 0.78125, 4, 2), -0.25),
            Body.reflector(points(0, 0, 1, 1, 2, 1.5), 0.25),
            Body.reflector(points(0, 0, 2, 0.6, 3, 2, 3, 3, 2.5, 4), -0.25),
            Body.horn(new Metal(points(0.4, 3, 1, 0, 1.2, -0.1, 1.5, 0.5)), 0.05, 1, 9),
            Body.horn(new Metal(points(0.4, -8, 2, 0)), 0.05, 0, 2))) {
      var place = new Part.Place(0, parts.size(), 10 * parts.size(), 0);
      parts.add(new Part("P", Part.Role.HORN, body, List.of(place), List.of(), false));
    }
    // On z = r²/8, between the points that describe it: r = 3.3 λ.
    String answer =
        assertSolids(
            new Parts(parts, Optional.empty()),
            """
            vertex v 15.84 21.12 10.89
            distmini d v [lindex [explode all_1 sh] 0]
            puts "distance [dval d_val]"
            """);
    assertEquals(0, Double.parseDouble(all("distance (\\S+)\n", answer).get(0)), 1e-7);
  }

  /** Each piece is valid, stands at its place, and has the volume of Pappus's rule. */
  private String assertSolids(Parts parts, String more) throws IOException {
    assumeTrue(Files.isExecutable(DRAW), "Open CASCADE's Draw is not installed");
    Files.writeString(folder.resolve("a.step"), step("O'Neil's λ", parts));
    Files.writeString(folder.resolve("STEP"), NO_MENDING);
    Files.writeString(folder.resolve("a.tcl"), SCRIPT + more);
    var draw = new ProcessBuilder(DRAW.toString(), "-b", "-f", "a.tcl");
    draw.environment().put("LC_ALL", "C.UTF-8");
    Process process = draw.directory(folder.toFile()).redirectErrorStream(true).start();
    process.getOutputStream().close();
    String answer = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    List<String> solids = all("solid\\|(.*)", answer);
    assertEquals(parts.all().stream().mapToInt(Part::quantity).sum(), solids.size(), answer);
    int next = 0;
    for (Part part : parts.all()) {
      for (Part.Place place : part.places()) {
        String[] found = solids.get(next++).split("\\|");
        assertEquals("This shape seems to be valid", found[0], part.name());
        double volume = part.volume() * Math.pow(MILLIMETRES, 3);
        // The contour of a reflector that overhangs only samples its surface.
        boolean sampled = part.body().curve().isPresent() && part.body().rise() == 0;
        assertEquals(1, Double.parseDouble(found[1]) / volume, sampled ? 1e-2 : 1e-7, part.name());
        double x = place.x();
        double y = place.y();
        for (Part.Hole hole : part.holes()) {
          double share =
              Math.PI * hole.radius() * hole.radius() * part.body().thickness() / part.volume();
          x -= share * hole.place().x();
          y -= share * hole.place().y();
        }
        assertEquals(MILLIMETRES * x, Double.parseDouble(found[2]), 0.05, part.name());
        assertEquals(MILLIMETRES * y, Double.parseDouble(found[3]), 0.05, part.name());
      }
    }
    return answer;
  }
}

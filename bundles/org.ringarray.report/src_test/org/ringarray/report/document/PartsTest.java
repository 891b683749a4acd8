package org.ringarray.report.document;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ringarray.base.UserException;
import org.ringarray.charts.Cell;
import org.ringarray.charts.Table;
import org.ringarray.metal.Part;
import org.ringarray.model.design.Design;
import org.ringarray.report.Designs;
import org.ringarray.report.content.PartTables;

class PartsTest {
  private static final Design DESIGN =
      Designs.of(
          """
      <receiver radius='60 mm' surfaceError='0.1 mm'>
        <horn kind='corrugated' guideRadius='4 mm' mouthRadius='8 mm' length='20 mm' pitch='2 mm'
            slotWidth='1.5 mm' slotDepth='2 mm' firstSlotDepth='2 mm'/>
        <dish kind='primeFocus' focalLength='50 mm' rimRadius='60 mm' thickness='3 mm'/>
      </receiver>
      <ring count='12' elementRadius='11 mm' radius='75 mm'>
        <horn kind='conical' guideRadius='3.5 mm' mouthRadius='10 mm' length='50 mm' wall='0.5 mm'/>
      </ring>
      <tolerances wall='0.02 mm'/>
      """);
  private static final PartTables TABLES = PartTables.of(DESIGN);

  /** The pairs of numbers in a table of coordinates, in their order. */
  private static List<double[]> points(Part.Role role) {
    Table table =
        TABLES.coordinates(TABLES.parts().find(Part.Place.AXIS.ring(), role).orElseThrow());
    return IntStream.range(0, table.columns().size() / 2)
        .boxed()
        .flatMap(
            group ->
                table.rows().stream()
                    .map(
                        row ->
                            new double[] {
                              row.get(2 * group).value(), row.get(2 * group + 1).value()
                            }))
        .filter(it -> !Double.isNaN(it[0]))
        .toList();
  }

  /** Each entity of a kind, by its group codes. */
  private static List<Map<String, String>> entities(String dxf, String kind) {
    List<Map<String, String>> all = new ArrayList<>();
    for (Iterator<String> lines = dxf.lines().iterator(); lines.hasNext(); ) {
      String code = lines.next();
      if (code.equals("0")) {
        all.add(new HashMap<>());
      }
      all.get(all.size() - 1).put(code, lines.next());
    }
    return all.stream().filter(it -> it.get("0").equals(kind)).toList();
  }

  private static double span(Map<String, String> dimension) {
    String axis = dimension.get("50").equals("0") ? "1" : "2";
    return Math.abs(
        Double.parseDouble(dimension.get(axis + 3)) - Double.parseDouble(dimension.get(axis + 4)));
  }

  @Test
  void aReflectorsTableIsItsParabola() {
    List<double[]> points = points(Part.Role.REFLECTOR);
    points.forEach(it -> assertEquals(it[1] * it[1] / 200, it[0], 1e-6));
    assertEquals(60, points.get(points.size() - 1)[1], 1e-6);
  }

  @Test
  void groovesAreListedAsCylinders() {
    List<double[]> bores = points(Part.Role.FEED);
    assertEquals(1 + 2 * 10, bores.size());
    for (int slot = 0; slot < 10; slot++) {
      assertEquals(1.5, bores.get(2 * slot + 1)[0] - bores.get(2 * slot)[0], 1e-6);
      assertEquals(4 + 0.4 * slot + 2, bores.get(2 * slot + 1)[1], 1e-6);
    }
  }

  @Test
  void theListCountsPiecesAndAdmitsWhatIsNotStated() {
    assertEquals(
        List.of("12", "1", "1", "1"),
        TABLES.list().rows().stream().map(it -> it.get(1).text()).toList());
    Map<String, Cell> errors = new HashMap<>();
    TABLES.accuracy().rows().forEach(it -> errors.put(it.get(2).text(), it.get(3)));
    assertEquals(0.02, errors.get("wall").value(), 1e-9);
    assertEquals(0.1, errors.get("surfaceError").value(), 1e-9);
    assertEquals("not stated", errors.get("feedPosition").text());
  }

  @Test
  void dimensionsMeasureTheDesignInMillimetres() {
    String dxf = PartsDxf.of(DESIGN);
    List<Map<String, String>> dimensions = entities(dxf, "DIMENSION");
    Map.of("Mouth", 20, "Guide", 7, "Rim", 120, "Depth", 18, "Thickness", 3, "Ring 1 on", 150)
        .forEach(
            (name, size) ->
                assertEquals(
                    size,
                    span(
                        dimensions.stream()
                            .filter(it -> it.get("1").startsWith(name))
                            .findFirst()
                            .orElseThrow()),
                    1e-5,
                    name));
    assertEquals(
        dimensions.stream().map(it -> it.get("2")).toList(),
        entities(dxf, "BLOCK").stream().map(it -> it.get("2")).toList());
    assertEquals(12 + 3, entities(dxf, "CIRCLE").size());
  }

  @Test
  void aNameStaysText() {
    String dxf = PartsDxf.of(DESIGN.with(it -> it.setName("Я %%d\n0\nEOF")));
    assertEquals(1, entities(dxf, "EOF").size());
    assertTrue(dxf.contains("\\U+042F \\U+0025\\U+0025d"));
  }

  @Test
  void onlyMetalHasParts() {
    Design ideal =
        Designs.of(
            "<receiver radius='6 lambda' taper='1'/><ring count='8' elementRadius='1 lambda' taper='0'/>");
    assertThrows(UserException.class, () -> PartsDxf.of(ideal));
    assertEquals(
        List.of(), new DesignSections(ideal, ideal.antenna().orElseThrow()).parts().blocks());
    assertEquals(2 + 2 * 4, new DesignSections(DESIGN, TABLES.antenna()).parts().blocks().size());
  }
}

package org.ringarray.formats.export;

import static org.ringarray.formats.export.StepData.text;

import java.util.ArrayList;
import java.util.List;
import org.ringarray.metal.Part;
import org.ringarray.metal.Parts;

/** An antenna's parts as a STEP assembly (ISO 10303-21, AP214) in millimetres. */
public final class StepAssembly {
  private final StepData data = new StepData();
  private final double scale;
  private final String productContext;
  private final String definitionContext;
  private final List<String> units;
  private final String uncertainty;
  private final String up = data.direction(0, 0, 1);
  private final String across = data.direction(1, 0, 0);

  private record Product(String definition, String shape) {}

  private StepAssembly(double scale) {
    this.scale = scale;
    String application =
        data.add("APPLICATION_CONTEXT('core data for automotive mechanical design processes')");
    data.add(
        "APPLICATION_PROTOCOL_DEFINITION('international standard','automotive_design',2000,%s)",
        application);
    productContext = data.add("PRODUCT_CONTEXT('',%s,'mechanical')", application);
    definitionContext =
        data.add("PRODUCT_DEFINITION_CONTEXT('part definition',%s,'design')", application);
    units =
        List.of(
            data.add("(LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT(.MILLI.,.METRE.))"),
            data.add("(NAMED_UNIT(*) PLANE_ANGLE_UNIT() SI_UNIT($,.RADIAN.))"),
            data.add("(NAMED_UNIT(*) SI_UNIT($,.STERADIAN.) SOLID_ANGLE_UNIT())"));
    uncertainty =
        data.add(
            "UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE(1.E-07),%s,'distance_accuracy_value','')",
            units.get(0));
  }

  /**
   * The text of the file. Its date is fixed, so that a design always gives the same bytes.
   *
   * @param program the name and version of this one
   */
  public static String of(String title, Parts parts, double wavelengthMetres, String program) {
    var file = new StepAssembly(1000 * wavelengthMetres);
    file.addAssembly(title, parts);
    return "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION(("
        + text(String.join(" ", parts.notes()))
        + "),'2;1');\nFILE_NAME("
        + String.join(
            ",", text(title), "'1970-01-01T00:00:00',(''),('')", text(program), text(program))
        + ",'');\nFILE_SCHEMA(('AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }'));\nENDSEC;\nDATA;\n"
        + file.data
        + "ENDSEC;\nEND-ISO-10303-21;\n";
  }

  private void addAssembly(String title, Parts parts) {
    List<String> frames = new ArrayList<>(List.of(frame(0, 0)));
    parts.all().forEach(part -> part.places().forEach(it -> frames.add(frame(it.x(), it.y()))));
    Product whole = product(title, "SHAPE_REPRESENTATION", frames);
    int piece = 0;
    for (Part part : parts.all()) {
      String origin = frame(0, 0);
      Product product =
          product(
              part.name(),
              "ADVANCED_BREP_SHAPE_REPRESENTATION",
              List.of(origin, StepSolid.add(data, part, scale)));
      for (Part.Place place : part.places()) {
        String name =
            part.name() + (place.ring() < 0 ? "" : " " + (place.ring() + 1) + "." + place.index());
        String usage =
            data.add(
                "NEXT_ASSEMBLY_USAGE_OCCURRENCE('%s',%s,'',%s,%s,$)",
                ++piece, text(name), whole.definition, product.definition);
        data.add(
            "CONTEXT_DEPENDENT_SHAPE_REPRESENTATION(%s,%s)",
            data.add(
                "(REPRESENTATION_RELATIONSHIP('','',%s,%s)"
                    + " REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION(%s)"
                    + " SHAPE_REPRESENTATION_RELATIONSHIP())",
                product.shape,
                whole.shape,
                data.add("ITEM_DEFINED_TRANSFORMATION('','',%s,%s)", origin, frames.get(piece))),
            data.add("PRODUCT_DEFINITION_SHAPE('','',%s)", usage));
      }
    }
  }

  private Product product(String name, String representation, List<String> items) {
    String product = data.add("PRODUCT(%1$s,%1$s,'',(%2$s))", text(name), productContext);
    data.add("PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,(%s))", product);
    String definition =
        data.add(
            "PRODUCT_DEFINITION('design','',%s,%s)",
            data.add("PRODUCT_DEFINITION_FORMATION('','',%s)", product), definitionContext);
    String context =
        data.add(
            "(GEOMETRIC_REPRESENTATION_CONTEXT(3) GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT((%s))"
                + " GLOBAL_UNIT_ASSIGNED_CONTEXT(%s) REPRESENTATION_CONTEXT('','3D'))",
            uncertainty, units);
    String shape = data.add("%s(%s,%s,%s)", representation, text(name), items, context);
    data.add(
        "SHAPE_DEFINITION_REPRESENTATION(%s,%s)",
        data.add("PRODUCT_DEFINITION_SHAPE('','',%s)", definition), shape);
    return new Product(definition, shape);
  }

  private String frame(double x, double y) {
    return data.add(
        "AXIS2_PLACEMENT_3D('',%s,%s,%s)", data.point(x * scale, y * scale, 0), up, across);
  }
}

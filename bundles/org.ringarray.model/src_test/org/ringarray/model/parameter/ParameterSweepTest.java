package org.ringarray.model.parameter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.ringarray.base.Monitor;
import org.ringarray.base.RequestException;
import org.ringarray.model.Designs;
import org.ringarray.model.design.Design;
import org.ringarray.model.quantity.Quantity;

class ParameterSweepTest {
  private final Design design = Designs.reference("uniform-receiver");

  private Axis axis(String name, String... values) {
    return Axis.of(design, Parameter.named(design, name), List.of(values));
  }

  private List<ParameterSweep.Point> points(Axis axis) {
    return ParameterSweep.run(design, axis, Optional.empty(), Monitor.NONE)
        .curves()
        .get(0)
        .points();
  }

  @Test
  void aFamilyPassesThroughTheReferenceDesignsAndTheCountFollows() {
    var sweep =
        ParameterSweep.run(
            design,
            axis("ring.elementRadius", "3", "6"),
            Optional.of(axis("Receiver.Taper", "1", "0")),
            Monitor.NONE);

    double[] expectedDb = {84.616038, 83.366962};
    for (int i = 0; i < 2; i++) {
      var points = sweep.curves().get(i).points();
      assertEquals(expectedDb[i], points.get(0).figures().orElseThrow().twoWay().gainDb(), 0.001);
      assertEquals(
          (int) (Math.PI / Math.asin(6.0 / 35)),
          points.get(1).figures().orElseThrow().elementCount());
    }
  }

  @Test
  void aFrequencyKeepsTheMetalFixed() {
    var doubled = points(axis("frequency", "70")).get(0).figures().orElseThrow();

    assertEquals(70, doubled.outerRadius(), 1e-9);
    assertEquals(33, doubled.elementCount());
    assertEquals(20 * Math.log10(2 * Math.PI * 58), doubled.receive().gainDb(), 0.005);
  }

  @Test
  void anImportedPatternNarrowsWithTheFrequency() {
    String text =
        Designs.text(
            "frequency='30 GHz'",
            "<receiver radius='2 lambda' patternFile='format-1-horn.csv' patternSet='2'/>",
            Designs.RING);
    Design horn = Design.parse(text, Designs.DATA.resolve("unsaved.antenna"));
    Axis band = Axis.of(horn, Parameter.named(horn, "frequency"), List.of("30", "60"));

    double[] halfPowerSines =
        ParameterSweep.run(horn, band, Optional.empty(), Monitor.NONE)
            .curves()
            .get(0)
            .points()
            .stream()
            .mapToDouble(
                point -> point.figures().orElseThrow().receive().beamwidthDeg().orElseThrow())
            .map(width -> Math.sin(Math.toRadians(width / 2)))
            .toArray();

    assertEquals(2, halfPowerSines[0] / halfPowerSines[1], 0.01);
  }

  @Test
  void anInvalidPointSaysWhy() {
    var points = points(axis("ring1.count", "33", "34", "0"));

    assertEquals(Optional.empty(), points.get(0).error());
    Designs.assertContains("33 fit", points.get(1).error().orElseThrow());
    assertEquals(
        List.of(true, true, false), points.stream().map(p -> p.figures().isPresent()).toList());
  }

  @Test
  void everyParameterCanBeSetAlsoWhereItsOwnerIsAbsent() {
    List<Parameter> parameters = new ArrayList<>(Parameter.allOf(design));
    parameters.add(Parameter.named(design, "ring1.element7.phase"));
    for (Parameter parameter : parameters) {
      Quantity value = axis(parameter.id(), "2").values().get(0);
      Design changed = design.with(system -> parameter.set(system, value));
      assertEquals(Optional.of(value), parameter.valueIn(changed), parameter.id());
    }
  }

  @Test
  void rangesAreTidyAndInOneUnit() {
    Parameter radius = Parameter.named(design, "receiver.radius");
    Parameter count = Parameter.named(design, "ring.count");

    assertEquals(
        "[100 mm, 200 mm, 300 mm]",
        Axis.range(design, radius, "100mm", "0.3 m", 3).values().toString());
    assertEquals("[3, 4, 5]", Axis.range(design, count, "3", "5", 41).values().toString());
    assertEquals(
        "[0, 0.1, 0.2, 0.3]",
        Axis.range(design, Parameter.named(design, "ring.taper"), "0", "0.3", 4)
            .values()
            .toString());
  }

  @Test
  void refusalsNameTheChoicesAndTheLimit() {
    Parameter taper = Parameter.named(design, "ring.taper");
    Map<String, Runnable> refusals =
        Map.of(
            "did you mean receiver.radius?", () -> axis("reciever.radius", "1"),
            "no element 33", () -> axis("ring.element33.phase", "1"),
            "is not a length", () -> axis("clearance", "1 GHz"),
            "the limit is 10000", () -> Axis.range(design, taper, "0", "1", Integer.MAX_VALUE));
    refusals.forEach(
        (message, call) ->
            Designs.assertContains(
                message, assertThrows(RequestException.class, call::run).getMessage()));
  }
}

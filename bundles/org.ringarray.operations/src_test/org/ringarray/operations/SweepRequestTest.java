package org.ringarray.operations;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ringarray.base.Monitor;
import org.ringarray.base.RequestException;
import org.ringarray.model.design.Design;
import org.ringarray.model.parameter.Parameter;
import org.ringarray.model.quantity.Quantity;

class SweepRequestTest {
  private final Design design =
      parse(
          "35 GHz",
          "<receiver radius='29 lambda' taper='1'/><ring elementRadius='3 lambda' taper='0'/>",
          null);

  private static Design parse(String frequency, String parts, Path file) {
    return Design.parse(
        "<antenna:AntennaSystem xmlns:antenna='urn:ringarray:antenna:1' frequency='"
            + frequency
            + "'>"
            + parts
            + "</antenna:AntennaSystem>",
        file);
  }

  private static void assertContains(String part, String whole) {
    assertTrue(whole.contains(part), whole);
  }

  private SweepAxis axis(String name, String... values) {
    return SweepAxis.of(design, Parameter.named(design, name), List.of(values));
  }

  private List<SweepResult.Point> points(SweepAxis axis) {
    return new SweepRequest(design, axis).run(Monitor.NONE).points();
  }

  @Test
  void aFamilyPassesThroughTheReferenceDesignsAndTheCountFollows() {
    var sweep =
        new SweepRequest(
                design,
                axis("ring.elementRadius", "3", "6"),
                Optional.of(axis("Receiver.Taper", "1", "0")))
            .run(Monitor.NONE);

    double[] expectedDb = {84.616038, 83.366962};
    for (int i = 0; i < 2; i++) {
      var points = sweep.curve(i);
      assertEquals(expectedDb[i], points.get(0).figures().orElseThrow().twoWay().gainDb(), 0.001);
      assertEquals(
          (int) (Math.PI / Math.asin(6.0 / 35)),
          points.get(1).figures().orElseThrow().antenna().elementCount());
    }
  }

  @Test
  void aFrequencyKeepsTheMetalFixed() {
    var doubled = points(axis("frequency", "70")).get(0).figures().orElseThrow();

    assertEquals(70, doubled.antenna().outerRadius(), 1e-9);
    assertEquals(33, doubled.antenna().elementCount());
    assertEquals(20 * Math.log10(2 * Math.PI * 58), doubled.receive().gainDb(), 0.005);
  }

  @Test
  void anImportedPatternNarrowsWithTheFrequency(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("horn.csv"),
        IntStream.rangeClosed(0, 90)
            .mapToObj(theta -> theta + "," + -theta * theta / 60.0)
            .collect(Collectors.joining("\n", "theta,amplitude (dB)\n", "")));
    Design horn =
        parse(
            "30 GHz",
            "<receiver radius='2 lambda' patternFile='horn.csv'/><ring elementRadius='4 lambda' taper='0'/>",
            folder.resolve("unsaved.antenna"));
    SweepAxis band = SweepAxis.of(horn, Parameter.named(horn, "frequency"), List.of("30", "60"));

    double[] halfPowerSines =
        new SweepRequest(horn, band)
            .run(Monitor.NONE).points().stream()
                .mapToDouble(
                    point -> point.figures().orElseThrow().receive().beamwidthDeg().orElseThrow())
                .map(width -> Math.sin(Math.toRadians(width / 2)))
                .toArray();

    assertEquals(2, halfPowerSines[0] / halfPowerSines[1], 0.01);
  }

  @Test
  void theUsualBandReachesFivePercentEachWay() {
    assertEquals("[33.25 GHz, 35 GHz, 36.75 GHz]", SweepAxis.band(design, 3).values().toString());
  }

  @Test
  void anInvalidPointSaysWhy() {
    var points = points(axis("ring1.count", "33", "34", "0"));

    assertEquals(Optional.empty(), points.get(0).error());
    assertContains("33 fit", points.get(1).error().orElseThrow());
    assertEquals(
        List.of(true, true, false), points.stream().map(p -> p.figures().isPresent()).toList());
  }

  @Test
  void everyParameterCanBeSetAlsoWhereItsOwnerIsAbsent() {
    List<Parameter> parameters = new ArrayList<>(Parameter.allOf(design));
    parameters.add(Parameter.named(design, "ring1.element7.phase"));
    for (Parameter parameter : parameters) {
      Quantity value =
          axis(parameter.id(), parameter.id().equals("bandwidth") ? "2 GHz" : "2").values().get(0);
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
        SweepAxis.range(design, radius, "100mm", "0.3 m", 3).values().toString());
    assertEquals("[3, 4, 5]", SweepAxis.range(design, count, "3", "5", 41).values().toString());
    assertEquals(
        "[0, 0.1, 0.2, 0.3]",
        SweepAxis.range(design, Parameter.named(design, "ring.taper"), "0", "0.3", 4)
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
            "the limit is 10000",
                () -> SweepAxis.range(design, taper, "0", "1", Integer.MAX_VALUE));
    refusals.forEach(
        (message, call) ->
            assertContains(message, assertThrows(RequestException.class, call::run).getMessage()));
  }
}

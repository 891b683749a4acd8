package org.ringarray.operations;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import org.junit.jupiter.api.Test;
import org.ringarray.base.Monitor;
import org.ringarray.engine.analysis.Analysis;
import org.ringarray.engine.tolerance.Tolerances;
import org.ringarray.model.design.Design;
import org.ringarray.model.quantity.Quantity;

class RequestsTest {
  private static Design design(String name, String parts) {
    return Design.parse(
        "<antenna:AntennaSystem xmlns:antenna='urn:ringarray:antenna:1' name='"
            + name
            + "' frequency='30 GHz'><receiver radius='6 lambda' taper='0.3'/><ring count='10' elementRadius='2 lambda' taper='0'/>"
            + parts
            + "</antenna:AntennaSystem>",
        null);
  }

  @Test
  void oneAnalysisServesEveryRequestAboutTheSameAntenna() {
    Design design = design("A", "<tolerances phase='5' trials='2'/>");
    Analysis first = DesignAnalysis.of(design, Monitor.NONE).analysis();
    assertSame(
        first,
        Comparison.of(design, design("B", ""), Monitor.NONE).after().analysis().orElseThrow());
    assertSame(first, Assessment.of(design, Monitor.NONE).trials().orElseThrow().nominal());
  }

  @Test
  void overridesLeaveTheOtherTolerancesToTheDesignOrTheFormat() {
    var phase =
        new ToleranceRequest.Overrides(
            null,
            7.0,
            Quantity.valueOf("0.1 lambda"),
            null,
            null,
            null,
            null,
            null,
            null,
            null,
            null,
            null,
            null);
    ToleranceRequest stated =
        ToleranceRequest.of(design("", "<tolerances amplitude='0.5' phase='5' trials='20'/>"))
            .with(phase);
    assertEquals(new Tolerances(0.5, 7, 0.1, 0, 0), stated.errors());
    assertEquals(20, stated.trials());
    assertEquals(1000, ToleranceRequest.of(design("", "")).with(phase).trials());
  }
}

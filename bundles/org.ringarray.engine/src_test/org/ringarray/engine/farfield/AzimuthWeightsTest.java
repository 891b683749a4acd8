package org.ringarray.engine.farfield;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AzimuthWeightsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "0 90",
        "0 45 90",
        "0 45 90 135",
        "0 45 90 135 180",
        "0 45 90 180 225 270",
        "0 60 120 180 240 300"
      })
  void usualSetsOfCutsAverageTheDifferenceOfThePlanesAway(String cuts) {
    double[] phi = Arrays.stream(cuts.split(" ")).mapToDouble(Double::parseDouble).toArray();
    double[] weights = AzimuthWeights.of(phi);

    assertEquals(1, Arrays.stream(weights).sum(), 1e-12);
    assertEquals(
        0,
        IntStream.range(0, phi.length)
            .mapToDouble(i -> weights[i] * Math.cos(Math.toRadians(2 * phi[i])))
            .sum(),
        1e-12);
  }
}

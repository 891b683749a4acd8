package org.ringarray.metal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ringarray.base.Monitor;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.aperture.AperturePattern;
import org.ringarray.engine.aperture.Losses;
import org.ringarray.metal.shape.Assembly;
import org.ringarray.metal.shape.HornShape;
import org.ringarray.metal.shape.Metal;
import org.ringarray.metal.solver.Solution;
import org.ringarray.metal.solver.Solver;

class MetalApertureTest {
  private static MetalAperture horn(double mouth, double length, double position) {
    return new MetalAperture(
        mouth,
        new Assembly(new HornShape(0.45, mouth, length, 0, new HornShape.Cone()), position),
        Losses.NONE);
  }

  private static double turns(Aperture horn, double sinTheta) {
    AperturePattern pattern = AperturePattern.of(horn);
    return Math.atan2(pattern.im(sinTheta), pattern.re(sinTheta)) / (2 * Math.PI);
  }

  @Test
  void aHornInFrontKeepsItsPhaseOnTheAxisAndLagsOffIt() {
    assertEquals(0, turns(horn(1.5, 5, 20), 0), 1e-9);
    assertEquals(
        20 * (Math.sqrt(0.99) - 1),
        turns(horn(1.5, 5, 20), 0.1) - turns(horn(1.5, 5, 0), 0.1),
        1e-4);
  }

  /** A cable is a true delay, and a guide's phase constant is √(k² − kc²). */
  @Test
  void overABandOnlyTheDispersionOfTheGuideIsLeft() {
    double cutOff = 1.8412 / (2 * Math.PI * 0.45);
    DoubleUnaryOperator drift = length -> turns(horn(0.45, length, 0).scaled(1.02), 0);
    double expected =
        1.02 * Math.sqrt(1 - cutOff * cutOff) - Math.sqrt(1.02 * 1.02 - cutOff * cutOff);
    assertEquals(10 * expected, drift.applyAsDouble(12) - drift.applyAsDouble(2), 1e-4);
  }

  @Test
  void aSolutionComesBackFromItsFileUnlessAnythingDiffers(@TempDir Path folder) throws IOException {
    Metal metal = horn(1, 3, 0).metal();
    Solution solved = Solver.solve(metal, Monitor.NONE);
    var files = new SolutionFiles(folder.resolve("new"), 1);
    assertTrue(files.write(metal, solved));
    Solution read = files.read(metal).orElseThrow();
    assertArrayEquals(solved.cuts().samples().toArray(), read.cuts().samples().toArray());
    assertEquals(
        solved.toString().replace(solved.cuts().toString(), ""),
        read.toString().replace(read.cuts().toString(), ""));
    assertTrue(files.read(metal.scaled(1 + 1e-15)).isEmpty());
    assertTrue(new SolutionFiles(files.folder(), 2).read(metal).isEmpty());
    Path file = Objects.requireNonNull(files.folder().toFile().listFiles())[0].toPath();
    byte[] bytes = Files.readAllBytes(file);
    Files.write(file, Arrays.copyOf(bytes, bytes.length - 32));
    assertTrue(files.read(metal).isEmpty());
    assertFalse(new SolutionFiles(file, 1).write(metal, solved));
  }
}

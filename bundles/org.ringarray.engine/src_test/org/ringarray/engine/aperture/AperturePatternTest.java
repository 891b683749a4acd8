package org.ringarray.engine.aperture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.ringarray.base.Monitor;
import org.ringarray.engine.analysis.Analysis;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Ring;

/** The one way from a description to a pattern, with a kind of aperture that is a single class. */
class AperturePatternTest {
  private static final AtomicInteger SOLVED = new AtomicInteger();

  /** A dipole over the forward hemisphere: cos θ in the E-plane, and 1 in the H-plane. */
  private record Dipole(double radius, Losses losses, Model model, String label)
      implements Aperture {
    Dipole(double radius) {
      this(radius, Losses.NONE, Model.IDEAL, "dipole");
    }

    @Override
    public Aperture scaled(double ratio) {
      return new Dipole(radius * ratio);
    }

    @Override
    public Radiation radiate(Monitor monitor) {
      SOLVED.incrementAndGet();
      return new Radiation(
          FieldCut.real(s -> Math.sqrt(Math.max(0, 1 - s * s))),
          FieldCut.real(s -> 1),
          4 * Math.PI / 3,
          1,
          radius,
          radius);
    }
  }

  @Test
  void unlikeCutsGiveTheirMeanAndTheGainOfTheWhole() {
    AperturePattern pattern = AperturePattern.of(new Dipole(0.25));
    // Half of a dipole's sphere has twice its directivity of 3/2, and the mean holds 7/8 of the
    // power.
    assertEquals(3, pattern.gain(0), 1e-12);
    assertEquals(3 * 0.9 * 0.9, pattern.gain(0.6), 1e-12);
    assertEquals(7.0 / 8, pattern.efficiency(), 1e-9);
    Antenna antenna =
        Antenna.of(1e9, IdealDish.parabolic(3, 1), Ring.uniform(new Dipole(0.25), 1, 4));
    assertEquals(10 * Math.log10(3), Analysis.of(antenna).transmit().gainDb(), 1e-6);
  }

  @Test
  void equalDescriptionsAreSolvedOnce() {
    int before = SOLVED.get();
    assertSame(AperturePattern.of(new Dipole(0.3)), AperturePattern.of(new Dipole(0.3)));
    assertEquals(before + 1, SOLVED.get());
  }

  @Test
  void aCancelledPatternIsSolvedAtTheNextAsking() {
    Aperture horn = new IdealHorn(5.178, HornMode.CONICAL, 20, new Losses(0, 0.1));
    assertThrows(CancellationException.class, () -> AperturePattern.of(horn, () -> true));
    assertEquals(22.958 - 10, 10 * Math.log10(AperturePattern.of(horn).gain(0)), 1e-3);
  }
}

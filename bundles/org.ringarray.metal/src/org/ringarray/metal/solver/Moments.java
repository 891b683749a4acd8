package org.ringarray.metal.solver;

import org.ejml.data.ZMatrixRMaj;
import org.hipparchus.complex.Complex;
import org.ringarray.base.Monitor;
import org.ringarray.engine.math.Turns;
import org.ringarray.metal.shape.Metal;

/** Solves a feed's whole wall together with its reflectors, so every echo between them counts. */
final class Moments {
  private Moments() {}

  static Solution solve(Metal metal, Monitor monitor) {
    Mesh mesh = Mesh.of(metal);

    SymmetricSystem system = Reactions.of(mesh, monitor.part(0, 0.5));

    system.factor(monitor.part(0.5, 0.9));

    return Solution.of(
        wave(metal, mesh, system, mesh.size()),
        wave(metal, mesh, system, mesh.coarseSize()),
        Solution.Method.MOMENTS,
        mesh.size(),
        monitor);
  }

  private static Wave wave(Metal metal, Mesh mesh, SymmetricSystem system, int size) {
    return wave(metal, mesh, driven(system, size));
  }

  /** The unknowns for unit voltage on the port. */
  static ZMatrixRMaj driven(SymmetricSystem system, int size) {
    var voltages = new ZMatrixRMaj(size, 1);
    voltages.setReal(0, 0, 1);
    return system.solve(voltages);
  }

  /** The port's current is its admittance, whose real part is the power. */
  static Wave wave(Metal metal, Mesh mesh, ZMatrixRMaj unknowns) {
    Complex port = Matrices.entry(unknowns, 0);
    return Currents.of(
        mesh, unknowns, Math.sqrt(Math.PI / port.getReal()), reflection(metal, port));
  }

  /** The closed end of the guide lies across the port as a stub, which is taken away. */
  private static Complex reflection(Metal metal, Complex port) {
    double rate = Metal.phaseRate(metal.throat().r());
    double stub = rate * Mesh.portDistance(metal);
    double root = 2 * Math.PI * Metal.CUT_OFF;
    Complex load =
        port.multiply(Math.PI * (root * root - 1) / 2 / rate)
            .add(new Complex(0, Turns.cos(stub) / Turns.sin(stub)));
    double toThroat = 2 * (rate * Metal.GUIDE_LENGTH - stub);
    return Complex.ONE
        .subtract(load)
        .divide(load.add(1))
        .multiply(new Complex(Turns.cos(toThroat), Turns.sin(toThroat)));
  }
}

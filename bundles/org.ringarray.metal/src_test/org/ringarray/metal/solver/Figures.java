package org.ringarray.metal.solver;

import org.ringarray.base.Monitor;
import org.ringarray.engine.aperture.FieldCut;
import org.ringarray.engine.math.Decibels;
import org.ringarray.engine.math.Phasors;
import org.ringarray.metal.shape.Metal;

/** The figures of one solution, read from its samples. */
public record Figures(Solution solution) {
  public static Figures of(Metal metal) {
    return new Figures(Solver.solve(metal, Monitor.NONE));
  }

  public double gainDb() {
    return Decibels.ofPower(Phasors.power(solution.cuts().samples().get(0)));
  }

  public double crossPolarDb() {
    return solution.cuts().samples().stream()
            .mapToDouble(it -> Decibels.ofField(Math.hypot(it[0] - it[2], it[1] - it[3]) / 2))
            .max()
            .orElseThrow()
        - gainDb();
  }

  /** Against the axis, in the E-plane (0) or the H-plane (1). */
  public double levelDb(int plane, double degrees) {
    FieldCut cut = solution.cuts().plane(plane, 0);
    double s = Math.sin(Math.toRadians(degrees));
    return Decibels.ofField(Math.hypot(cut.re().applyAsDouble(s), cut.im().applyAsDouble(s)))
        - gainDb();
  }
}

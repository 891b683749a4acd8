package org.ringarray.metal;

import java.util.Optional;
import org.ringarray.base.Memo;
import org.ringarray.base.Monitor;
import org.ringarray.metal.shape.Metal;
import org.ringarray.metal.solver.Solution;
import org.ringarray.metal.solver.Solver;

/** Solves metal once: the last solutions are kept in memory, and more of them on disk. */
public final class Solutions {
  private static final Memo<Metal, Solution> RECENT = new Memo<>(128, Solutions::find);
  private static final Optional<SolutionFiles> FILES = SolutionFiles.ofUser();

  private Solutions() {}

  public static Solution of(Metal metal, Monitor monitor) {
    return RECENT.get(metal, monitor);
  }

  private static Solution find(Metal metal, Monitor monitor) {
    return FILES
        .flatMap(files -> files.read(metal))
        .orElseGet(
            () -> {
              Solution solution = Solver.solve(metal, monitor);
              FILES.ifPresent(files -> files.write(metal, solution));
              return solution;
            });
  }
}

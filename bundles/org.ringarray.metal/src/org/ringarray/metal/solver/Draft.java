package org.ringarray.metal.solver;

import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.ringarray.base.Monitor;
import org.ringarray.base.Parallel;
import org.ringarray.metal.shape.Metal;

/**
 * A quick solution for a search, without checks, which also tells how it changes with the metal.
 */
public final class Draft {
  private final Mesh mesh;
  private final SymmetricSystem system;
  private final ZMatrixRMaj unknowns;
  private final Wave wave;

  /** A horn has no mesh. */
  private Draft(Metal metal, Mesh mesh, Monitor monitor) {
    this.mesh = mesh;
    system = mesh == null ? null : Reactions.of(mesh, monitor::isCancelled);
    if (system == null) {
      unknowns = null;
      wave = ModeMatching.wave(metal, ModeMatching.COARSE, monitor);
    } else {
      system.factor(monitor::isCancelled);
      unknowns = Moments.driven(system, mesh.size());
      wave = Moments.wave(metal, mesh, unknowns);
    }
  }

  public static Draft of(Metal metal, Monitor monitor) {
    return new Draft(metal, ModeMatching.suits(metal) ? null : Mesh.of(metal, true), monitor);
  }

  /** Of other metal of the same kind, on the same mesh, so that the two differ smoothly. */
  public Draft moved(Metal metal, Monitor monitor) {
    return mesh == null
        ? of(metal, monitor)
        : new Draft(metal, mesh.moved(metal).orElseGet(() -> Mesh.of(metal, true)), monitor);
  }

  public Wave wave() {
    return wave;
  }

  /** The size of a dish's system; 0 for a horn. */
  public int size() {
    return mesh == null ? 0 : mesh.size();
  }

  /** Of metal that differs by a hair. A dish's are right to first order, and need no new matrix. */
  public List<Wave> nearby(List<Metal> others, Monitor monitor) {
    if (mesh == null) {
      return Parallel.map(
          others.size(), i -> of(others.get(i), monitor).wave, monitor::isCancelled);
    }
    List<Mesh> meshes =
        Parallel.map(
            others.size(), i -> mesh.moved(others.get(i)).orElse(mesh), monitor::isCancelled);
    ZMatrixRMaj changes = system.solve(ReactionChange.of(mesh, unknowns, meshes, monitor));
    return IntStream.range(0, others.size())
        .mapToObj(
            i -> {
              ZMatrixRMaj moved = CommonOps_ZDRM.extract(changes, 0, mesh.size(), i, i + 1);
              CommonOps_ZDRM.subtract(unknowns, moved, moved);
              return Moments.wave(others.get(i), meshes.get(i), moved);
            })
        .toList();
  }
}

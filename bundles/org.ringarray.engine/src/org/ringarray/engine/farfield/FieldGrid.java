package org.ringarray.engine.farfield;

import java.util.ArrayList;
import java.util.List;
import org.ringarray.engine.farfield.Flaw.Kind;
import org.ringarray.engine.math.Vectors;

/** A far field on a rectangular grid in some projection, to be interpolated along polar cuts. */
public final class FieldGrid {
  private static final int CUTS = 72;
  private static final int MOST_RINGS = 4000;

  /** Nodes along each coordinate in the interpolating polynomial. */
  private static final int ORDER = 4;

  /** In steps: files print their limits with few digits. */
  private static final double SLACK = 1e-6;

  /** The values of one coordinate. */
  public record Axis(double start, double step, int count) {
    public static Axis spanning(double start, double end, int count) {
      return new Axis(start, count == 1 ? 0 : (end - start) / (count - 1), count);
    }

    public double at(int index) {
      return start + index * step;
    }

    private boolean isFullTurn() {
      return Math.abs(Math.abs(step * (count - 1)) - 360) < 1e-3;
    }

    /** The nodes around a value; null if it is outside. */
    private Stencil around(double value) {
      double place = (value - start) / step;
      if (!isFullTurn() && !(place > -SLACK && place < count - 1 + SLACK)) {
        return null;
      }
      int first = (int) Math.floor(place) - (ORDER / 2 - 1);
      first = isFullTurn() ? first : Math.max(0, Math.min(first, count - ORDER));
      Stencil stencil = new Stencil(new int[ORDER], new double[ORDER]);
      for (int i = 0; i < ORDER; i++) {
        stencil.nodes()[i] = isFullTurn() ? Math.floorMod(first + i, count - 1) : first + i;
        stencil.weights()[i] = 1;
        for (int j = 0; j < ORDER; j++) {
          stencil.weights()[i] *= j == i ? 1 : (place - first - j) / (i - j);
        }
      }
      return stencil;
    }
  }

  private record Stencil(int[] nodes, double[] weights) {}

  private final Projection projection;
  private final Axis first;
  private final Axis second;
  private final boolean thetaPhi;

  /** In components that do not turn with φ; null where the grid has no value. */
  private final double[][] nodes;

  private final List<Integer> onAxis = new ArrayList<>();

  /** Any basis but {@link Basis#THETA_PHI} is taken not to turn with φ. */
  public FieldGrid(Projection projection, Axis first, Axis second, Basis basis) {
    this.projection = projection;
    this.first = first;
    this.second = second;
    thetaPhi = basis == Basis.THETA_PHI;
    nodes = new double[first.count() * second.count()][];
  }

  public void set(int i, int j, double[] field) {
    double[] across = projection.across(first.at(i), second.at(j));
    double radius = StrictMath.hypot(across[0], across[1]);
    if (projection == Projection.UV && radius > 1 + SLACK) {
      return;
    }
    int node = j * first.count() + i;
    nodes[node] = FieldVectors.turned(field, thetaPhi ? Projection.angle(across[1], across[0]) : 0);
    if (thetaPhi && radius < 1e-9) {
      onAxis.add(node);
    }
  }

  /** Cuts in the basis {@link Basis#FIXED}, out to the widest forward cone that the grid holds. */
  public FieldSamples cuts() throws UnusableFieldException {
    onAxis.forEach(this::alignWithNeighbours);
    double finest = Math.min(Math.abs(first.step()), Math.abs(second.step()));
    double stepDeg = (projection == Projection.UV ? Math.toDegrees(finest) : finest) / 2;
    double rings = Math.ceil(90 / stepDeg - SLACK);
    FieldSamples samples = new FieldSamples();
    boolean wideEnough = Math.min(first.count(), second.count()) >= ORDER && stepDeg > 0;
    for (int ring = 0; wideEnough && ring <= Math.min(rings, MOST_RINGS); ring++) {
      double thetaDeg = 90 * ring / rings;
      List<double[]> cone = new ArrayList<>();
      for (int cut = 0; cut < CUTS; cut++) {
        cone.add(at(projection.coordinates(thetaDeg, 360.0 * cut / CUTS)));
      }
      if (cone.contains(null)) {
        break;
      }
      for (int cut = 0; cut < CUTS; cut++) {
        samples.add(thetaDeg, 360.0 * cut / CUTS, cone.get(cut));
      }
    }
    if (samples.size() < 3 * CUTS) {
      throw new UnusableFieldException(Kind.GRID_MISSES_THE_AXIS, 0);
    }
    return samples;
  }

  /** On the axis, φ is whichever multiple of 45° the writer's rounding gave. */
  private void alignWithNeighbours(int node) {
    double[] around = new double[FieldVectors.PARTS];
    for (int other : new int[] {node - 1, node + 1, node - first.count(), node + first.count()}) {
      if (other >= 0 && other < nodes.length && nodes[other] != null) {
        Vectors.add(around, 1, nodes[other]);
      }
    }
    double[] e = nodes[node];
    double angleDeg =
        Projection.angle(Vectors.dot(FieldVectors.turned(e, 90), around), Vectors.dot(e, around));
    nodes[node] = FieldVectors.turned(e, 45 * Math.rint(angleDeg / 45));
  }

  private double[] at(double[] coordinates) {
    Stencil columns = first.around(coordinates[0]);
    Stencil rows = second.around(coordinates[1]);
    if (columns == null || rows == null) {
      return null;
    }
    double[] sum = new double[FieldVectors.PARTS];
    for (int j = 0; j < ORDER; j++) {
      for (int i = 0; i < ORDER; i++) {
        double[] node = nodes[rows.nodes()[j] * first.count() + columns.nodes()[i]];
        if (node == null) {
          return null;
        }
        Vectors.add(sum, columns.weights()[i] * rows.weights()[j], node);
      }
    }
    return sum;
  }
}

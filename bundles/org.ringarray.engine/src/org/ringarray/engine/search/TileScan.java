package org.ringarray.engine.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ringarray.base.Monitor;
import org.ringarray.base.Parallel;
import org.ringarray.engine.field.PowerPattern;
import org.ringarray.engine.field.Tiling;
import org.ringarray.engine.field.Tiling.Tile;
import org.ringarray.engine.math.Turns;

/**
 * Searches a large array's hemisphere for lobes, square by square. Each sample stands for a cell,
 * which is quartered for as long as it could hold a summit above the best sidelobe so far. The
 * highest of the finest cells are climbed on the exact pattern.
 */
final class TileScan {
  /** In samples: sixteen to a lobe, which finds the shallow ones on the beam's skirt. */
  private static final double FINEST = 1.0 / 8;

  /** What the interpolated gain may lack. */
  private static final double ACCURACY = 0.9;

  /** Within this many samples of the peak, lobes can be narrower than the array's size suggests. */
  private static final int NEAR_BEAM = 16;

  /** Squares that start from the same best sidelobe. A fixed number gives one result anywhere. */
  private static final int BATCH = 32;

  private final PowerPattern pattern;
  private final Tiling tiling;
  private final Envelope envelope;
  private final double from;
  private final double halfSide;

  private record Cell(int x, int y, double gain) {}

  /** For the directions beyond sin θ = {@code from}. */
  TileScan(PowerPattern pattern, Tiling tiling, Envelope envelope, double from) {
    this.pattern = pattern;
    this.tiling = tiling;
    this.envelope = envelope;
    this.from = from;
    halfSide = Tiling.HALF * tiling.spacing();
  }

  /** Offers {@code lobes} every lobe that could be one of the highest two. */
  void run(HighestLobes lobes, Monitor monitor) {
    lobes.offerNeighboursOfPeak();
    List<PatternPoint> squares = squares(lobes);
    int done = 0;
    while (done < squares.size()) {
      // Batches start small, while the best sidelobe still rises quickly.
      var batch = squares.subList(done, Math.min(squares.size(), done + Math.min(BATCH, done + 1)));
      Parallel.map(
              batch.size(),
              i -> search(batch.get(i), new HighestLobes(lobes), monitor),
              monitor::isCancelled)
          .forEach(lobes::offerAll);
      done += batch.size();
      monitor.stepProgress((double) done / squares.size());
    }
  }

  /** The middles of those in one period of the symmetry, with their ceilings; the peak's first. */
  private List<PatternPoint> squares(HighestLobes lobes) {
    int count = (int) Math.ceil(1 / (2 * halfSide));
    var squares = new ArrayList<PatternPoint>();
    for (int i = -count; i <= count; i++) {
      for (int j = -count; j <= count; j++) {
        var middle = new PatternPoint(2 * i * halfSide, 2 * j * halfSide, 0);
        double reach = Math.sqrt(2) * (halfSide + tiling.spacing());
        if (isNearFirstPeriod(middle, reach)) {
          double nearest = Math.max(from, tiling.nearest(middle.u(), middle.v()));
          double ceiling = envelope.between(nearest, middle.sinTheta() + reach);
          if (ceiling > lobes.threshold()) {
            squares.add(new PatternPoint(middle.u(), middle.v(), ceiling));
          }
        }
      }
    }
    squares.sort(
        Comparator.comparing(
                (PatternPoint square) -> square.distanceTo(lobes.peak()) > 2 * halfSide)
            .thenComparingDouble(square -> -square.gain()));
    return squares;
  }

  private boolean isNearFirstPeriod(PatternPoint point, double reach) {
    return pattern.symmetry() == 1
        || (point.v() > -reach && point.turnedBy(-1.0 / pattern.symmetry()).v() < reach);
  }

  private HighestLobes search(PatternPoint square, HighestLobes lobes, Monitor monitor) {
    if (square.gain() > lobes.threshold()) {
      Tile tile = tiling.around(square.u(), square.v(), lobes.threshold());
      for (Cell cell : cells(tile, lobes)) {
        monitor.checkCancelled();
        if (cell.gain > lobes.threshold() * share(1) || isNearBeam(tile, cell.x, cell.y, lobes)) {
          quarter(tile, cell.x, cell.y, 1, lobes);
        }
      }
    }
    return lobes;
  }

  /** The cells that could hold a summit, the most promising first. */
  private List<Cell> cells(Tile tile, HighestLobes lobes) {
    double floor = Math.sqrt(lobes.threshold() * share(1));
    var cells = new ArrayList<Cell>();
    for (int x = -Tiling.HALF; x < Tiling.HALF; x++) {
      float[] ceilings = tile.ceilings(x);
      boolean crossesBeam = isNear(tile.u(x), lobes.peak().u());
      for (int j = 0; j < ceilings.length; j++) {
        if (ceilings[j] > floor || (crossesBeam && isNearBeam(tile, x, j - Tiling.HALF, lobes))) {
          cells.add(new Cell(x, j - Tiling.HALF, (double) ceilings[j] * ceilings[j]));
        }
      }
    }
    cells.sort(Comparator.comparingDouble(cell -> -cell.gain));
    return cells;
  }

  private boolean isNearBeam(Tile tile, double x, double y, HighestLobes lobes) {
    return isNear(tile.u(x), lobes.peak().u()) && isNear(tile.v(y), lobes.peak().v());
  }

  private boolean isNear(double cosine, double other) {
    return Math.abs(cosine - other) < NEAR_BEAM * tiling.spacing();
  }

  private void quarter(Tile tile, double x, double y, double size, HighestLobes lobes) {
    var middle = new PatternPoint(tile.u(x), tile.v(y), 0);
    double reach = size * tiling.spacing();
    double sinTheta = middle.sinTheta();
    if (sinTheta < from
        || sinTheta > 1 + reach
        || !isNearFirstPeriod(middle, reach)
        || envelope.between(Math.min(1, sinTheta - reach), sinTheta + reach) < lobes.threshold()) {
      return;
    }
    double gain = tile.gain(x, y);
    boolean promising = gain > lobes.threshold() * share(size);
    if (size > FINEST && (promising || isNearBeam(tile, x, y, lobes))) {
      for (int corner = 0; corner < 4; corner++) {
        quarter(
            tile,
            x + size * ((corner & 1) - 0.5) / 2,
            y + size * ((corner >> 1) - 0.5) / 2,
            size / 2,
            lobes);
      }
    } else if (promising && isHighest(tile, x, y, gain)) {
      lobes.offer(Climb.from(pattern, middle.u(), middle.v(), lobes.threshold()));
    }
  }

  /** Among its visible neighbours. */
  private static boolean isHighest(Tile tile, double x, double y, double gain) {
    for (int i = 0; i < 9; i++) {
      double otherX = x + FINEST * (i % 3 - 1);
      double otherY = y + FINEST * (i / 3 - 1);
      if (new PatternPoint(tile.u(otherX), tile.v(otherY), 0).sinTheta() <= 1
          && tile.gain(otherX, otherY) > gain) {
        return false;
      }
    }
    return true;
  }

  /**
   * The least share of a summit in a cell that its middle shows. By Bernstein's inequality a field
   * falls from its maximum no faster than the cosine of its highest frequency.
   */
  private static double share(double size) {
    double cos = Turns.cos(size / (4 * Math.sqrt(2)));
    return ACCURACY * cos * cos;
  }
}

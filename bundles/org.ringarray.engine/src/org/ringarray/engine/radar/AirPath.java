package org.ringarray.engine.radar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.ringarray.engine.radar.Air.Cause;

/** What the air takes of one frequency on the way to each range, as stated or by its causes. */
public final class AirPath {
  private static final double FIRST_LAYER_M = 5;
  private static final double LAYER_GROWTH = 1.05;
  private static final double TOP_OF_ATMOSPHERE_M = 86_000;

  /** A stretch of the path along which one cause is uniform. */
  private record Stretch(Cause cause, double fromM, double toM, double dbPerKm) {}

  private final double statedDbPerKm;
  private final List<Stretch> stretches = new ArrayList<>();
  private final double[] atRadar = new double[Cause.values().length];

  AirPath(double statedDbPerKm) {
    this.statedDbPerKm = statedDbPerKm;
  }

  AirPath(Air air, double hz) {
    this(0);
    double[] own = air.dbPerKm(hz, 0);
    if (air.heights().isEmpty()) {
      add(air, 0, Double.POSITIVE_INFINITY, own);
    } else {
      double from = 0;
      for (double depth = FIRST_LAYER_M; from < TOP_OF_ATMOSPHERE_M; depth *= LAYER_GROWTH) {
        add(air, from, from + depth, air.dbPerKm(hz, from + depth / 2));
        from += depth;
      }
    }
    stretches.stream()
        .filter(it -> it.fromM == 0)
        .forEach(it -> atRadar[it.cause.ordinal()] = own[it.cause.ordinal()]);
  }

  private void add(Air air, double fromM, double toM, double[] dbPerKm) {
    Air.Heights heights = air.heights().orElse(new Air.Heights(fromM, toM, toM));
    for (Cause cause : Cause.values()) {
      double start = cause == Cause.CLOUD ? Math.max(fromM, heights.cloudBaseM()) : fromM;
      double end =
          switch (cause) {
            case CLOUD -> Math.min(toM, heights.cloudTopM());
            case RAIN -> Math.min(toM, heights.rainTopM());
            default -> toM;
          };
      if (start < end && dbPerKm[cause.ordinal()] > 0) {
        stretches.add(new Stretch(cause, start, end, dbPerKm[cause.ordinal()]));
      }
    }
  }

  /** At the radar, one way. */
  public double dbPerKm() {
    return statedDbPerKm + Arrays.stream(atRadar).sum();
  }

  public double dbPerKm(Cause cause) {
    return atRadar[cause.ordinal()];
  }

  /** Out and back. */
  public double lossDb(double rangeM) {
    return 2 * statedDbPerKm * rangeM / 1000 + lossDb(any -> true, rangeM);
  }

  public double lossDb(Cause cause, double rangeM) {
    return lossDb(cause::equals, rangeM);
  }

  private double lossDb(Predicate<Cause> counted, double rangeM) {
    double sum = 0;
    for (Stretch stretch : stretches) {
      if (stretch.fromM < rangeM && counted.test(stretch.cause)) {
        sum += stretch.dbPerKm * (Math.min(rangeM, stretch.toM) - stretch.fromM);
      }
    }
    return 2 * sum / 1000;
  }
}

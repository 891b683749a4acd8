package org.ringarray.charts.paint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ringarray.charts.Axis;
import org.ringarray.charts.Numbers;
import org.ringarray.charts.Range;

/** Chooses round values at which to label an axis. */
public final class Ticks {
  private Ticks() {}

  /** A labelled value. */
  public record Tick(double value, String label) {}

  /** About one for each {@code spacing} of an axis that is {@code length} long. */
  public static List<Tick> of(Axis axis, double length, double spacing) {
    double count = Math.max(3.5, length / spacing);
    Range range = axis.range();
    return axis.logarithmic() && range.max() >= 5 * range.min()
        ? logarithmic(range, count)
        : linear(
            range,
            axis.scale() == Axis.Scale.COUNTED ? Math.min(count, range.length()) : count,
            axis.unit().equals("°"));
  }

  static double widest(List<Tick> ticks) {
    return ticks.stream()
        .mapToDouble(tick -> Typeface.width(tick.label(), Pen.SMALL))
        .max()
        .orElse(0);
  }

  private static List<Tick> linear(Range range, double count, boolean angle) {
    double least = range.length() / count;
    int exponent = (int) Math.floor(StrictMath.log10(least));
    double decade = StrictMath.pow(10, exponent);
    double[] multiples =
        angle && exponent == 1 ? new double[] {1, 1.5, 3, 4.5, 9, 18} : new double[] {1, 2, 5, 10};
    double multiple =
        Arrays.stream(multiples).filter(m -> m * decade >= least * 0.999).findFirst().orElse(10);
    double step = multiple * decade;
    int decimals = Math.max(0, multiple == 10 ? -exponent - 1 : -exponent);
    double first = Math.ceil(range.min() / step - 1e-9);
    List<Tick> ticks = new ArrayList<>();
    for (int i = 0; i <= count + 1 && (first + i) * step <= range.max() + 1e-9 * step; i++) {
      double value = (first + i) * step;
      ticks.add(new Tick(value, Numbers.fixed(value, decimals)));
    }
    return ticks;
  }

  private static List<Tick> logarithmic(Range range, double count) {
    double low = StrictMath.log10(range.min());
    double high = StrictMath.log10(range.max());
    int[] multiples = (high - low) * 3 <= count * 1.5 ? new int[] {1, 2, 5} : new int[] {1};
    int stride = (int) Math.ceil((high - low) / count);
    List<Tick> ticks = new ArrayList<>();
    for (int exponent = (int) Math.floor(low); exponent <= high + 1e-9; exponent += stride) {
      for (int multiple : multiples) {
        double value = multiple * StrictMath.pow(10, exponent);
        if (value >= range.min() * (1 - 1e-9) && value <= range.max() * (1 + 1e-9)) {
          ticks.add(new Tick(value, Numbers.fixed(value, Math.max(0, -exponent))));
        }
      }
    }
    return ticks;
  }
}

package org.ringarray.engine.tolerance;

import java.util.HashMap;
import java.util.List;
import java.util.function.ToIntFunction;
import org.ringarray.base.Monitor;
import org.ringarray.engine.aperture.AperturePattern;
import org.ringarray.engine.field.ArrayPattern;
import org.ringarray.engine.field.Sources;
import org.ringarray.engine.geometry.Element;
import org.ringarray.engine.math.HemisphereRule;

/** The power that an array radiates when its elements are displaced or fed otherwise. */
final class ScatteredPower {
  private final PairKernel[][] kernels;

  /** Prepares for elements that stray at most so many wavelengths sideways and in height. */
  ScatteredPower(List<Sources> nominal, double sideways, double height) {
    var rule = new HemisphereRule(ArrayPattern.extentOf(nominal) + sideways + 2 * height + 1);
    var shared = new HashMap<List<AperturePattern>, PairKernel>();
    kernels = new PairKernel[nominal.size()][nominal.size()];
    for (int a = 0; a < kernels.length; a++) {
      for (int b = 0; b <= a; b++) {
        kernels[a][b] =
            shared.computeIfAbsent(
                List.of(nominal.get(a).element(), nominal.get(b).element()),
                pair -> new PairKernel(pair.get(0), pair.get(1), rule, 2 * height));
      }
    }
  }

  double of(List<Sources> groups, Monitor monitor) {
    double power = 0;
    for (int a = 0; a < groups.size(); a++) {
      for (int m = 0; m < groups.get(a).count(); m++) {
        monitor.checkCancelled();
        power += pair(groups, a, m, a, m);
        for (int b = 0; b <= a; b++) {
          power += 2 * pairs(groups, a, m, b, a == b ? m : groups.get(b).count());
        }
      }
    }
    return power;
  }

  /** The power that is gone without some elements: the terms of all pairs that have one of them. */
  double lostWith(List<Element> dead, ToIntFunction<Element> group, List<Sources> groups) {
    double lost = 0;
    for (Element one : dead) {
      for (int b = 0; b < groups.size(); b++) {
        lost += 2 * pairs(groups, group.applyAsInt(one), one.index(), b, groups.get(b).count());
      }
      for (Element other : dead) {
        lost -=
            pair(
                groups, group.applyAsInt(one), one.index(), group.applyAsInt(other), other.index());
      }
    }
    return lost;
  }

  /** The terms of element m of group a with the first {@code count} of group b. */
  private double pairs(List<Sources> groups, int a, int m, int b, int count) {
    double sum = 0;
    for (int n = 0; n < count; n++) {
      sum += pair(groups, a, m, b, n);
    }
    return sum;
  }

  private double pair(List<Sources> groups, int a, int m, int b, int n) {
    if (a < b) {
      return pair(groups, b, n, a, m);
    }
    Sources first = groups.get(a);
    Sources second = groups.get(b);
    double dx = first.x()[m] - second.x()[n];
    double dy = first.y()[m] - second.y()[n];
    return kernels[a][b].realProduct(
        Math.sqrt(dx * dx + dy * dy),
        first.z()[m] - second.z()[n],
        first.re()[m] * second.re()[n] + first.im()[m] * second.im()[n],
        first.im()[m] * second.re()[n] - first.re()[m] * second.im()[n]);
  }
}

package org.ringarray.engine.tolerance;

import java.util.HashMap;
import java.util.List;
import org.ringarray.engine.Monitor;
import org.ringarray.engine.aperture.AperturePattern;
import org.ringarray.engine.field.ArrayPattern;
import org.ringarray.engine.field.Sources;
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
      power += kernels[a][a].realProduct(0, 0, groups.get(a).fedPower(), 0);
      for (int b = 0; b <= a; b++) {
        power += 2 * mutual(groups.get(a), groups.get(b), kernels[a][b], monitor);
      }
    }
    return power;
  }

  private static double mutual(Sources a, Sources b, PairKernel kernel, Monitor monitor) {
    double sum = 0;
    for (int m = 0; m < a.count(); m++) {
      monitor.checkCancelled();
      int partners = a == b ? m : b.count();
      for (int n = 0; n < partners; n++) {
        double dx = a.x()[m] - b.x()[n];
        double dy = a.y()[m] - b.y()[n];
        sum +=
            kernel.realProduct(
                Math.sqrt(dx * dx + dy * dy),
                a.z()[m] - b.z()[n],
                a.re()[m] * b.re()[n] + a.im()[m] * b.im()[n],
                a.im()[m] * b.re()[n] - a.re()[m] * b.im()[n]);
      }
    }
    return sum;
  }
}

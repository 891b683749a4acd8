package org.ringarray.engine.field;

import java.util.HashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.ringarray.engine.aperture.AperturePattern;

/**
 * The power that an array radiates, as a sum over its pairs of elements. It holds for elements that
 * are displaced, and its cost follows their number, not the array's size.
 */
public final class PairPower {
  private final PairKernel[][] kernels;

  /** One element, by its group and its index in that. */
  public record Member(int group, int index) {}

  /** Prepares for elements of these kinds, whose heights are at most so many wavelengths. */
  public PairPower(List<Sources> groups, double height) {
    var shared = new HashMap<List<AperturePattern>, PairKernel>();
    kernels = new PairKernel[groups.size()][groups.size()];
    for (int a = 0; a < kernels.length; a++) {
      for (int b = 0; b <= a; b++) {
        kernels[a][b] =
            shared.computeIfAbsent(
                List.of(groups.get(a).element(), groups.get(b).element()),
                pair -> new PairKernel(pair.get(0), pair.get(1), 2 * height));
      }
    }
  }

  static List<Member> members(List<Sources> groups) {
    return IntStream.range(0, groups.size())
        .boxed()
        .flatMap(a -> IntStream.range(0, groups.get(a).count()).mapToObj(m -> new Member(a, m)))
        .toList();
  }

  /** An element's own power, and what it adds with each one before it. */
  double withEarlier(List<Sources> groups, Member one) {
    double power = pair(groups, one.group, one.index, one.group, one.index);
    for (int b = 0; b <= one.group; b++) {
      power += 2 * pairs(groups, one, b, b == one.group ? one.index : groups.get(b).count());
    }
    return power;
  }

  /** The power that is gone without some elements: the terms of all pairs that have one of them. */
  public double lostWith(List<Member> dead, List<Sources> groups) {
    double lost = 0;
    for (Member one : dead) {
      for (int b = 0; b < groups.size(); b++) {
        lost += 2 * pairs(groups, one, b, groups.get(b).count());
      }
      for (Member other : dead) {
        lost -= pair(groups, one, other);
      }
    }
    return lost;
  }

  double pair(List<Sources> groups, Member one, Member other) {
    return pair(groups, one.group, one.index, other.group, other.index);
  }

  /** The terms of one element with the first {@code count} of group b. */
  private double pairs(List<Sources> groups, Member one, int b, int count) {
    double sum = 0;
    for (int n = 0; n < count; n++) {
      sum += pair(groups, one.group, one.index, b, n);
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

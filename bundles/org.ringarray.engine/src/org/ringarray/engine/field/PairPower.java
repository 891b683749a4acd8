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

  /** All elements, group by group. */
  final List<Member> members;

  /** One element, by its group and its index in that. */
  public record Member(int group, int index) {}

  /** Prepares for elements of these kinds, whose heights are at most so many wavelengths. */
  public PairPower(List<Sources> groups, double height) {
    members =
        IntStream.range(0, groups.size())
            .boxed()
            .flatMap(a -> IntStream.range(0, groups.get(a).count()).mapToObj(m -> new Member(a, m)))
            .toList();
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

  /** The power that is gone without some elements: the terms of all pairs that have one of them. */
  public double lostWith(List<Member> dead, List<Sources> groups) {
    double lost = 0;
    for (Member one : dead) {
      for (Member other : members) {
        lost += 2 * pair(groups, one, other);
      }
      for (Member other : dead) {
        lost -= pair(groups, one, other);
      }
    }
    return lost;
  }

  double pair(List<Sources> groups, Member one, Member other) {
    if (one.group < other.group) {
      return pair(groups, other, one);
    }
    Sources first = groups.get(one.group);
    Sources second = groups.get(other.group);
    int m = one.index;
    int n = other.index;
    double dx = first.x()[m] - second.x()[n];
    double dy = first.y()[m] - second.y()[n];
    return kernels[one.group][other.group].realProduct(
        Math.sqrt(dx * dx + dy * dy),
        first.z()[m] - second.z()[n],
        first.re()[m] * second.re()[n] + first.im()[m] * second.im()[n],
        first.im()[m] * second.re()[n] - first.re()[m] * second.im()[n]);
  }
}

package org.ringarray.studies.synthesis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.ringarray.studies.Constraints;
import org.ringarray.studies.OptimizeRequest;
import org.ringarray.studies.solver.NonlinearProgram;

/** Problems as the synthesis poses them. It is in that package to reach its classes. */
public final class SampleProblems {
  public static final double PRICE = ScoredLayout.LOW_PRICE;

  /** A program and the point that the search would start it from. */
  public record Posed(NonlinearProgram program, double[] start) {}

  private static final double[] LIMIT_DB_BY_RINGS = {-23, -30, -30};
  private static final int PAIRS = 5;

  private SampleProblems() {}

  /** For one to three rings in 35 λ: fresh layouts, and a neighbour of each one's optimum. */
  public static List<Posed> all() {
    List<Posed> problems = new ArrayList<>();
    for (int rings = 1; rings <= LIMIT_DB_BY_RINGS.length; rings++) {
      var scaled =
          new ScaledRequest(
              OptimizeRequest.of(35, Constraints.at(35e9).build())
                  .withMaxSidelobe(LIMIT_DB_BY_RINGS[rings - 1]));
      var proposals = new LayoutProposals(scaled, rings, new Random(rings));
      for (int i = 0; i < PAIRS; i++) {
        RingLayout fresh = first(Stream.generate(proposals::fresh));
        RingLayout parent = ScoredLayout.of(fresh, scaled, Double.NEGATIVE_INFINITY).layout();
        for (RingLayout start :
            List.of(fresh, first(Stream.generate(() -> proposals.near(parent))))) {
          problems.add(
              new Posed(
                  new LayoutProgram(scaled, start, scaled.level), LayoutVector.of(start, scaled)));
        }
      }
    }
    return problems;
  }

  private static RingLayout first(Stream<Optional<RingLayout>> proposals) {
    return proposals.filter(Optional::isPresent).findFirst().orElseThrow().orElseThrow();
  }
}

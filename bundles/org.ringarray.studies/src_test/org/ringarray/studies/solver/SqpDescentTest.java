package org.ringarray.studies.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class SqpDescentTest {
  /** Minimises x + y within the unit circle. */
  private record InCircle(boolean soft) implements NonlinearProgram {
    @Override
    public List<Variable> variables() {
      return List.of(new Variable(-5, 5, 1), new Variable(-5, 5, 1));
    }

    @Override
    public List<Limit> limits(double[] point) {
      return List.of(new Limit(0, soft));
    }

    @Override
    public double[] values(double[] p, List<Limit> limits) {
      return new double[] {p[0] * p[0] + p[1] * p[1] - 1, p[0] + p[1]};
    }
  }

  @Test
  void reachesAHardLimitFromOutside() {
    var descent = new SqpDescent(new InCircle(false), new double[] {3, 1});
    descent.run(1, 1e-10, 200);
    assertTrue(descent.meetsHardLimits());
    assertArrayEquals(new double[] {-Math.sqrt(0.5), -Math.sqrt(0.5)}, descent.point(), 1e-4);
  }

  @Test
  void exceedsASoftLimitOnlyWhileThatIsCheap() {
    var descent = new SqpDescent(new InCircle(true), new double[] {0.5, 0});
    // x + y + (x² + y² − 1) / 4 is least at x = y = −2.
    descent.run(0.25, 1e-10, 200);
    assertArrayEquals(new double[] {-2, -2}, descent.point(), 0.15);
    descent.run(10, 1e-10, 200);
    assertEquals(0, descent.softExcess(), 1e-6);
    assertEquals(-Math.sqrt(2), descent.cost(), 1e-6);
  }
}

package org.ringarray.studies.paper;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ringarray.base.Monitor;

/** Against Somov and Vavriv, and against an independent SciPy computation of their cases. */
class PaperFiguresTest {
  private static final PaperFigures PAPER =
      PaperFigures.compute(PaperRequest.PUBLISHED, Monitor.NONE);

  @Test
  void publishedCasesHaveTheirExactValues() {
    double[] computed =
        PublishedResult.all(Monitor.NONE).stream().mapToDouble(PublishedResult::computed).toArray();
    assertArrayEquals(
        new double[] {91.940, 93.689, 84.520, 84.461, 24.643, 5.178, 18, 91.829, 53.809, 1.301},
        Arrays.copyOfRange(computed, 0, 10),
        0.001);
    assertArrayEquals(
        new double[] {-7.90, -7.99, -8.19, -24.09, -23.0, -21.52, -19.69},
        Arrays.copyOfRange(computed, 10, 17),
        0.01);
    assertArrayEquals(new double[] {-48.5, -35.1}, Arrays.copyOfRange(computed, 17, 19), 0.05);
  }

  @Test
  void theSweepIsASawtoothWhoseTopIsTheOptimum() {
    List<PackedRing> sweep = PAPER.gains().sweep();
    assertEquals(216, sweep.get(0).count());
    assertEquals(
        84.461, sweep.stream().mapToDouble(PackedRing::systemDb).max().orElseThrow(), 0.001);
    for (int i = 1; i < sweep.size(); i++) {
      PackedRing before = sweep.get(i - 1);
      PackedRing after = sweep.get(i);
      if (after.count() < before.count() && before.count() <= 20) {
        assertEquals(
            10 * Math.log10((double) after.count() / before.count()),
            after.transmitDb() - before.transmitDb(),
            0.001);
      }
    }
  }

  @Test
  void theSizeReductionIsAboutOnePointThreeAtEverySize() {
    PAPER.gains().matches().forEach(match -> assertEquals(1.3, match.sizeReduction(), 0.01));
  }

  @Test
  void twoDishesLieBetweenTheFamiliesOf52And56Wavelengths() {
    double[] tops =
        PAPER.gains().families().stream()
            .mapToDouble(
                family -> family.stream().mapToDouble(PackedRing::systemDb).max().orElseThrow())
            .toArray();
    assertTrue(tops[3] < PAPER.gains().twoDishesDb() && PAPER.gains().twoDishesDb() < tops[4]);
  }

  @Test
  void theTwoWayCutIsTheSumOfTheRingsAndTheReceivers() {
    PatternStudies cuts = PAPER.patterns();
    for (int i = 0; i < cuts.thetaDeg().length; i += 50) {
      assertEquals(
          cuts.middleRing().levelDb()[i] + cuts.receivers().get(0).levelDb()[i],
          cuts.twoWay().get(0).levelDb()[i],
          1e-6);
    }
  }

  @Test
  void otherEnvelopesScaleThePapersLengths() {
    PaperFigures small = PaperFigures.compute(new PaperRequest(10, 0.1, 0), Monitor.NONE);
    assertEquals(62.570, small.gains().best().systemDb(), 0.001);
    assertEquals(60 * 10 / 35.0, small.gains().families().get(5).get(0).outerRadius(), 1e-9);
  }
}

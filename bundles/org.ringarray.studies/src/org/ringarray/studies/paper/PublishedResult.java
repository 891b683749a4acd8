package org.ringarray.studies.paper;

import java.util.ArrayList;
import java.util.List;
import org.ringarray.base.Monitor;
import org.ringarray.engine.analysis.PatternFigures;
import org.ringarray.engine.analysis.TwoDishes;
import org.ringarray.engine.aperture.IdealDish;
import org.ringarray.engine.pattern.Patterns;
import org.ringarray.engine.pattern.Side;
import org.ringarray.studies.Constraints;
import org.ringarray.studies.StudyLimits;

/** A number that the paper states, in its own precision, beside the one computed for that case. */
public record PublishedResult(
    String subject, String published, double computed, int decimals, String unit) {
  private static final PaperRequest PAPER = PaperRequest.PUBLISHED;

  public static List<PublishedResult> all(Monitor monitor) {
    List<PublishedResult> results = new ArrayList<>(gains(monitor));
    for (double radius : new double[] {0.5, 3, 5}) {
      results.add(
          sidelobe("First sidelobe of the ring", "about −8 dB", radius, Side.TRANSMIT, monitor));
    }
    for (double radius : new double[] {0.5, 1.56, 3, 4.8}) {
      results.add(
          sidelobe(
              "Two-way sidelobe, receiver τ = 1", "about −23 dB", radius, Side.TWO_WAY, monitor));
    }
    for (double taper : new double[] {0.1, 1}) {
      double levelDb =
          TwoDishes.of(IdealDish.parabolic(35, taper)).twoWay().peakSidelobeDb().orElseThrow();
      results.add(
          new PublishedResult(
              "Two-way sidelobe of two dishes, τ = " + StudyLimits.text(taper),
              "−40 dB or lower",
              levelDb,
              2,
              "dB"));
    }
    return results;
  }

  private static List<PublishedResult> gains(Monitor monitor) {
    Constraints constraints = PAPER.constraints();
    PackedRing best = GainStudies.best(35, constraints, monitor);
    GainStudies.Match match = GainStudies.match(35, constraints, monitor);
    return List.of(
        gain(
            "Two dishes of radius 35 λ, τ = 0.1",
            "92 dB",
            TwoDishes.gainDb(IdealDish.parabolic(35, 0.1))),
        gain(
            "Two dishes of radius 35 λ, τ = 1",
            "94 dB",
            TwoDishes.gainDb(IdealDish.parabolic(35, 1))),
        gain(
            "Published layout in 35 λ, whose 20 horns overlap",
            "85 dB",
            PackedRing.of(PackedRing.antenna(25.4, 4.8, 20, constraints)).systemDb()),
        gain("Best layout in 35 λ that can be built", "85 dB", best.systemDb()),
        new PublishedResult("Its receiver radius R", "25.4 λ", best.receiverRadius(), 3, "λ"),
        new PublishedResult("Its element radius r", "4.8 λ", best.elementRadius(), 3, "λ"),
        new PublishedResult("Its element count N", "20", best.count(), 0, ""),
        gain(
            "Published layout in 54 λ",
            "92 dB",
            PackedRing.of(PackedRing.antenna(39.8, 7.1, 20, constraints)).systemDb()),
        new PublishedResult(
            "Smallest Ra with the gain of the two dishes", "54 λ", match.outerRadius(), 2, "λ"),
        new PublishedResult(
            "Size reduction 2 Rin / Ra", "about 1.3", match.sizeReduction(), 3, ""));
  }

  private static PublishedResult gain(String subject, String published, double gainDb) {
    return new PublishedResult(subject, published, gainDb, 3, "dB");
  }

  private static PublishedResult sidelobe(
      String subject, String published, double elementRadius, Side side, Monitor monitor) {
    Patterns patterns = Patterns.of(PAPER.filled(elementRadius, 1), monitor);
    double levelDb = PatternFigures.of(patterns, side, monitor).peakSidelobeDb().orElseThrow();
    return new PublishedResult(
        subject + ", r = " + StudyLimits.text(elementRadius) + " λ", published, levelDb, 2, "dB");
  }
}

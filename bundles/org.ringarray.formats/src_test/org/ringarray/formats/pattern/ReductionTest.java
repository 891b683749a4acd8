package org.ringarray.formats.pattern;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ringarray.formats.pattern.Horn.USUAL;
import static org.ringarray.formats.pattern.Horn.format;
import static org.ringarray.formats.pattern.PatternFilesTest.figures;
import static org.ringarray.formats.pattern.PatternFilesTest.parse;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ringarray.engine.analysis.WaveFigures;
import org.ringarray.engine.aperture.AperturePattern;
import org.ringarray.engine.aperture.ImportedAperture;
import org.ringarray.formats.io.InputException;

class ReductionTest {
  private static String ffd(DoubleBinaryOperator alongTheta, DoubleBinaryOperator alongPhi) {
    StringBuilder text = new StringBuilder("0 180 91\n0 360 25\n");
    for (int theta = 0; theta <= 180; theta += 2) {
      for (int phi = 0; phi <= 360; phi += 15) {
        double t = Math.toRadians(theta);
        double p = Math.toRadians(phi);
        text.append(
            format("%e 0 %e 0\n", alongTheta.applyAsDouble(t, p), alongPhi.applyAsDouble(t, p)));
      }
    }
    return text.toString();
  }

  private static void assertWarns(String part, ImportedPattern pattern) {
    assertTrue(
        pattern.warnings().stream().anyMatch(w -> w.contains(part)), pattern.warnings().toString());
  }

  /** With planes cos^a θ and cos^b θ, the power is (1/(2a + 1) + 1/(2b + 1))/4 of 4π. */
  @Test
  void unequalPlanesKeepTheGainOnTheAxisAndLoseTheRest() throws InputException {
    ImportedPattern pattern =
        parse(
            ffd(
                (t, p) -> Math.pow(Math.max(0, Math.cos(t)), 20) * Math.cos(p),
                (t, p) -> -Math.pow(Math.max(0, Math.cos(t)), 5) * Math.sin(p)));
    double total = (1.0 / 41 + 1.0 / 11) / 4;
    double ofTheMean = (1.0 / 41 + 2.0 / 26 + 1.0 / 11) / 8;

    assertEquals(-10 * Math.log10(total), figures(pattern).gainDb(), 0.002);
    assertEquals(-10 * Math.log10(ofTheMean), figures(pattern).directivityDb(), 0.002);
    assertWarns("too asymmetric", pattern);
  }

  /** The cross-polar field is (e − h) / 2 at 45°, and c⁵ − c²⁰ is highest where c¹⁵ = 1/4. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.4, Math.PI / 2})
  void bothPlanesAreKeptAtAnyAngleOfPolarisation(double tilt) throws InputException {
    var horn =
        new ImportedAperture(
            1,
            parse(
                    ffd(
                        (t, p) -> Math.pow(Math.max(0, Math.cos(t)), 20) * Math.cos(p - tilt),
                        (t, p) -> -Math.pow(Math.max(0, Math.cos(t)), 5) * Math.sin(p - tilt)))
                .field());
    AperturePattern pattern = AperturePattern.of(horn);
    assertEquals(
        20 * Math.log10(0.375 * Math.cbrt(0.25)),
        WaveFigures.crossPolarGainDb(pattern) - 10 * Math.log10(pattern.gain(0)),
        0.02);
    assertEquals(Math.pow(0.75, 20), pattern.planes(0.5).gain(1) / pattern.gain(0), 1e-5);
    assertEquals(pattern.gain(0.5), pattern.coPolar(0.5).gain(1));
  }

  @Test
  void aCrossPolarFieldThatIsMissingOrOfAnotherKindStaysUnknown() throws InputException {
    assertFalse(
        new ImportedAperture(
                1, parse(USUAL.table("Theta,Gain [dBi]", t -> t + "," + USUAL.gainDb(t))).field())
            .isPolarised());
    // As from an offset reflector: cross-polar lobes in one principal plane.
    DoubleBinaryOperator co = (t, p) -> Math.pow(Math.max(0, Math.cos(t)), 10);
    DoubleBinaryOperator cross = (t, p) -> 0.2 * co.applyAsDouble(t, p) * Math.sin(t) * Math.sin(p);
    var offset =
        parse(
            ffd(
                (t, p) ->
                    co.applyAsDouble(t, p) * Math.cos(p) + cross.applyAsDouble(t, p) * Math.sin(p),
                (t, p) ->
                    cross.applyAsDouble(t, p) * Math.cos(p)
                        - co.applyAsDouble(t, p) * Math.sin(p)));
    assertFalse(new ImportedAperture(1, offset.field()).isPolarised());
  }

  /** A Huygens source has the directivity 3, and an eighth of its power goes backwards. */
  @Test
  void backLobesCountAsLoss() throws InputException {
    ImportedPattern pattern =
        parse(
            ffd(
                (t, p) -> (1 + Math.cos(t)) * Math.cos(p + 0.4),
                (t, p) -> -(1 + Math.cos(t)) * Math.sin(p + 0.4)));

    assertEquals(10 * Math.log10(3), figures(pattern).gainDb(), 0.002);
    assertEquals(
        7.0 / 8, AperturePattern.of(new ImportedAperture(1, pattern.field())).efficiency(), 1e-4);
    assertEquals(List.of(), pattern.warnings());
  }

  @Test
  void aDipoleAlongTheAxisHasItsDirectivityAndAWarning() throws InputException {
    ImportedPattern pattern = parse(ffd((t, p) -> Math.sin(t), (t, p) -> 0));

    assertEquals(10 * Math.log10(1.5), pattern.peakGainDb(), 0.002);
    assertWarns("too asymmetric", pattern);
  }

  /** The power sin²θ (1 + 0.02 cos 2φ)² has the mean sin²θ (1 + 0.0002). */
  @Test
  void aFieldThatCancelsKeepsItsPeak() throws InputException {
    var pattern = parse(ffd((t, p) -> Math.sin(t) * (1 + 0.02 * Math.cos(2 * p)), (t, p) -> 0));

    assertEquals(10 * Math.log10(1.5 * 1.02 * 1.02 / 1.0002), figures(pattern).gainDb(), 0.002);
  }

  @Test
  void warnsOfWhatItPassesOver() throws InputException {
    assertWarns(
        "\"Ph\" is not understood",
        parse(USUAL.table("Theta,Gain [dBi],Ph", t -> format("%f,%f,%1$f", t, USUAL.gainDb(t)))));
    assertWarns(
        "read as dBi", parse(USUAL.table("Theta,Gain [dBq]", t -> t + "," + USUAL.gainDb(t))));
    assertWarns(
        "\"Phase Theta\" is passed over",
        parse(USUAL.table("Theta,Gain [dBi],Phase Theta", t -> t + "," + USUAL.gainDb(t) + ",0")));
    String cuts = USUAL.cut(0, 90, 3);
    assertWarns("unlike numbers", parse(cuts + cuts.substring(0, cuts.lastIndexOf("Field"))));
  }

  @Test
  void warnsOfNoiseButNotOfRounding() throws InputException {
    String header = "Theta,Gain [dBi]";
    var rounded = parse(USUAL.table(header, t -> format("%f,%.1f", t, USUAL.gainDb(t))));
    assertEquals(List.of(), rounded.warnings());
    var random = new Random(1);
    assertWarns(
        "smoothed away",
        parse(
            USUAL.table(
                header, t -> format("%f,%f", t, USUAL.gainDb(t) + 0.5 * random.nextGaussian()))));
  }

  @Test
  void aStatedGainKeepsItsLoss() throws InputException {
    ImportedPattern pattern =
        parse(
            USUAL.table(
                "Theta,RealizedGain [dB],Directivity [dB]",
                t -> format("%f,%f,%f", t, USUAL.gainDb(t) - 1, USUAL.gainDb(t))));

    assertEquals(19, figures(pattern).gainDb(), 0.002);
    assertEquals(20, figures(pattern).directivityDb(), 0.002);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-20, -19.87, 14.8})
  void levelsThatCannotBeGainsAreIntegrated(double offsetDb) throws InputException {
    ImportedPattern pattern =
        parse(USUAL.table("Theta,Gain [dB]", t -> format("%f,%f", t, USUAL.gainDb(t) + offsetDb)));

    assertEquals(20, figures(pattern).gainDb(), 0.002);
    assertWarns("cannot be gains", pattern);
  }

  @Test
  void warnsOfTooFewAngles() throws InputException {
    assertWarns("ends at θ = 10.0°", parse(USUAL.cut(-10, 10, 3)));
    assertWarns("too coarse", parse(new Horn(49, 15).cut(0, 180, 3)));
    assertWarns("only one plane", parse(USUAL.csv().replace("\n90,", "\n180,")));
  }
}

package org.ringarray.formats.pattern;

import java.util.Locale;
import org.ringarray.engine.farfield.FieldSamples;
import org.ringarray.engine.farfield.Flaw;

/** Tells the user what the engine found amiss in a pattern, and what to do about it. */
final class FlawMessages {
  private static final String ASYMMETRIC =
      "the pattern is too asymmetric about its axis for an azimuth mean: ";
  private static final String ENDS =
      "the pattern covers too few angles: it ends at θ = %1$.1f° and counts as zero beyond";
  private static final String ALONG_Z = "with the beam along the z axis";

  private FlawMessages() {}

  /** The other line is that of the first of two samples that contradict each other. */
  static String of(Flaw flaw, int otherLine) {
    return String.format(
        Locale.ROOT, template(flaw.kind()), flaw.value(), 100 * flaw.value(), otherLine);
  }

  /** The arguments are the value, the value in per cent, and the other line. */
  private static String template(Flaw.Kind kind) {
    return switch (kind) {
      case NOT_GAINS ->
          "its levels cannot be gains, since they add up to %1$.3g times the power fed, so the gain is found by integration; set an efficiency for any loss";
      case TOO_MUCH_POWER ->
          "its gains add up to %2$.0f %% of the power fed; export more cuts and finer steps, or check the scale";
      case TOO_LITTLE_POWER ->
          "its gains add up to only %2$.3g %% of the power fed, and the rest counts as loss; check that they are in dBi";
      case CANCELS ->
          ASYMMETRIC
              + "its co-polar field cancels, so only its mean power is used, with the file's peak at %1$.2f dBi; take the figures as rough";
      case ASYMMETRIC ->
          ASYMMETRIC
              + "%2$.0f %% of its co-polar power varies with φ and counts as loss; take the figures as rough";
      case CROSS_POLAR ->
          "%2$.0f %% of the forward power is cross-polar and counts as loss; check the polarisation of the export";
      case NO_BEAM_ON_AXIS -> "the pattern has no beam along θ = 0; export it " + ALONG_Z;
      case BACKWARDS ->
          "%2$.0f %% of the power in the file goes backwards and is left out; check that it holds the whole antenna's field";
      case ENDS_EARLY -> ENDS + "; export it in θ and φ to 90° or more";
      case ENDS_EARLY_FOR_INTEGRATION ->
          ENDS + ", which overstates the gain; export it in θ and φ to 90° or more";
      case ONE_PLANE ->
          "the pattern covers only one plane, which is taken for all; export at least φ = 0, 45° and 90°";
      case COARSE -> "steps of %1$.3g° are too coarse for the beam; export it with finer ones";
      case RIPPLE ->
          "ripple of %1$.2f dB on the beam was smoothed away; take the gain and the beamwidth as rough, or export a quieter pattern";
      case NOISE_FLOOR ->
          "a noise floor at about %1$.0f dB hides low sidelobes and adds to the integrated ones; measure with more dynamic range";
      case DOUBTFUL_SHOULDER ->
          "a shoulder at %1$.1f dB counts as part of the beam, but within the noise it could be a sidelobe; export more digits or a quieter pattern";
      case NO_CUT -> "no cut has three or more angles θ; export cuts at constant φ";
      case NO_FORWARD_FIELD -> "there is no field from θ = 0 to 90°; export it " + ALONG_Z;
      case MISSES_THE_BEAM ->
          "the pattern starts at θ = %1$.4g°, and so misses the beam; export it from θ = 0, "
              + ALONG_Z;
      case GRID_MISSES_THE_AXIS ->
          "the grid does not surround θ = 0 by two steps or more; centre it there, " + ALONG_Z;
      case TOO_MANY_CUTS ->
          "the pattern has more than the limit of " + FieldSamples.MOST_CUTS + " cuts";
      case TOO_MANY_ANGLES ->
          "the pattern exceeds the limit of "
              + FieldSamples.MOST_ANGLES
              + " angles θ or "
              + FieldSamples.MOST
              + " directions; export it with larger steps";
      case CONTRADICTION ->
          "this direction has another value on line %3$d; remove one, or tell them apart with a Phi or Frequency column";
    };
  }
}

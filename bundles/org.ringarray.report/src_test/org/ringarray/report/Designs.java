package org.ringarray.report;

import org.ringarray.engine.analysis.Analysis;
import org.ringarray.model.design.Design;

/** Designs for the tests. */
public final class Designs {
  /** The paper's best buildable design; the figures that tests expect of it come from SciPy. */
  public static final String BEST_GAIN =
      "<receiver radius='24.644 lambda' taper='0.1'/><ring count='18' elementRadius='5.178 lambda' taper='0'/>";

  /** Small, and so quick to analyse. */
  public static final String SMALL =
      "<receiver radius='6 lambda' taper='0.3'/><ring count='10' elementRadius='2 lambda' taper='0'/>";

  /** A small paraboloid with F = 5 λ, which is 6² / 4F = 1.8 λ deep, in a ring of cones. */
  public static final String METAL =
      "<receiver radius='6 lambda' taper='0.3'><horn kind='corrugated' mouthRadius='0.7 lambda' length='2.7 lambda'/><dish kind='primeFocus' focalLength='5 lambda' thickness='0.2 lambda'/></receiver>"
          + "<ring count='10' elementRadius='2 lambda'><horn kind='conical' guideRadius='0.4 lambda' length='8 lambda' wall='0.1 lambda'/></ring>";

  private Designs() {}

  public static Design of(String content) {
    return of("frequency='35 GHz'", content);
  }

  public static Design of(String attributes, String content) {
    return Design.parse(
        "<antenna:AntennaSystem xmlns:antenna='urn:ringarray:antenna:1' "
            + attributes
            + ">"
            + content
            + "</antenna:AntennaSystem>",
        null);
  }

  public static Analysis analysis(String content) {
    return Analysis.of(of(content).antenna().orElseThrow());
  }

  /** Its cut at φ = 0 shows −15.12 dB, and its true peak sidelobe is −14.33 dB (SciPy). */
  public static Design failedAmplifier() {
    return of(
        "frequency='34.6 GHz' clearance='2 mm'",
        "<receiver radius='215 mm' taper='0.3'/><ring count='16' elementRadius='45 mm' taper='0' rotation='11.25'>"
            + "<element index='3' amplitude='0'/><element index='9' amplitude='0.8' phase='35'/></ring>");
  }
}

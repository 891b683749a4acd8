package org.ringarray.studies.paper;

import static org.ringarray.studies.StudyLimits.requireWithin;

import org.ringarray.engine.geometry.Antenna;
import org.ringarray.studies.Constraints;

/**
 * The values for which the figures of Somov and Vavriv are drawn. Every other length of theirs is
 * scaled with the envelope.
 *
 * @param envelopeRadius in wavelengths
 */
public record PaperRequest(double envelopeRadius, double receiverTaper, double elementTaper) {
  public static final double SMALLEST_ENVELOPE = 10;
  public static final double LARGEST_ENVELOPE = 500;

  /** The paper's own values. */
  public static final PaperRequest PUBLISHED = new PaperRequest(35, 0.1, 0);

  /** All lengths are in wavelengths, so no figure depends on the frequency. */
  private static final double ANY_FREQUENCY_HZ = 35e9;

  public PaperRequest {
    requireWithin("envelope radius", envelopeRadius, SMALLEST_ENVELOPE, LARGEST_ENVELOPE, " λ");
    requireWithin("receiver's taper", receiverTaper, 0, 1, "");
    requireWithin("elements' taper", elementTaper, 0, 1, "");
  }

  /** A length of the paper, at this envelope's scale. */
  double scaled(double publishedLength) {
    return publishedLength * envelopeRadius / PUBLISHED.envelopeRadius;
  }

  /** The paper's smallest element, which is scaled up but not down. */
  double smallestElement() {
    return Math.max(0.5, scaled(0.5));
  }

  Constraints constraints() {
    return Constraints.at(ANY_FREQUENCY_HZ)
        .receiverTaper(receiverTaper)
        .elementTaper(elementTaper)
        .build();
  }

  /** Like {@link PackedRing#filling} for this envelope, but with another receiver's taper. */
  Antenna filled(double elementRadius, double taper) {
    return PackedRing.filling(
        envelopeRadius,
        elementRadius,
        new PaperRequest(envelopeRadius, taper, elementTaper).constraints());
  }
}

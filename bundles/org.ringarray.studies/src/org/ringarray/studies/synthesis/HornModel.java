package org.ringarray.studies.synthesis;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.aperture.AperturePattern;
import org.ringarray.engine.aperture.IdealHorn;
import org.ringarray.engine.math.Bessel;
import org.ringarray.studies.Flares;

/**
 * One kind of horn in any size, quickly. Radii are shares of the envelope's radius. A flare makes
 * the pattern's shape depend on the size, so all but the paper's horns are tabulated size by size.
 */
final class HornModel {
  /** The logarithm of the ratio of two tabulated sizes. Interpolation then errs by about 1e-4. */
  private static final double SIZE_STEP = 0.015;

  /** A larger element would reach across the axis. */
  private static final double LARGEST_SHARE = 0.5;

  /** The field of a horn whose size lies a share of the way between two that are tabulated. */
  record Field(PatternTable lower, PatternTable upper, double share) {
    double re(double u) {
      return share == 0
          ? lower.field().re(u)
          : (1 - share) * lower.field().re(u) + share * upper.field().re(u);
    }

    double im(double u) {
      return (1 - share) * lower.imAt(u) + share * upper.imAt(u);
    }

    /** A magnitude that the field does not exceed from u on. */
    double ceiling(double u) {
      return share == 0
          ? lower.envelope().re(u)
          : Math.max(lower.envelope().re(u), upper.envelope().re(u));
    }
  }

  final double smallest;
  final double largest;

  /** Whether its phase changes with direction. */
  final boolean isComplex;

  private final Aperture kind;
  private final double envelope;
  private final boolean hasFixedSize;
  private final Map<Integer, PatternTable> sizes = new ConcurrentHashMap<>();

  /** Null unless every size has the same field. */
  private final Field common;

  private HornModel(
      Aperture kind, double envelope, double smallest, double largest, boolean hasFixedSize) {
    this.kind = kind;
    this.envelope = envelope;
    this.smallest = smallest;
    this.largest = largest;
    this.hasFixedSize = hasFixedSize;
    isComplex = !AperturePattern.of(kind).isReal();
    PatternTable only = null;
    if (hasFixedSize) {
      only = PatternTable.of(kind);
    } else if (kind.pedestal()
        .filter(own -> kind.equals(IdealHorn.parabolic(kind.radius(), own.taper())))
        .isPresent()) {
      // The paper's equation 3, 1 on the axis.
      double taper = kind.pedestal().get().taper();
      double share = 2 * taper / (1 + taper);
      only = PatternTable.of(u -> share * Bessel.lambda(1, u) + (1 - share) * Bessel.lambda(2, u));
    }
    common = only == null ? null : new Field(only, only, 0);
  }

  static HornModel given(Aperture horn, double envelope) {
    double share = horn.radius() / envelope;
    return new HornModel(horn, envelope, share, share, true);
  }

  /** A kind of horn with a radius within two bounds in wavelengths. */
  static HornModel sizable(Aperture kind, double envelope, double least, double most) {
    double useful = Math.min(most, kind.radiusAtPhaseError(Flares.PAST_PEAK)) / envelope;
    return new HornModel(
        kind,
        envelope,
        least / envelope,
        Math.max(least / envelope, Math.min(LARGEST_SHARE, useful)),
        false);
  }

  double allowed(double radius) {
    return Math.max(smallest, Math.min(largest, radius));
  }

  /** The horn to build, for a radius in wavelengths. */
  Aperture aperture(double wavelengths) {
    return hasFixedSize ? kind : kind.withRadius(wavelengths);
  }

  Field field(double radius) {
    if (common != null) {
      return common;
    }
    double position = Math.max(0, StrictMath.log(radius / smallest) / SIZE_STEP);
    int below = (int) position;
    return new Field(size(below), size(below + 1), position - below);
  }

  double gain(double radius) {
    if (hasFixedSize) {
      return common.lower.gain();
    }
    if (common != null) {
      return FunctionTables.gain(radius * envelope, kind.pedestal().orElseThrow().taper());
    }
    Field field = field(radius);
    return field.lower.gain()
        * StrictMath.pow(field.upper.gain() / field.lower.gain(), field.share);
  }

  private PatternTable size(int index) {
    return sizes.computeIfAbsent(
        index,
        i -> PatternTable.of(kind.withRadius(smallest * envelope * StrictMath.exp(i * SIZE_STEP))));
  }
}

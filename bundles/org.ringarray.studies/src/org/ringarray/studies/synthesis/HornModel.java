package org.ringarray.studies.synthesis;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.aperture.AperturePattern;
import org.ringarray.engine.aperture.Pedestal;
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

  /** One size against u = k r sin θ, 1 on the axis. */
  private record Tables(
      TabulatedFunction re, TabulatedFunction im, TabulatedFunction envelope, double gain) {}

  /** The field of a horn whose size lies a share of the way between two that are tabulated. */
  record Field(Tables lower, Tables upper, double share) {
    double re(double u) {
      return share == 0 ? lower.re.at(u) : (1 - share) * lower.re.at(u) + share * upper.re.at(u);
    }

    double im(double u) {
      return (1 - share) * lower.im.at(u) + share * upper.im.at(u);
    }

    /** A magnitude that the field does not exceed from u on. */
    double ceiling(double u) {
      return share == 0
          ? lower.envelope.at(u)
          : Math.max(lower.envelope.at(u), upper.envelope.at(u));
    }
  }

  private static final TabulatedFunction ZERO = TabulatedFunction.of(u -> 0, 1);

  final double smallest;
  final double largest;

  /** Whether its phase changes with direction, and that matters. */
  final boolean isComplex;

  private final Aperture kind;
  private final double envelope;
  private final boolean hasFixedSize;
  private final Map<Integer, Tables> sizes = new ConcurrentHashMap<>();

  /** Null unless every size has the same field. */
  private final Field common;

  private HornModel(
      Aperture kind,
      double envelope,
      double smallest,
      double largest,
      boolean hasFixedSize,
      boolean isAlone) {
    this.kind = kind;
    this.envelope = envelope;
    this.smallest = smallest;
    this.largest = largest;
    this.hasFixedSize = hasFixedSize;
    isComplex =
        !isAlone && (kind.flareLength() < Aperture.NO_FLARE || kind.distribution().isEmpty());
    Tables only = null;
    if (hasFixedSize) {
      only = tabulate(kind, isAlone);
    } else if (kind.illumination() instanceof Pedestal pedestal
        && kind.equals(Aperture.parabolic(kind.radius(), pedestal.taper()))) {
      var field =
          TabulatedFunction.of(
              u -> FunctionTables.field(pedestal.taper(), u), FunctionTables.REACH);
      only = new Tables(field, ZERO, field.envelope(), Double.NaN);
    }
    common = only == null ? null : new Field(only, only, 0);
  }

  /** One horn. If it {@code isAlone}, all elements share its phase, which then does not matter. */
  static HornModel given(Aperture horn, double envelope, boolean isAlone) {
    double share = horn.radius() / envelope;
    return new HornModel(horn, envelope, share, share, true, isAlone);
  }

  /** A kind of horn with a radius within two bounds in wavelengths. */
  static HornModel sizable(Aperture kind, double envelope, double least, double most) {
    double useful = Math.min(most, Flares.radiusAt(Flares.PAST_PEAK, kind)) / envelope;
    return new HornModel(
        kind,
        envelope,
        least / envelope,
        Math.max(least / envelope, Math.min(LARGEST_SHARE, useful)),
        false,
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
      return common.lower.gain;
    }
    if (common != null) {
      return FunctionTables.gain(radius * envelope, ((Pedestal) kind.illumination()).taper());
    }
    Field field = field(radius);
    return field.lower.gain * StrictMath.pow(field.upper.gain / field.lower.gain, field.share);
  }

  private Tables size(int index) {
    return sizes.computeIfAbsent(
        index,
        i -> tabulate(kind.withRadius(smallest * envelope * StrictMath.exp(i * SIZE_STEP)), false));
  }

  private static Tables tabulate(Aperture horn, boolean withoutPhase) {
    AperturePattern pattern = horn.pattern();
    double kr = 2 * Math.PI * horn.radius();
    double end = Math.min(kr, FunctionTables.REACH);
    double gain = pattern.gain(0);
    var magnitude =
        TabulatedFunction.of(u -> Math.sqrt(pattern.gain(Math.min(1, u / kr)) / gain), end);
    if (withoutPhase) {
      return new Tables(magnitude, ZERO, magnitude.envelope(), gain);
    }
    return new Tables(
        TabulatedFunction.of(u -> pattern.re(Math.min(1, u / kr)) / Math.sqrt(gain), end),
        TabulatedFunction.of(u -> pattern.im(Math.min(1, u / kr)) / Math.sqrt(gain), end),
        magnitude.envelope(),
        gain);
  }
}

package org.ringarray.studies.synthesis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.aperture.Blockage;
import org.ringarray.engine.aperture.Distribution;
import org.ringarray.engine.aperture.Pedestal;
import org.ringarray.engine.aperture.Profile;
import org.ringarray.engine.aperture.Term;

/**
 * The study's receiver in any size, quickly: the engine's own terms, from tables. Lengths are
 * shares of the envelope's radius. Except for the paper's dish, the gain is that of a large
 * aperture.
 */
final class DishModel {
  /** Keeps a descent that passes through a dish smaller than its shadow finite. */
  private static final double MOST_BLOCKED = 0.95;

  /** In the shadow a field is close to a parabola in ρ². */
  private static final int SHADOW_POWERS = 3;

  private final Aperture kind;
  private final double envelope;
  private final double share;
  private final Map<Term.Basis, PatternTable> bases = new ConcurrentHashMap<>();

  /** Null unless the dish has one size. */
  private final PatternTable fixed;

  DishModel(Aperture kind, double envelope) {
    this.kind = kind;
    this.envelope = envelope;
    share = kind.losses().share();
    fixed = kind.hasFixedSize() ? PatternTable.of(kind) : null;
  }

  /** The taper counts for a pedestal, and the profile unless it is empty. */
  DishField at(double radius, double hornRadius, double taper, double[] profile) {
    if (fixed != null) {
      return new DishField(fixed.gain(), new DishField.Part(1, fixed, radius));
    }

    Optional<Pedestal> pedestal = kind.pedestal().map(own -> new Pedestal(taper, own.exponent()));
    Distribution field =
        profile.length > 0
            ? Profile.of(profile)
            : pedestal.isPresent() ? pedestal.get() : kind.distribution().orElseThrow();
    double shadow = Math.max(kind.blockageRadius() / envelope, hornRadius);
    var blocked = new Blockage(field, Math.min(MOST_BLOCKED, shadow / radius));
    List<Term> terms = blocked.terms(SHADOW_POWERS);

    PatternTable[] tables = new PatternTable[terms.size()];
    double onAxis = 0;
    for (int i = 0; i < tables.length; i++) {
      tables[i] =
          bases.computeIfAbsent(terms.get(i).basis(), basis -> PatternTable.of(basis::transform));
      onAxis += terms.get(i).weight() * tables[i].field().re(0);
    }
    var parts = new DishField.Part[tables.length];
    for (int i = 0; i < parts.length; i++) {
      parts[i] =
          new DishField.Part(
              terms.get(i).weight() / onAxis, tables[i], terms.get(i).radius() * radius);
    }
    double ka = 2 * Math.PI * radius * envelope;
    double gainOfUnitField =
        pedestal.filter(own -> own.exponent() == 1).isPresent()
            ? FunctionTables.gain(radius * envelope, taper) * 4 / ((1 + taper) * (1 + taper))
            : ka * ka * field.powerShare() / blocked.power();
    return new DishField(share * gainOfUnitField * onAxis * onAxis, parts);
  }
}

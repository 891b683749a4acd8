package org.ringarray.model.resolve;

import static org.ringarray.model.antenna.AntennaPackage.Literals.HORN__FLARE_LENGTH;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADIATOR__EXPONENT;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADIATOR__TAPER;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.aperture.Distribution;
import org.ringarray.engine.aperture.IdealDish;
import org.ringarray.engine.aperture.IdealHorn;
import org.ringarray.engine.aperture.ImportedAperture;
import org.ringarray.engine.aperture.Losses;
import org.ringarray.metal.MetalAperture;
import org.ringarray.metal.shape.Assembly;
import org.ringarray.model.antenna.Horn;
import org.ringarray.model.antenna.IlluminationKind;
import org.ringarray.model.antenna.Radiator;
import org.ringarray.model.antenna.Receiver;
import org.ringarray.model.field.ValueWriter;
import org.ringarray.model.field.Values;

/**
 * How each kind of aperture stands in a design, in both directions. The first that a radiator names
 * is its kind.
 */
public enum ApertureKind {
  IMPORTED(ImportedAperture.class, radiator -> radiator.getPatternFile() != null) {

    @Override
    Optional<Aperture> read(Radiator radiator, Common common, Resolution design) {
      return Optional.ofNullable(design.imports().get(radiator))
          .map(LinkedFile::content)
          .map(
              file ->
                  new ImportedAperture(
                      common.radius, file.field(), common.blockageRadius, common.losses, 1));
    }

    @Override
    public void write(Aperture aperture, Radiator radiator, ValueWriter out) {
      // Only the design knows the name of the file, so the caller has set that.
      dropMetal(radiator);
      Illuminations.choose(radiator, IlluminationKind.PEDESTAL);
    }
  },

  METAL(MetalAperture.class, Values::isMetal) {

    @Override
    Optional<Aperture> read(Radiator radiator, Common common, Resolution design) {
      Optional<Distribution> wished =
          radiator instanceof Receiver ? Illuminations.of(radiator) : Optional.empty();
      return Optional.ofNullable(design.metal().get(radiator))
          .flatMap(ResolvedMetal::solvable)
          .map(shape -> new MetalAperture(common.radius, shape, common.losses, wished, 1));
    }

    @Override
    public void write(Aperture aperture, Radiator radiator, ValueWriter out) {
      MetalAperture metal = (MetalAperture) aperture;
      radiator.setPatternFile(null);
      if (metal.shape() instanceof Assembly assembly) {
        radiator.setMetalFile(null);
        MetalWriter.write(assembly, metal.frequencyRatio(), radiator, out);
      } else {
        // The caller has named the table.
        dropDimensions(radiator);
      }
      if (metal.wished().isPresent() && radiator instanceof Receiver) {
        Illuminations.write(metal.wished().get(), radiator, out);
      } else {
        List.of(RADIATOR__TAPER, RADIATOR__EXPONENT).forEach(radiator::eUnset);
        Illuminations.choose(radiator, IlluminationKind.PEDESTAL);
      }
    }
  },

  IDEAL_DISH(IdealDish.class, Receiver.class::isInstance) {

    @Override
    Optional<Aperture> read(Radiator radiator, Common common, Resolution design) {
      return Illuminations.of(radiator)
          .map(field -> new IdealDish(common.radius, field, common.blockageRadius, common.losses));
    }

    @Override
    public void write(Aperture aperture, Radiator radiator, ValueWriter out) {
      makeIdeal(radiator);
      Illuminations.write(((IdealDish) aperture).field(), radiator, out);
    }
  },

  IDEAL_HORN(IdealHorn.class, Horn.class::isInstance) {

    @Override
    Optional<Aperture> read(Radiator radiator, Common common, Resolution design) {
      double flare =
          Values.find(radiator, HORN__FLARE_LENGTH, design.frequencyHz())
              .orElse(IdealHorn.NO_FLARE);
      return Illuminations.of(radiator)
          .filter(field -> flare >= Limits.SMALLEST_RADIUS)
          .map(field -> new IdealHorn(common.radius, field, flare, common.losses));
    }

    @Override
    public void write(Aperture aperture, Radiator radiator, ValueWriter out) {
      IdealHorn horn = (IdealHorn) aperture;
      makeIdeal(radiator);
      Illuminations.write(horn.field(), radiator, out);
      if (horn.flareLength() == IdealHorn.NO_FLARE) {
        radiator.eUnset(HORN__FLARE_LENGTH);
      } else {
        out.set(radiator, HORN__FLARE_LENGTH, horn.flareLength());
      }
    }
  };

  /** What every kind has. */
  record Common(double radius, double blockageRadius, Losses losses) {}

  private final Class<? extends Aperture> type;
  private final Predicate<Radiator> namedBy;

  ApertureKind(Class<? extends Aperture> type, Predicate<Radiator> namedBy) {
    this.type = type;
    this.namedBy = namedBy;
  }

  public static ApertureKind of(Aperture aperture) {
    return Stream.of(values())
        .filter(kind -> kind.type.isInstance(aperture))
        .findAny()
        .orElseThrow();
  }

  static ApertureKind of(Radiator radiator) {
    return Stream.of(values())
        .filter(kind -> kind.namedBy.test(radiator))
        .findFirst()
        .orElseThrow();
  }

  private static void makeIdeal(Radiator radiator) {
    radiator.setPatternFile(null);
    dropMetal(radiator);
  }

  private static void dropMetal(Radiator radiator) {
    radiator.setMetalFile(null);
    dropDimensions(radiator);
  }

  /** Removes its horn and its dish. */
  public static void dropDimensions(Radiator radiator) {
    radiator.setHorn(null);
    if (radiator instanceof Receiver receiver) {
      receiver.setDish(null);
    }
  }

  /** Empty where a value is missing or faulty. */
  abstract Optional<Aperture> read(Radiator radiator, Common common, Resolution design);

  /** Sets what the kind has beyond the {@link Common} values, and drops what it does not use. */
  public abstract void write(Aperture aperture, Radiator radiator, ValueWriter out);
}

package org.ringarray.model.quantity;

import java.util.List;
import java.util.Optional;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.math.Decibels;
import org.ringarray.engine.radar.Air;

/**
 * The units of the design file. Base units are m, Hz, W, s, m², m/s, degrees, K, hPa, g/m³, mm/h
 * and those in dB.
 */
public enum Unit {
  NONE(Dimension.NUMBER, 1, ""),
  /** Has no size of its own: see {@link Quantity#metres}. */
  WAVELENGTH(Dimension.LENGTH, Double.NaN, "lambda", "λ", "lambdas", "wavelength", "wavelengths"),
  MICROMETRE(Dimension.LENGTH, 1e-6, "um", "µm"),
  MILLIMETRE(Dimension.LENGTH, 1e-3, "mm"),
  CENTIMETRE(Dimension.LENGTH, 1e-2, "cm"),
  METRE(Dimension.LENGTH, 1, "m"),
  KILOMETRE(Dimension.LENGTH, 1e3, "km"),
  INCH(Dimension.LENGTH, 0.0254, "in", "inch", "inches"),
  HERTZ(Dimension.FREQUENCY, 1, "Hz"),
  KILOHERTZ(Dimension.FREQUENCY, 1e3, "kHz"),
  MEGAHERTZ(Dimension.FREQUENCY, 1e6, "MHz"),
  GIGAHERTZ(Dimension.FREQUENCY, 1e9, "GHz"),
  TERAHERTZ(Dimension.FREQUENCY, 1e12, "THz"),
  MILLIWATT(Dimension.POWER, 1e-3, "mW"),
  WATT(Dimension.POWER, 1, "W"),
  KILOWATT(Dimension.POWER, 1e3, "kW"),
  MEGAWATT(Dimension.POWER, 1e6, "MW"),
  DBM(Dimension.POWER, 1e-3, "dBm"),
  DBW(Dimension.POWER, 1, "dBW"),
  NANOSECOND(Dimension.TIME, 1e-9, "ns"),
  MICROSECOND(Dimension.TIME, 1e-6, "us", "µs"),
  MILLISECOND(Dimension.TIME, 1e-3, "ms"),
  SECOND(Dimension.TIME, 1, "s", "sec"),
  SQUARE_CENTIMETRE(Dimension.AREA, 1e-4, "cm2", "cm²", "cm^2"),
  SQUARE_METRE(Dimension.AREA, 1, "m2", "m²", "m^2"),
  DBSM(Dimension.AREA, 1, "dBsm"),
  CENTIMETRE_PER_SECOND(Dimension.SPEED, 1e-2, "cm/s"),
  METRE_PER_SECOND(Dimension.SPEED, 1, "m/s"),
  DECIBEL_PER_KILOMETRE(Dimension.ATTENUATION, 1, "dB/km"),
  DBC_PER_HERTZ(Dimension.NOISE, 1, "dBc/Hz"),
  DBZ(Dimension.REFLECTIVITY, 1, "dBZ"),
  DEGREE(Dimension.ANGLE, 1, "deg", "°", "º", "degree", "degrees"),
  DECIBEL(Dimension.LEVEL, 1, "dB", "dBi"),
  PERCENT(Dimension.RATIO, 0.01, "%"),
  KELVIN(Dimension.TEMPERATURE, 1, "K"),
  CELSIUS(Dimension.TEMPERATURE, 1, "degC", "°C", "ºC", "° C", "deg C", "℃", "C"),
  HECTOPASCAL(Dimension.PRESSURE, 1, "hPa"),
  MILLIBAR(Dimension.PRESSURE, 1, "mbar", "mb"),
  PASCAL(Dimension.PRESSURE, 0.01, "Pa"),
  KILOPASCAL(Dimension.PRESSURE, 10, "kPa"),
  GRAM_PER_CUBIC_METRE(Dimension.DENSITY, 1, "g/m3", "g/m³", "g/m^3"),
  MILLIMETRE_PER_HOUR(Dimension.RAINFALL, 1, "mm/h", "mm/hr");

  private final Dimension dimension;
  private final double size;
  private final List<String> spellings;

  Unit(Dimension dimension, double size, String... spellings) {
    this.dimension = dimension;
    this.size = size;
    this.spellings = List.of(spellings);
  }

  /** Letter case matters only where it tells two units apart (mW, MW). */
  public static Optional<Unit> named(String spelling) {
    Unit similar = null;
    for (Unit unit : values()) {
      for (String known : unit.spellings) {
        if (known.equals(spelling)) {
          return Optional.of(unit);
        }
        if (similar == null && known.equalsIgnoreCase(spelling)) {
          similar = unit;
        }
      }
    }
    return Optional.ofNullable(similar);
  }

  public Dimension dimension() {
    return dimension;
  }

  public List<String> spellings() {
    return spellings;
  }

  /** The spelling for files, in ASCII. */
  public String symbol() {
    return spellings.get(0);
  }

  /** The spelling for people: λ, µm, m², °. */
  public String displaySymbol() {
    return switch (this) {
      case WAVELENGTH,
          MICROMETRE,
          MICROSECOND,
          SQUARE_CENTIMETRE,
          SQUARE_METRE,
          DEGREE,
          CELSIUS,
          GRAM_PER_CUBIC_METRE ->
          spellings.get(1);
      default -> symbol();
    };
  }

  /** A number of this unit in the base unit. */
  public double toBase(double number) {
    if (this == CELSIUS) {
      return number + Air.FREEZING_K;
    }
    return size * (isLogarithmic() ? Decibels.toPower(number) : number);
  }

  /** The inverse of {@link #toBase}. */
  public double fromBase(double value) {
    if (this == CELSIUS) {
      return value - Air.FREEZING_K;
    }
    return isLogarithmic() ? Decibels.ofPower(value / size) : value / size;
  }

  private boolean isLogarithmic() {
    return this == DBM || this == DBW || this == DBSM;
  }

  /** How many wavelengths one of this unit of length is. */
  public double wavelengths(double frequencyHz) {
    return this == WAVELENGTH ? 1 : size * frequencyHz / Antenna.SPEED_OF_LIGHT;
  }
}

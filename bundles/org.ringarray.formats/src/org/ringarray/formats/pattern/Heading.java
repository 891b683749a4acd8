package org.ringarray.formats.pattern;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the heading of a column says about it, in the words of CST, HFSS or a person.
 *
 * @param key its letters and digits in lower case, without the conditions
 * @param thetaDeg the cone that the whole column belongs to, or NaN
 * @param phiDeg the cut that the whole column belongs to, or NaN
 * @param frequencyHz the frequency that the whole column belongs to, or NaN
 */
record Heading(
    int column,
    String text,
    String key,
    Role role,
    Component component,
    double thetaDeg,
    double phiDeg,
    double frequencyHz) {

  /** What a column holds. */
  enum Role {
    THETA,
    PHI,
    FREQUENCY,
    LEVEL,
    PHASE,
    REAL,
    IMAGINARY,
    /** Follows from the field or does not bear on it, as an axial ratio. */
    NEEDLESS,
    UNKNOWN
  }

  /** The part of the field that a column describes, with the words that name it. */
  enum Component {
    THETA("theta|θ"),
    PHI("phi|[φϕ]"),
    CROSS("cross|xpol|^(db|abs|mag|phase|gain|re|im)*(cx|xp)"),
    CO("copol|^(db|abs|mag|phase|gain|re|im)*e?co(?!m|r|u)"),
    LEFT("lhcp?|left"),
    RIGHT("rhcp?|right"),
    X("l3x|hor(?!n)"),
    Y("l3y|vert|(?<![aeio])ver(?!s)"),
    TOTAL("");

    private final Pattern words;

    Component(String words) {
      this.words = Pattern.compile(words);
    }
  }

  private static final String ANGLE_UNIT = "(in)?(deg|degrees?|rad|radians?)?";
  private static final String VALUE = "\\s*[=_]?\\s*'?(-?\\d{1,12}(?:[.,]\\d{1,15})?)\\s*";
  private static final Pattern PHI_CONDITION =
      Pattern.compile("(?:phi|[φϕ])" + VALUE + "(deg|°|rad)?'?");
  private static final Pattern THETA_CONDITION =
      Pattern.compile("(?:theta|θ)(?=\\s*=)" + VALUE + "(deg|°|rad)?'?");
  private static final Pattern FREQUENCY_CONDITION =
      Pattern.compile("(?:freq(?:uency)?|\\bf)" + VALUE + "([kmgt]?hz)'?");
  private static final Pattern PLANE = Pattern.compile("(?<![a-z])([eh])[-_ ]?plane");
  private static final String LINEAR_UNITS = "[kmunpf]?(?:[va](?:/m)?|(?:w|va)(?:/m2|/sr)?)";

  /** Where a unit stands, the surest first. */
  private static final List<Pattern> UNIT_PLACES =
      List.of(
          Pattern.compile("\\[([^\\[\\]]*)][^\\[]*$"),
          Pattern.compile("\\((db[^()]*|" + LINEAR_UNITS + "|.?rad|%|turns?|cycles?)\\)"),
          Pattern.compile("[ _](" + LINEAR_UNITS + "|.?rad)$"));

  private static final String PHASE_UNITS = "|-|.*(°|º|\ufffd|deg).*|(in)?rad(ians?)?";
  private static final String LEVEL_UNITS =
      "|-|1|lin(ear)?|au|db(|i[cl]?|[dmcr]|rel.*|norm.*)|(db)?\\(?" + LINEAR_UNITS + "\\)?";

  /** The gain of a half-wave dipole, to which dBd refers. */
  private static final double DIPOLE_DBI = 2.15;

  private static final int LONGEST = 300;

  static Heading of(int column, String text) {
    String words = text.length() > LONGEST ? "" : text.toLowerCase(Locale.ROOT);
    Matcher phi = PHI_CONDITION.matcher(words);
    Matcher plane = PLANE.matcher(words);
    double phiDeg =
        phi.find()
            ? degrees(phi)
            : plane.find() ? (plane.group(1).equals("e") ? 0 : 90) : Double.NaN;
    Matcher theta = THETA_CONDITION.matcher(words);
    double thetaDeg = theta.find() ? degrees(theta) : Double.NaN;
    Matcher frequency = FREQUENCY_CONDITION.matcher(words);
    double hz = frequency.find() ? number(frequency) * hertzPer(frequency.group(2)) : Double.NaN;
    for (Pattern condition : List.of(THETA_CONDITION, PHI_CONDITION, FREQUENCY_CONDITION, PLANE)) {
      words = condition.matcher(words).replaceAll(" ");
    }
    words = words.replaceAll("\\w+='[^']*'", " ");
    String key = words.replaceAll("[^a-z\\dθφϕ]", "");
    Component component =
        Arrays.stream(Component.values())
            .filter(c -> c.words.matcher(key).find())
            .findFirst()
            .orElseThrow();
    Role role = key.isEmpty() && !Double.isNaN(phiDeg) ? Role.LEVEL : role(words, key);
    return new Heading(column, text, key, role, component, thetaDeg, phiDeg, hz);
  }

  private static Role role(String words, String key) {
    if (key.matches("(theta|θ|th|angle|polarangle|thetaangle|angletheta)" + ANGLE_UNIT)) {
      return Role.THETA;
    }
    if (key.matches("(phi|[φϕ]|phiangle|anglephi|azimuthphi)" + ANGLE_UNIT)) {
      return Role.PHI;
    }
    if (key.matches("(f|freq|frequency)(in)?([kmgt]?hz)?")) {
      return Role.FREQUENCY;
    }
    if (key.matches(".*(ratio|axial|xpd|uncert|error|noise).*")) {
      return Role.NEEDLESS;
    }
    if (key.matches(".*(atten|loss).*")) {
      return Role.UNKNOWN;
    }
    if (key.matches(".*phase.*|c?ang(deg|rad).*|arg.*")) {
      return Role.PHASE;
    }
    if (words.matches("(?s)(.*[^a-z])?(re|real)([^a-z].*)?")
        && !words.matches("(?s).*\\w\\(re\\).*")) {
      return Role.REAL;
    }
    if (words.matches("(?s)(.*[^a-z])?(im|imag|imaginary)([^a-z].*)?")) {
      return Role.IMAGINARY;
    }
    return key.matches(
            ".*(gain|dir(?!ection)|grlz|mag|abs|amp(?!le)|level|power|intensity|wm2|field|db|copol|cross|xpol).*|r?e(total|theta|phi).*")
        ? Role.LEVEL
        : Role.UNKNOWN;
  }

  private static double degrees(Matcher condition) {
    return "rad".equals(condition.group(2)) ? Math.toDegrees(number(condition)) : number(condition);
  }

  private static double number(Matcher condition) {
    return Double.parseDouble(condition.group(1).replace(',', '.'));
  }

  /** For a word that ends in a unit of frequency; NaN for any other. */
  static double hertzPer(String word) {
    int prefix = word.length() < 3 ? -1 : "kmgt".indexOf(word.charAt(word.length() - 3));
    return word.endsWith("hz") ? Math.pow(1000, prefix + 1) : Double.NaN;
  }

  boolean inRadians() {
    return key.matches(".*rad(?!iat).*");
  }

  boolean inDecibels() {
    return key.contains("db");
  }

  /** In lower case and without spaces; "" if none stands apart from the name. */
  String unit() {
    String words =
        text.toLowerCase(Locale.ROOT).replaceAll("[µμ]", "u").replace('²', '2').replace("^", "");
    for (Pattern place : UNIT_PLACES) {
      Matcher unit = place.matcher(words);
      if (unit.find()) {
        return unit.group(1).replaceAll("[\\s.]", "");
      }
    }
    return "";
  }

  boolean hasKnownUnit() {
    return unit().matches(role == Role.PHASE ? PHASE_UNITS : LEVEL_UNITS);
  }

  /** Whether a linear value is a power rather than a field. */
  boolean isPower() {
    return key.matches(".*(gain|dir|grlz|power|intensity|squared).*")
        || unit().matches(".?(w|va)(/.*)?");
  }

  /** Whether a linear value is said to be a field. */
  boolean isField() {
    return key.matches(".*(abs|mag|amp|field|volt|co|cross|xpol).*|(db\\d*)?r?e.*")
        || unit().matches(".?[va](/m)?");
  }

  /** A value in dB as dBi, or as 10 log of a power. HFSS takes dB10 and dB20 of whatever it has. */
  double decibels(double value) {
    double factor =
        key.startsWith("db20") && isPower()
            ? 0.5
            : key.matches("db10(normalize)?re(?!al).*") ? 2 : 1;
    return factor * value + (isOverDipole() ? DIPOLE_DBI : 0);
  }

  private boolean isOverDipole() {
    return key.matches(".*dbd(?!ir).*");
  }

  /** HFSS's own name for a gain, which is linear unless dB( ) is around it. */
  boolean isHfssGain() {
    return text.matches("(?is)(realized)?(gain|dir)(total|theta|phi|[lr]hcp|l3[xy])\\b.*");
  }

  /** 3 for realised gain, 2 for gain, 1 for directivity, and 0 for a level on no absolute scale. */
  int gainRank() {
    if (key.contains("norm") || key.contains("rel") || unit().matches("db\\(?.?[mwv].*")) {
      return 0;
    }
    if (key.matches(".*(reali[sz]ed|grlz).*")) {
      return 3;
    }
    return key.contains("gain")
        ? 2
        : key.contains("dir") || key.contains("dbi") || isOverDipole() ? 1 : 0;
  }

  /** Whether a column that is not in dB says so, as solvers do with a function or brackets. */
  boolean saysLinear() {
    return text.contains("[")
        || unit().matches(LINEAR_UNITS)
        || key.matches(".*(lin|abs|mag|amp|field).*|r?e.*");
  }

  /** The factor of the unit's prefix: HFSS picks one for each column on its own. */
  double prefix() {
    return unit().matches("(?=[kmunpf])" + LINEAR_UNITS)
        ? Math.pow(1000, 1 - "k munpf".indexOf(unit().charAt(0)))
        : 1;
  }
}

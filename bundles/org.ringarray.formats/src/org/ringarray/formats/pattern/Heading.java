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
    X("l3x|hor"),
    Y("l3y|ver"),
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
  private static final Pattern UNIT =
      Pattern.compile("\\[([^\\[\\]]*)]|(?:\\s|(?<=gain|phase|power|level|tude))\\(([^()]*)\\)");
  private static final String PHASE_UNITS = "|-|.?°|º|\ufffd|deg(rees?)?|rad(ians?)?|co|cx|xp";
  private static final String LINEAR_UNITS = "[kmunpf]?([va](/m)?|w(/m2|/sr)?)";
  private static final String LEVEL_UNITS =
      "|-|1|lin(ear)?|abs|mag|au|co|cx|xp|db(|i[cl]?|[dmcr]|rel|norm)|(db)?\\(?"
          + LINEAR_UNITS
          + "\\)?";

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
            ".*(gain|dir(?!ection)|grlz|mag|abs|amp(?!le)|level|power|intensity|field|db|copol|cross|xpol).*|r?e(total|theta|phi).*")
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

  /** The last thing in brackets, if it stands apart from a name as a unit does; or else "". */
  String unit() {
    Matcher unit = UNIT.matcher(text.toLowerCase(Locale.ROOT));
    String last = "";
    while (unit.find()) {
      last = unit.group(unit.group(1) == null ? 2 : 1);
    }
    return last.replaceAll("[\\s.^]", "").replaceAll("[µμ]", "u").replace('²', '2');
  }

  /** Whether the unit is one for this role. Parentheses may also hold a remark, in longer words. */
  boolean hasKnownUnit() {
    boolean remark =
        !text.contains("[") && !unit().matches("db.*|.*[/%].*|\\w{0,2}|.?rad|turns?|cycles?");
    return remark || unit().matches(role == Role.PHASE ? PHASE_UNITS : LEVEL_UNITS);
  }

  /** Whether a linear value is a power rather than a field. */
  boolean isPower() {
    return key.matches(".*(gain|dir|grlz|power|intensity).*") || unit().matches(".?w(/.*)?");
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
        || unit().matches(".?[vw](/.*)?")
        || key.matches(".*(lin|abs|mag|amp|field).*|r?e.*");
  }

  /** The factor of the unit's prefix: HFSS picks one for each column on its own. */
  double prefix() {
    return unit().matches("[kmunpf][vwa](/.*)?")
        ? Math.pow(1000, 1 - "k munpf".indexOf(unit().charAt(0)))
        : 1;
  }
}

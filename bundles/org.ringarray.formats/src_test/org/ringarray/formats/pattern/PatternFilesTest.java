package org.ringarray.formats.pattern;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.ringarray.formats.pattern.Horn.USUAL;
import static org.ringarray.formats.pattern.Horn.format;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.ringarray.engine.analysis.PatternFigures;
import org.ringarray.engine.aperture.AperturePattern;
import org.ringarray.engine.aperture.ImportedAperture;
import org.ringarray.formats.Mutations;
import org.ringarray.formats.io.InputException;

class PatternFilesTest {
  private static final VectorHorn SOURCE = new VectorHorn(0.4, 0, 6, 6);

  /** 2(q + 1) with q = 49, and the angle at which cos^q θ is one half. */
  private static final double GAIN_DB = 20;

  private static final double BEAMWIDTH_DEG =
      2 * Math.toDegrees(Math.acos(Math.pow(0.5, 1.0 / 49)));

  static ImportedPattern parse(String text) throws InputException {
    return PatternFiles.parse(text.getBytes(UTF_8), "horn", 1);
  }

  static PatternFigures figures(ImportedPattern pattern) {
    return PatternFigures.of(new ImportedAperture(2, pattern.field()));
  }

  private static void assertIsTheHorn(ImportedPattern pattern) {
    PatternFigures figures = figures(pattern);
    assertEquals(List.of(), pattern.warnings());
    assertEquals(GAIN_DB, figures.gainDb(), 0.002);
    assertEquals(GAIN_DB, figures.directivityDb(), 0.002);
    assertEquals(BEAMWIDTH_DEG, figures.beamwidthDeg().orElseThrow(), 0.005);
  }

  private static double decibels(double field) {
    return 20 * Math.log10(field);
  }

  static Stream<Arguments> solverFiles() {
    return Stream.of(
        arguments("cut, Ludwig-3", USUAL.cut(0, 180, 3)),
        arguments("cut, θ and φ, symmetric", USUAL.cut(-180, 180, 1)),
        arguments("cut, left circular", USUAL.cut(0, 90, 2)),
        arguments("cut, major and minor", USUAL.cut(0, 90, 4)),
        arguments(
            "cut, titles of four numbers",
            USUAL.cut(0, 90, 3).replace("Field data in cuts", "35.0 0 1 1")),
        arguments(
            "cut, titles like a header",
            USUAL.cut(0, 90, 3).replace("Field data in cuts", "1 2 3 4 5 6 7")),
        arguments("cut, blank text lines", USUAL.cut(0, 90, 3).replace("Field data in cuts", "")),
        arguments(
            "cut, Fortran exponents",
            USUAL.cut(0, 90, 3).replaceAll("E(-\\d{3})", "$1").replace("E", "D")),
        arguments("cut, decimal commas", USUAL.cut(0, 90, 3).replace('.', ',')),
        arguments(
            "cut, a third component of zero",
            USUAL.cut(0, 90, 3).replace(" 3 1 2", " 3 1 3").replaceAll("(E.\\d+)\n", "$1 0 0\n")),
        arguments("ffd, Freq", USUAL.ffdHeader() + "Freq 1\nFrequency 3e10\n" + USUAL.ffdRows()),
        arguments("CST, W/m2", USUAL.cst("P   ", "W/m2  ", field -> 0.04 * field * field, false)),
        arguments("ffd", USUAL.ffdHeader() + USUAL.ffdRows()),
        arguments("ffd, commas", (USUAL.ffdHeader() + USUAL.ffdRows()).replace(' ', ',')),
        arguments(
            "ffd, semicolons",
            (USUAL.ffdHeader() + USUAL.ffdRows()).replace(' ', ';').replace('.', ',')),
        arguments("CST, dBi", USUAL.cst("Dir.", "dBi   ", PatternFilesTest::decibels, false)),
        arguments(
            "CST, unit vectors flip", USUAL.cst("Grlz", "dBi", PatternFilesTest::decibels, true)),
        arguments("CST, linear gain", USUAL.cst("Gain", "      ", field -> field * field, false)),
        arguments("CST, V/m", USUAL.cst("E   ", "V/m   ", field -> 7 * field, false)),
        arguments(
            "CST, dB(V/m)", USUAL.cst("E   ", "dB(V/m)", field -> 14.8 + decibels(field), false)),
        arguments(
            "CST, decimal commas",
            USUAL
                .cst("Dir.", "dBi", PatternFilesTest::decibels, false)
                .replaceAll("(\\d)\\.", "$1,")));
  }

  private static String levels(String header, DoubleUnaryOperator ofGainDb) {
    return USUAL.table(header, t -> format("%f,%e", t, ofGainDb.applyAsDouble(USUAL.gainDb(t))));
  }

  static Stream<Arguments> tables() {
    return Stream.of(
        arguments("CSV", USUAL.csv()),
        arguments("CSV, dBd", levels("Angle (deg),Gain (dBd)", db -> db - 2.15)),
        arguments("CSV, dBm", levels("Theta,Gain [dBm]", db -> db - 1)),
        arguments("CSV, watts", levels("Theta,Level (mW)", db -> Math.pow(10, db / 10))),
        arguments("CSV, bare HFSS gain", levels("Theta,GainTotal", db -> Math.pow(10, db / 10))),
        arguments("CSV, dB20 of a gain", levels("Theta,dB20(GainTotal) []", db -> 2 * db)),
        arguments(
            "CSV, a row with W", levels("Theta,Magnitude\ndeg,W", db -> Math.pow(10, db / 10))),
        arguments("CSV, one hand", levels("Theta,dB(GainLHCP) []", db -> db)),
        arguments("CSV, empty phases", levels("Theta,Gain [dBi],Phase [deg]", db -> db)),
        arguments(
            "CSV, a column for each θ",
            USUAL
                    .table("Phi [deg]", t -> format(",dB(GainTotal) [] - Theta='%fdeg'", t))
                    .replace("\n", "")
                + USUAL.table(";0", t -> "," + USUAL.gainDb(t)).replace("\n", "").replace(';', '\n')
                + USUAL
                    .table(";90", t -> "," + USUAL.gainDb(t))
                    .replace("\n", "")
                    .replace(';', '\n')),
        arguments("CSV, German", USUAL.csv().replace(',', ';').replace('.', ',')),
        arguments("CSV, tabs and commas", USUAL.csv().replace(',', '\t').replace('.', ',')),
        arguments("CSV, upper case", USUAL.csv().toUpperCase(Locale.ROOT)),
        arguments(
            "CSV, titles",
            "Horn 7, gain against theta\nRun,12\n,,\n"
                + USUAL.csv().replace("\n", "\n\n")
                + "End of data"),
        arguments(
            "CSV, a column for each cut",
            USUAL.table(
                "Theta [deg],dB(GainTotal) [] - Freq='35GHz' Phi='0deg',dB(GainTotal) [] - Freq='35GHz' Phi='90deg'",
                t -> format("%f,%f,%2$f", t, USUAL.gainDb(t)))),
        arguments(
            "CSV, units in a row",
            USUAL.table(
                "angle;level\nrad;dB",
                t -> format("%f;%f", Math.toRadians(t), USUAL.gainDb(t) - 63))),
        arguments(
            "CSV, linear",
            USUAL.table(
                "Theta [deg],GainTotal []",
                t -> format("%f,%e", t, Math.pow(USUAL.magnitude(t), 2)))),
        arguments(
            "CSV, uneven steps",
            USUAL.table(
                "theta_deg,gain_dBi", t -> format("%f,%f", t * t / 90, USUAL.gainDb(t * t / 90)))),
        arguments(
            "CSV, cuts with unlike steps",
            USUAL.table(
                "θ,φ,Gain (dB)",
                t ->
                    format(
                        "%f,0,%f\n%f,90,%f",
                        t, USUAL.gainDb(t), t * t / 90, USUAL.gainDb(t * t / 90)))),
        arguments(
            "CSV, unlike prefixes",
            USUAL.table(
                "Theta [deg],Phi [deg],re(rETheta) [V],im(rETheta) [V],re(rEPhi) [mV],im(rEPhi) [mV]",
                t ->
                    (t
                            + " 0"
                            + USUAL.components(t, 1, 0)
                            + t
                            + " 90"
                            + USUAL.components(t, 0, -1000))
                        .replace(' ', ','))));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource({"solverFiles", "tables"})
  void everyFormGivesTheClosedForm(String form, String text) throws InputException {
    assertIsTheHorn(parse(text));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void encodingsAndLineEndsDoNotMatter(String charset, boolean marked) throws InputException {
    for (String lineEnd : List.of("\r\n", "\r")) {
      String text =
          (marked ? "\ufeff" : "") + USUAL.csv().replace("deg", "°").replace("\n", lineEnd);
      assertIsTheHorn(PatternFiles.parse(text.getBytes(Charset.forName(charset)), "horn.csv", 1));
    }
  }

  @Test
  void keepsThePhaseAcrossTheBeam() throws InputException {
    AperturePattern field =
        AperturePattern.of(new ImportedAperture(1, parse(USUAL.cut(-180, 180, 1)).field()));
    double at = Math.sin(Math.toRadians(20));
    double turn = Math.atan2(field.im(at), field.re(at)) - Math.atan2(field.im(0), field.re(0));
    assertEquals(Horn.phase(20), turn, 1e-6);
  }

  @Test
  void theAdviceOnANecFileWorks() throws InputException {
    String advice =
        assertThrows(InputException.class, () -> parse("- - RADIATION PATTERNS - -")).reason();
    String header = advice.substring(advice.indexOf("Theta [deg]"));
    assertIsTheHorn(
        parse(
            USUAL.table(
                header,
                t -> format("%8.2f  .00 %9.4f\n%1$8.2f 90.00 %2$9.4f", t, USUAL.gainDb(t)))));
  }

  @Test
  void readsConicalCuts() throws InputException {
    String text =
        USUAL.table(
            "", t -> format("cone\n0 90 5 %f 3 2 2\n", t) + USUAL.components(t, 1, 0).repeat(5));
    assertIsTheHorn(parse(text));
  }

  @Test
  void usesTheFirstSetUnlessAnotherIsPicked() throws InputException {
    Horn wide = new Horn(4, 2);
    String ffd =
        USUAL.ffdHeader()
            + "Frequencies 2\nFrequency 3e10\n"
            + USUAL.ffdRows()
            + "Frequency 3.5e10\n"
            + wide.ffdRows();
    String csv =
        USUAL.table(
            "Freq [GHz],Theta,Gain [dB]",
            t -> format("30,%f,%f\n35,%1$f,%3$f", t, USUAL.gainDb(t), wide.gainDb(t)));
    for (String text : List.of(USUAL.cut(0, 180, 3) + wide.cut(0, 180, 3), ffd, csv)) {
      byte[] bytes = text.getBytes(UTF_8);
      assertIsTheHorn(parse(text));
      assertEquals(10, figures(PatternFiles.parse(bytes, "", 2)).gainDb(), 0.002);
      var refusal = assertThrows(InputException.class, () -> PatternFiles.parse(bytes, "", 3));
      assertEquals(
          "there is no frequency set 3; use a patternSet from 1 to 2", refusal.getMessage());
    }
    assertEquals(List.of(3e10, 3.5e10), parse(ffd).frequenciesHz());
    assertEquals(List.of(3e10, 3.5e10), parse(csv).frequenciesHz());
  }

  @Test
  void readsAFileAgainOnlyOnceItHasChanged(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("horn.csv"), USUAL.csv());
    assertSame(PatternFiles.read(file, 1), PatternFiles.read(file, 1));

    Files.writeString(file, new Horn(4, 3).csv());

    assertEquals(10, PatternFiles.read(file, 1).peakGainDb(), 0.001);
  }

  static Stream<Arguments> faults() {
    String cut = USUAL.cut(0, 10, 3);
    String head = "Theta [deg],Gain [dBi]\n0,20\n";
    return Stream.of(
        arguments("", 0, "empty"),
        arguments("PK\3\4", 0, "save it as CSV"),
        arguments("text\n0 1 1 0 3 1 3\n1 0 0 0 0.01 0\n", 2, "near field"),
        arguments(cut.replace(" 3 1 2", " 7 1 2"), 2, "ratios"),
        arguments(cut.replace(" 2.0 6 ", " 2.0 5 "), 8, "more rows than its V_NUM"),
        arguments(
            cut.replace(" 2.0 6 ", " 2.0 5 ").replace("Field data in cuts", ""), 8, "more rows"),
        arguments(
            cut.replace(" 2.0 6 ", " 2.0 5 ").replace("Field data in cuts\n", ""), 7, "more rows"),
        arguments(cut.replace(" 2.0 6 ", " 2.0 7 "), 9, "row 7 of 7"),
        arguments(cut.replace(" 2.0 6 ", " 2.0 2000000000 "), 2, "limit"),
        arguments(cut.substring(0, cut.lastIndexOf('\n', cut.length() - 2)), 23, "truncated"),
        arguments("0 180 3\n0 360 2\n1 0 0 0\n", 3, "truncated"),
        arguments(head + "1,x\n", 3, "\"x\" is not a number"),
        arguments(head + "1,NaN\n", 3, "not finite"),
        arguments("Theta,Gain [dBi]\n0,\n1,19\n", 2, "missing"),
        arguments(head + "1,\n", 3, "missing"),
        arguments(head + "1,19,5\n", 3, "decimal commas"),
        arguments(head + "1,19\n2,18\n1,17\n", 5, "another value on line 3"),
        arguments(head + "<<<<<<< HEAD\n", 3, "conflict"),
        arguments(head + "400,1\n", 3, "out of range"),
        arguments("Theta\tGain [dBi]\n0\t20.5\n1\t19,500\n", 3, "ambiguous"),
        arguments("Theta,Gain\n0,20\n1,19\n2,18\n", 1, "linear or in dB"),
        arguments("Theta,GainTotal []\n0,20\n1,-3\n", 3, "cannot be negative"),
        arguments("Theta,Gain A [dB],Gain B [dB]\n0,20,19\n", 1, "remove one"),
        arguments("Theta,dB(GainTheta)\n0,20\n", 1, "only a part"),
        arguments("Elevation,Gain [dB]\n90,20\n", 1, "do not say where the axis is"),
        arguments("Theta,Gain [dB]\n60,20\n61,19\n62,18\n", 0, "misses the beam"),
        arguments(
            "Elev. [deg.]  Azim. [deg.]  Abs(Dir.)[dBi]\n0 0 9\n", 1, "elevation and azimuth"),
        arguments("NAME x\nGAIN 12 dBd\nHORIZONTAL 360\n0 0\n", 3, "MSI"),
        arguments("x\n- - - RADIATION PATTERNS - - -\n0 0 1 1 4\n", 2, "NEC"),
        arguments("Theta,Gain [dB],Phase (mrad)\n0,20,1\n", 1, "[deg] or [rad]"),
        arguments("Theta,Level [linear]\n0,20\n", 1, "a field or a power"),
        arguments("++++\n1\n1 3 3 3\n", 3, "on a plane"),
        arguments("0,20\n1,19\n2,18\n", 1, "header"));
  }

  @ParameterizedTest(name = "{2}")
  @MethodSource("faults")
  void namesTheLineAndTheCause(String text, int line, String cause) {
    var refusal = assertThrows(InputException.class, () -> parse(text));
    assertTrue(refusal.reason().contains(cause), refusal.getMessage());
    assertEquals(line, refusal.line());
  }

  @Test
  void aDamagedFileGivesAFinitePatternOrAMessage() {
    Horn small = new Horn(4, 30);
    List<String> files =
        List.of(
            small.cut(-90, 90, 1),
            small.ffdHeader() + small.ffdRows(),
            small.csv(),
            SOURCE.thetaPhiGrid(30, 1),
            SOURCE.grid(1, 0.2, 1, true),
            SOURCE.ffs(30),
            SOURCE.ffe(30),
            SOURCE.nsi(30),
            small.cst("Gain", "dBi", PatternFilesTest::decibels, false));
    Random random = new Random(6);
    for (int round = 0; round < Mutations.ROUNDS; round++) {
      String text = Mutations.of(files.get(round % files.size()), random);
      try {
        ImportedPattern read = parse(text);
        AperturePattern pattern = AperturePattern.of(new ImportedAperture(1, read.field()));
        assertTrue(
            Double.isFinite(pattern.gain(0.1))
                && (pattern.efficiency() < 1.06 || !read.warnings().isEmpty()),
            text);
      } catch (InputException e) {
        assertEquals(1, e.getMessage().lines().count(), text);
      } catch (RuntimeException e) {
        throw new AssertionError(text, e);
      }
    }
  }
}

package org.ringarray.model.merge;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ringarray.model.design.Design;
import org.ringarray.model.validation.Finding;

class DesignMergeTest {
  private static final String DISH = "  <receiver radius='200 mm' taper='0.3'/>\n";
  private static final String A = "  <ring elementRadius='20 mm' taper='0'/>\n";
  private static final String B = "  <ring elementRadius='30 mm' taper='0'/>\n";
  private static final String C = "  <ring elementRadius='40 mm' taper='0'/>\n";
  private static final String D = "  <ring elementRadius='50 mm' taper='0'/>\n";

  static String design(String content) {
    return "<antenna:AntennaSystem xmlns:antenna='urn:ringarray:antenna:1' frequency='35 GHz'>\n"
        + content
        + "</antenna:AntennaSystem>\n";
  }

  static String merge(String base, String ours, String theirs) {
    return DesignMerge.of(base, ours, theirs, Markers.USUAL);
  }

  private static byte[] merge(byte[] base, byte[] ours, byte[] theirs) {
    return DesignMerge.of(base, ours, theirs, Markers.USUAL);
  }

  private static String with(String line, String attribute) {
    return line.replace("/>", " " + attribute + "/>");
  }

  private static String holding(String ring, String... elements) {
    StringBuilder out = new StringBuilder(ring.replace("/>", ">"));
    List.of(elements).forEach(it -> out.append("    <element ").append(it).append("/>\n"));
    return out + "  </ring>\n";
  }

  private static String conflict(String ours, String theirs) {
    return "<<<<<<< ours\n" + ours + "=======\n" + theirs + ">>>>>>> theirs\n";
  }

  private static void assertMerges(String base, String ours, String theirs, String expected) {
    assertEquals(design(expected), merge(design(base), design(ours), design(theirs)));
  }

  private static void assertBothWays(String base, String one, String other, String expected) {
    assertMerges(base, one, other, expected);
    assertMerges(base, other, one, expected);
  }

  @Test
  void valuesOfOneLineMerge() {
    assertBothWays(
        A,
        with(A, "phase = \"5\"").replace("20 mm", "21 mm"),
        with(A, "rotation='3'").replace(" taper='0'", ""),
        "  <ring elementRadius='21 mm' rotation='3' phase = \"5\"/>\n");
  }

  @Test
  void aConflictHasEveryOtherChangeOnBothSides() {
    String ours = A.replace("20 mm", "21 mm");
    String theirs = A.replace("20 mm", "22 mm").replace("'0'", "'0.5'");
    assertMerges(
        DISH + A + B,
        DISH + with(ours, "phase='5'") + B,
        DISH + theirs + with(B, "phase='7'"),
        DISH
            + conflict(with(ours.replace("'0'", "'0.5'"), "phase='5'"), with(theirs, "phase='5'"))
            + with(B, "phase='7'"));
  }

  @Test
  void spellingGivesWayToMeaning() {
    String inCentimetres = A.replace("20 mm", "3cm");
    assertMerges(A, inCentimetres, B, inCentimetres);
    assertBothWays(A, A.replace("20 mm", "0,02 m"), B, B);
    assertBothWays(A + B, A + B.replace("30 mm", "3 cm"), A, A);
    String inWavelengths = A.replace("20 mm", "0.03 lambda");
    assertMerges(A, inWavelengths, B, conflict(inWavelengths, B));
  }

  @Test
  void anEditFollowsItsRing() {
    String edited = with(B, "phase='5'");
    assertBothWays(A + B, D + A + B, A + edited, D + A + edited);
    assertBothWays(A + B + C, B + C, A + edited + C, edited + C);
    String inner = with(A, "count='8'");
    String outer = with(C, "count='12'");
    assertBothWays(
        inner + B + outer,
        outer + B + inner,
        with(inner, "phase='5'") + B + outer + D,
        outer + B + with(inner, "phase='5'") + D);
    assertBothWays(A + A, A + A + A, A + with(A, "phase='5'"), A + with(A, "phase='5'") + A);
  }

  @Test
  void ringsThatTakeTheirNeighboursValueMayHaveStayedOrMoved() {
    String dead = holding(B, "index='3' amplitude='0'");
    assertMerges(A + B, B + C, A + dead, conflict(B + C, A + dead));
    assertMerges(A + B, B + A, A + dead, conflict(B + A, A + dead));
    assertMerges(A + B, B + C, A, conflict(B + C, A));
    assertBothWays(DISH + A + B, DISH + B + C, A + B, B + C);
    String first = with(A, "amplitude='1'");
    String second = with(A, "amplitude='0.8'");
    String third = with(A, "amplitude='0.6'");
    String ours = second + third + with(A, "amplitude='0.4'");
    String theirs = first + with(second, "phase='5'") + third;
    assertMerges(first + second + third, ours, theirs, conflict(ours, theirs));
  }

  @Test
  void aNameOrAnotherValueTellsThatTheyStayed() {
    String inner = "  <!-- inner -->\n";
    String outer = "  <!-- outer -->\n";
    String phase = "phase='5'";
    assertBothWays(
        inner + A + outer + B,
        inner + B + outer + C,
        inner + A + outer + with(B, phase),
        inner + B + outer + with(C, phase));
    String few = "count='8'";
    assertBothWays(
        with(A, few) + B,
        with(B, few) + C,
        with(A, few) + with(B, phase),
        with(B, few) + with(C, phase));
    assertBothWays(
        inner + A + B,
        inner + D + A + B,
        inner + with(A, phase) + B,
        inner + D + with(A, phase) + B);
  }

  @Test
  void theMarkersHaveTheSizeAndTheStyleThatAreAskedFor() {
    assertEquals(
        design(
            DISH
                + "<<<<<<<<< ours\n"
                + B
                + "||||||||| base\n"
                + A
                + "=========\n"
                + C
                + ">>>>>>>>> theirs\n"),
        DesignMerge.of(design(DISH + A), design(DISH + B), design(DISH + C), new Markers(9, true)));
  }

  @Test
  void whatCannotBeToldIsAConflict() {
    String edited = with(B, "phase='5'");
    assertMerges(A + B, A, A + edited + C, A + conflict("", edited) + C);
    assertMerges(A + B, A + C + D, A + edited, A + conflict(C + D, edited));
    assertMerges(A, A + B, A + C, A + conflict(B, C));
    assertBothWays(A, A + B, A + B + C, A + B + C);
    assertMerges(A + B + C, B + A + C, A + C + B, conflict(B + A + C, A + C + B));
    assertMerges(
        A,
        A.replace(" taper='0'", ""),
        A.replace("'0'", "'1'"),
        conflict(A.replace(" taper='0'", ""), A.replace("'0'", "'1'")));
  }

  @Test
  void anEditNeverLandsOnTheRingThatTookItsPlace() {
    String retuned = "count='9' rotation='1' amplitude='2'";
    String ours = with(B, retuned) + with(A, retuned);
    assertMerges(A + B, ours, with(A, "phase='5'") + B, conflict(ours, with(A, "phase='5'") + B));
  }

  @Test
  void elementsGoByIndex() {
    assertBothWays(
        A,
        holding(A, "index='3' amplitude='0'", "index='10' phase='1'"),
        holding(A, "index='3' phase='9'", "index='4' phase='2'"),
        holding(
            A, "index='3' amplitude='0' phase='9'", "index='4' phase='2'", "index='10' phase='1'"));
    String base = holding(A, "index='3' amplitude='0'");
    assertBothWays(
        base, A, holding(A, "index='3' amplitude='0'", "index='4'"), holding(A, "index='4'"));
    assertBothWays(base, A, base.replace("20 mm", "30 mm"), B);
    assertMerges(
        base,
        A,
        holding(A, "index='3' amplitude='1'"),
        A.replace("/>", ">")
            + conflict("", "    <element index='3' amplitude='1'/>\n")
            + "  </ring>\n");
  }

  @Test
  void sectionsAndUnknownNamesMerge() {
    String centre = "  <centre elementRadius='9 mm'/>\n";
    assertBothWays(DISH + A, DISH + centre + A, DISH + B + A, DISH + centre + B + A);
    String note = "  <note by='x'>old</note>\n";
    assertBothWays(
        A + note,
        with(A, "colour='red'") + note.replace("old", "new"),
        with(A, "maker='y'") + note.replace("'x'", "'z'"),
        with(A, "colour='red' maker='y'") + "  <note by='z'>new</note>\n");
  }

  @Test
  void commentsAreWorkToo() {
    String said = "  <!-- one\n  two\n  three -->\n";
    assertBothWays(
        said + A,
        said.replace("one", "1") + A.replace("\n", " <!-- beside -->\n"),
        said.replace("three", "3") + B,
        "  <!-- 1\n  two\n  3 -->\n" + B.replace("\n", " <!-- beside -->\n"));
    assertMerges(
        A,
        "  <!-- x -->\n" + A,
        "  <!-- y -->\n" + B,
        conflict("  <!-- x -->\n", "  <!-- y -->\n") + B);
    assertMerges(A + B, A, A + said + B, A + conflict("", said + B));
  }

  @Test
  void withoutABaseWhatAgreesIsKeptOnce() {
    assertEquals(
        design(with(DISH, "efficiency='0.9'") + A + conflict(B, C)),
        merge("", design(DISH + A + B), design(with(DISH, "efficiency='0.9'") + A + C)));
  }

  @Test
  void aSideThatDoesNotParseMergesByLines() {
    String broken = "  <ring elementRadius='20 mm\n";
    assertBothWays(A + B + C, broken + B + C, A + B + D, broken + B + D);
    assertMerges(A, broken, B, conflict(broken, B));
    assertEquals(conflict("", design(B)), merge(design(A), "", design(B)));
    String nested = merge(design(A), design(conflict(B, C)), design(D));
    assertEquals(design(conflict(B, C)), Conflict.resolveAll(nested, it -> it.ours().text()));
  }

  @Test
  void aNewEncodingAndNewLineEndsStay() {
    String ours = design("<!-- é -->\n" + A);
    String expected = "\ufeff" + design("<!-- é -->\n" + B).replace("\n", "\r\n");
    for (Charset charset : List.of(UTF_8, UTF_16LE)) {
      byte[] theirs = ("\ufeff" + design(B).replace("\n", "\r\n")).getBytes(charset);
      assertArrayEquals(
          expected.getBytes(charset),
          merge(design(A).getBytes(UTF_8), ours.getBytes(UTF_8), theirs));
    }
  }

  @Test
  void aStrayLineEndStaysAlone() {
    String stray = design(A + C).replaceFirst("\n", "\r\n");
    assertEquals(stray.replace(C, B), merge(design(A + C), stray, design(A + B)));
  }

  @Test
  void aCodePageGivesWayToLettersThatItLacks() {
    assertArrayEquals(
        design("<!-- é -->\n" + A + "<!-- ж -->\n").getBytes(UTF_8),
        merge(
            design(A).getBytes(UTF_8),
            design("<!-- é -->\n" + A).getBytes(ISO_8859_1),
            design(A + "<!-- ж -->\n").getBytes(UTF_8)));
  }

  @Test
  void damagedBytesAreKept() {
    String damaged = "\u00ef\u00bb\u00bf<!-- \u00ff -->\n";
    assertArrayEquals(
        (damaged + design(B)).getBytes(ISO_8859_1),
        merge(
            design(A).getBytes(UTF_8),
            (damaged + design(A)).getBytes(ISO_8859_1),
            design(B).getBytes(UTF_8)));
  }

  @Test
  void eachConflictIsAFinding() {
    String text = design(conflict(A, B) + DISH + conflict("", C)).replace("\n", "\r\n");
    List<Finding> findings = Design.parse(text, null).findings();
    assertEquals(List.of(2, 8), findings.stream().map(Finding::line).toList());
    String message = findings.get(0).message();
    assertTrue(
        message.contains(
            "2 to 6: ours has elementRadius='20 mm', theirs has elementRadius='30 mm'"),
        message);
  }

  @Test
  void gitsOwnConflictWithABaseCanBeMergedAgain() {
    String text =
        design(
            "<<<<<<< HEAD\n"
                + B
                + "||||||| 1a2b\n"
                + A
                + "=======\n"
                + with(A, "phase='5'")
                + ">>>>>>> new horns\n");
    Conflict conflict = Conflict.allIn(text).get(0);
    assertEquals(new Conflict.Side("HEAD", B), conflict.ours());
    assertEquals("new horns", conflict.theirs().label());
    assertTrue(conflict.allowsBoth());
    assertFalse(Conflict.allIn(conflict(DISH, DISH + A)).get(0).allowsBoth());
    assertEquals(design(with(B, "phase='5'")), DesignMerge.again(text));
  }
}

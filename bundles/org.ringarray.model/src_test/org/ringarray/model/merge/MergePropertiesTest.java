package org.ringarray.model.merge;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ringarray.model.merge.DesignMergeTest.merge;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.ringarray.model.design.Design;

/** Every value and comment that an edit writes is a number that occurs nowhere else. */
class MergePropertiesTest {
  private static final int TRIALS = 400;
  private static final List<String> NAMES = List.of("taper", "amplitude", "phase", "unknown");

  private final Random random = new Random(14);
  private int serial = 1000;

  private String ring() {
    return (random.nextInt(3) == 0 ? "  <!-- " + serial++ + " -->\n" : "")
        + ("  <ring count='" + serial++ + "' elementRadius='" + serial++ + " mm'")
        + NAMES.stream()
            .map(name -> (random.nextInt(6) == 0 ? "\n\t" : " ") + name + "='0'")
            .collect(Collectors.joining())
        + "/>\n";
  }

  private List<String> rings() {
    List<String> rings = new ArrayList<>();
    for (int i = 1 + random.nextInt(5); i > 0; i--) {
      rings.add(random.nextInt(3) == 0 ? withElement(ring()) : ring());
    }
    return rings;
  }

  private String withElement(String ring) {
    String element = "    <element index='" + random.nextInt(3) + "' phase='" + serial++ + "'/>\n";
    return ring.contains("</ring>")
        ? ring.replaceFirst(" {4}<element .*\n", element)
        : ring.replace("/>", ">") + element + "  </ring>\n";
  }

  private static String set(String ring, String name, int value) {
    return ring.replaceFirst(name + "='\\d+'", name + "='" + value + "'");
  }

  private List<String> edited(List<String> base) {
    List<String> rings = new ArrayList<>(base);
    for (int edits = 1 + random.nextInt(3); edits > 0 && !rings.isEmpty(); edits--) {
      int i = random.nextInt(rings.size());
      String ring = rings.get(i);
      switch (random.nextInt(9)) {
        case 0 -> rings.add(random.nextInt(rings.size() + 1), ring());
        case 1 -> rings.remove(i);
        case 2 -> Collections.swap(rings, i, random.nextInt(rings.size()));
        case 3 -> rings.set(i, withElement(ring));
        case 4 -> rings.set(i, "  <!-- " + serial++ + " -->\n" + ring);
        case 5 -> rings.set(i, ring.replaceFirst("(?s)(?<=')>.*</ring>", "/>"));
        case 6 -> rings.set(i, ring.stripTrailing() + " <!-- " + serial++ + " -->\n");
        default -> rings.set(i, set(ring, NAMES.get(random.nextInt(NAMES.size())), serial++));
      }
    }
    return rings;
  }

  private static String text(List<String> rings) {
    return DesignMergeTest.design(String.join("", rings));
  }

  private static List<String> numbers(String text) {
    return Pattern.compile("\\d{4,}").matcher(text).results().map(MatchResult::group).toList();
  }

  @Test
  void anUnchangedSideGivesTheOther() {
    for (int trial = 0; trial < TRIALS; trial++) {
      List<String> rings = rings();
      String lineEnd = List.of("\n", "\r\n", "\r", "").get(trial % 4);
      String base = text(rings).replace("\n", lineEnd);
      String other = text(edited(rings)).replace("\n", lineEnd);
      assertEquals(other, merge(base, base, other));
      assertEquals(other, merge(base, other, base));
      // A change outside the rings makes the merge take them apart.
      String note = "<!-- checked -->";
      assertEquals(other + note, merge(base, base + note, other));
      assertEquals(other + note, merge(base, other, base + note));
    }
  }

  @Test
  void independentEditsCommute() {
    for (int trial = 0; trial < TRIALS; trial++) {
      List<String> base = rings();
      List<String> ours = new ArrayList<>();
      List<String> theirs = new ArrayList<>();
      List<String> both = new ArrayList<>();
      for (String ring : base) {
        int taper = random.nextBoolean() ? serial++ : 0;
        int amplitude = random.nextBoolean() ? serial++ : 0;
        ours.add(set(ring, "taper", taper));
        theirs.add(set(ring, "amplitude", amplitude));
        both.add(set(set(ring, "taper", taper), "amplitude", amplitude));
      }
      int from = random.nextInt(base.size());
      int to = random.nextInt(base.size());
      String added = ring();
      for (List<String> rings : List.of(ours, both)) {
        Collections.swap(rings, from, to);
        rings.add(trial % (rings.size() + 1), added);
      }
      assertEquals(text(both), merge(text(base), text(ours), text(theirs)));
      assertEquals(text(both), merge(text(base), text(theirs), text(ours)));
    }
  }

  @Test
  void choosingOneSideKeepsAllItsChanges() {
    int conflicts = 0;
    for (int trial = 0; trial < 3 * TRIALS; trial++) {
      List<String> rings = rings();
      String base = trial % 10 == 0 ? "" : text(rings);
      String ours = text(edited(rings));
      String theirs = text(edited(rings));
      String merged = merge(base, ours, theirs);
      conflicts += Conflict.allIn(merged).size();
      assertKeeps(base, ours, merged, it -> it.ours().text());
      assertKeeps(base, theirs, merged, it -> it.theirs().text());
      String mixed =
          Conflict.resolveAll(
              merged, it -> (random.nextBoolean() ? it.ours() : it.theirs()).text());
      assertTrue(Design.parse(mixed, null).isReadable(), merged);
    }
    assertTrue(conflicts > TRIALS / 2, "the edits must collide");
  }

  private static void assertKeeps(
      String base, String side, String merged, Function<Conflict, String> choice) {
    List<String> kept = numbers(Conflict.resolveAll(merged, choice));
    List<String> old = numbers(base);
    List<String> own = numbers(side);
    String story = base + side + merged;
    own.stream()
        .filter(it -> !old.contains(it))
        .forEach(it -> assertEquals(1, Collections.frequency(kept, it), it + " in\n" + story));
    old.stream()
        .filter(it -> !own.contains(it) && !base.contains("<!-- " + it))
        .forEach(it -> assertEquals(0, Collections.frequency(kept, it), it + " in\n" + story));
  }

  /** A ring as its size and its amplitude, which are drawn from so few values that they collide. */
  private record Values(int size, int tenths, boolean marked) {
    String text() {
      return "  <ring elementRadius='"
          + size
          + " lambda' amplitude='0."
          + tenths
          + (marked ? "' phase='77'/>\n" : "'/>\n");
    }
  }

  private static String textOf(List<Values> rings) {
    return text(rings.stream().map(Values::text).toList());
  }

  private static List<Values> marked(List<Values> rings, int place) {
    List<Values> copy = new ArrayList<>(rings);
    copy.set(place, new Values(rings.get(place).size, rings.get(place).tenths, true));
    return copy;
  }

  @Test
  void newValuesThatCollideWithOldOnesNeverMoveAnEdit() {
    int clean = 0;
    for (int trial = 0; trial < 5 * TRIALS; trial++) {
      boolean resizes = random.nextBoolean();
      List<Values> base = new ArrayList<>();
      List<Values> ours = new ArrayList<>();
      for (int i = 2 + random.nextInt(4); i > 0; i--) {
        var ring = new Values(1 + random.nextInt(4), 1 + random.nextInt(3), false);
        int value = 1 + random.nextInt(5);
        base.add(ring);
        ours.add(
            random.nextInt(4) == 0
                ? ring
                : resizes
                    ? new Values(value, ring.tenths, false)
                    : new Values(ring.size, value, false));
      }
      int edited = random.nextInt(base.size());
      String theirs = textOf(marked(base, edited));
      String merged = merge(textOf(base), textOf(ours), theirs);
      if (Conflict.allIn(merged).isEmpty()) {
        clean++;
        assertEquals(textOf(marked(ours, edited)), merged, textOf(base));
      } else {
        assertEquals(textOf(ours), Conflict.resolveAll(merged, it -> it.ours().text()));
        assertTrue(
            Conflict.resolveAll(merged, it -> it.theirs().text())
                .contains(marked(base, edited).get(edited).text()),
            merged);
      }
    }
    assertTrue(
        clean > 2 * TRIALS && clean < 4.8 * TRIALS,
        clean + " merged, and both outcomes must occur");
  }

  @Test
  void theBaseBetweenTheMarkersChangesNeitherSide() {
    for (int trial = 0; trial < TRIALS; trial++) {
      List<String> rings = rings();
      String ours = text(edited(rings));
      String theirs = text(edited(rings));
      String plain = merge(text(rings), ours, theirs);
      String withBase = DesignMerge.of(text(rings), ours, theirs, new Markers(7, true));
      assertEquals(
          Conflict.resolveAll(plain, it -> it.ours().text()),
          Conflict.resolveAll(withBase, it -> it.ours().text()));
      assertEquals(
          Conflict.resolveAll(plain, it -> it.theirs().text()),
          Conflict.resolveAll(withBase, it -> it.theirs().text()));
      assertTrue(
          Design.parse(Conflict.resolveAll(withBase, it -> it.base().orElseThrow()), null)
              .isReadable(),
          withBase);
    }
  }
}

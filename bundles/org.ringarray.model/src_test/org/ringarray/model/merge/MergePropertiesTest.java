package org.ringarray.model.merge;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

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
      assertEquals(other, DesignMerge.of(base, base, other));
      assertEquals(other, DesignMerge.of(base, other, base));
      // A change outside the rings makes the merge take them apart.
      String note = "<!-- checked -->";
      assertEquals(other + note, DesignMerge.of(base, base + note, other));
      assertEquals(other + note, DesignMerge.of(base, other, base + note));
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
      assertEquals(text(both), DesignMerge.of(text(base), text(ours), text(theirs)));
      assertEquals(text(both), DesignMerge.of(text(base), text(theirs), text(ours)));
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
      String merged = DesignMerge.of(base, ours, theirs);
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
}

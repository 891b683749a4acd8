package org.ringarray.model.merge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** In which values each ring of the base differs from each ring of a side. */
final class Differences {
  private static final String CONTENT = "content";
  private static final String NAME = "name";

  private final Map<String, Integer> weights = new HashMap<>(Map.of(CONTENT, 1, NAME, 2));
  private final List<List<Set<String>>> keys;

  Differences(List<Node> old, List<Node> now) {
    // Comments are names, unless only the first ring has one: that may be a heading.
    boolean named =
        Stream.concat(old.stream().skip(1), now.stream().skip(1))
            .anyMatch(ring -> !ring.comments().isEmpty());
    List<Map<String, String>> after = values(now, named);
    keys =
        values(old, named).stream()
            .map(a -> after.stream().map(b -> differing(a, b)).toList())
            .toList();
  }

  /** The keys of the values. */
  Set<String> between(int old, int now) {
    return keys.get(old).get(now);
  }

  /** How much that speaks against their being one ring. A size or a name counts twice. */
  int weight(int old, int now) {
    return between(old, now).stream().mapToInt(weights::get).sum();
  }

  private List<Map<String, String>> values(List<Node> rings, boolean named) {
    List<Map<String, String>> all = new ArrayList<>();
    for (Node ring : rings) {
      Map<String, String> values = new HashMap<>();
      for (Node attribute : ring.attributes()) {
        values.put(attribute.key(), attribute.meaning());
        weights.put(attribute.key(), attribute.weight());
      }
      values.put(
          CONTENT,
          ring.isElement()
              ? ring.body().children().stream().map(Node::meaning).toList().toString()
              : ring.meaning());
      values.put(NAME, named ? ring.comments() : "");
      all.add(values);
    }
    return all;
  }

  private static Set<String> differing(Map<String, String> a, Map<String, String> b) {
    return Stream.concat(a.keySet().stream(), b.keySet().stream())
        .filter(key -> !Objects.equals(a.get(key), b.get(key)))
        .collect(Collectors.toSet());
  }
}

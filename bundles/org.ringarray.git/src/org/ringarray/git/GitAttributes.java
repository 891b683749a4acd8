package org.ringarray.git;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jgit.attributes.Attribute;
import org.eclipse.jgit.attributes.AttributesNode;
import org.eclipse.jgit.attributes.AttributesRule;

/** Tells which line gives a path an attribute. JGit tells neither that, nor of a path to come. */
final class GitAttributes {
  static final String FILE_NAME = ".gitattributes";
  private static final AttributesRule BINARY =
      new AttributesRule("[attr]binary", "-diff -merge -text");

  /** An attribute, with the file and the pattern that set it. */
  record Setting(Attribute attribute, Path file, String pattern) {}

  private final Path root;
  private final Path info;
  private final Map<Path, List<AttributesRule>> lastFirst = new HashMap<>();

  GitAttributes(GitRepository repository) {
    root = repository.tree().root();
    info = repository.shared("info/attributes");
  }

  /** In Git's order: info/attributes, then each .gitattributes from the path's folder upwards. */
  Optional<Setting> of(String path, String key) throws IOException {
    Optional<Setting> found = in(info, path, key);
    for (int end = path.length(); found.isEmpty() && end >= 0; ) {
      end = path.lastIndexOf('/', end - 1);
      found =
          in(root.resolve(path.substring(0, end + 1) + FILE_NAME), path.substring(end + 1), key);
    }
    return found;
  }

  /** By one file alone, for a path relative to its folder. */
  Optional<Setting> in(Path file, String path, String key) throws IOException {
    for (AttributesRule rule : rulesIn(file)) {
      if (rule.isMatch(path, false)) {
        Optional<Attribute> given = givenBy(rule, key, new HashSet<>());
        if (given.isPresent()) {
          return Optional.of(new Setting(given.get(), file, rule.getPattern()));
        }
      }
    }
    return Optional.empty();
  }

  private Optional<Attribute> givenBy(AttributesRule rule, String key, Set<String> expanded)
      throws IOException {
    Optional<Attribute> last = Optional.empty();
    for (Attribute attribute : rule.getAttributes()) {
      if (attribute.getKey().equals(key)) {
        last = Optional.of(attribute);
      } else if (attribute.getState() == Attribute.State.SET && expanded.add(attribute.getKey())) {
        Optional<AttributesRule> macro = macro(attribute.getKey());
        Optional<Attribute> inner =
            macro.isEmpty() ? Optional.empty() : givenBy(macro.get(), key, expanded);
        last = inner.isPresent() ? inner : last;
      }
    }
    return last;
  }

  private Optional<AttributesRule> macro(String name) throws IOException {
    return Stream.of(rulesIn(info), rulesIn(root.resolve(FILE_NAME)), List.of(BINARY))
        .flatMap(List::stream)
        .filter(rule -> rule.getPattern().equals("[attr]" + name))
        .findFirst();
  }

  private List<AttributesRule> rulesIn(Path file) throws IOException {
    if (!lastFirst.containsKey(file)) {
      var node = new AttributesNode();
      if (Files.isRegularFile(file)) {
        try (InputStream in = Files.newInputStream(file)) {
          node.parse(in);
        }
      }
      List<AttributesRule> rules = new ArrayList<>(node.getRules());
      Collections.reverse(rules);
      lastFirst.put(file, rules);
    }
    return lastFirst.get(file);
  }
}

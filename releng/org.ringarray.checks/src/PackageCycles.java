import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Fails on a cycle between packages. It reads the src folders, since a class file hides the use of
 * a constant, and so leaves out generated code. Argument: the folder of the bundles.
 */
public final class PackageCycles {
  private static final Pattern SOURCE = Pattern.compile("[^/]*(?<!\\.tests)/src/(.*)/(.*\\.java)");

  /** A qualified name of one of our classes, unless it begins a string. */
  private static final Pattern USE = Pattern.compile("(?<!\")(org\\.ringarray[a-z0-9.]*)\\.[A-Z]");

  /** For each package, the packages that it uses, and a file that does so. */
  private final Map<String, Map<String, String>> uses = new TreeMap<>();

  private final Set<String> visited = new HashSet<>();
  private final List<String> cycles = new ArrayList<>();

  public static void main(String[] arguments) throws IOException {
    var check = new PackageCycles();
    check.read(Path.of(arguments[0]));
    check.uses.keySet().forEach(name -> check.visit(name, new ArrayList<>()));
    check.cycles.forEach(System.err::println);
    System.exit(check.cycles.isEmpty() ? 0 : 1);
  }

  private void read(Path bundles) throws IOException {
    try (Stream<Path> files = Files.walk(bundles)) {
      for (Path file : files.sorted().toList()) {
        Matcher source = SOURCE.matcher(bundles.relativize(file).toString().replace('\\', '/'));
        if (source.matches()) {
          String name = source.group(1).replace('/', '.');
          Map<String, String> used = uses.computeIfAbsent(name, any -> new TreeMap<>());
          USE.matcher(Files.readString(file))
              .results()
              .forEach(use -> used.putIfAbsent(use.group(1), source.group(2)));
          used.remove(name);
        }
      }
    }
  }

  private void visit(String name, List<String> path) {
    int start = path.indexOf(name);
    path.add(name);
    if (start >= 0) {
      cycles.add(describe(path.subList(start, path.size())));
    } else if (visited.add(name)) {
      uses.getOrDefault(name, Map.of()).keySet().forEach(used -> visit(used, path));
    }
    path.remove(path.size() - 1);
  }

  private String describe(List<String> cycle) {
    StringBuilder text = new StringBuilder("These packages form a cycle; remove one of the uses:");
    for (int i = 1; i < cycle.size(); i++) {
      String user = cycle.get(i - 1);
      String used = cycle.get(i);
      text.append("\n  %s uses %s, as in %s".formatted(user, used, uses.get(user).get(used)));
    }
    return text.toString();
  }
}

import static java.lang.reflect.Modifier.ABSTRACT;
import static java.lang.reflect.Modifier.FINAL;
import static java.lang.reflect.Modifier.PROTECTED;
import static java.lang.reflect.Modifier.PUBLIC;
import static java.lang.reflect.Modifier.STATIC;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Lists the API in a product's plugins folder, which is the first argument. Given such a list as
 * the second, it fails if something of that is gone or incompatible, or if a package is new.
 */
public final class Api {
  private static final String PACKAGE = "package ";
  private static final String MEMBER = "  ";
  private static final String COMMA_OUTSIDE_QUOTES = ",(?=([^\"]*\"[^\"]*\")*[^\"]*$)";

  private final Set<String> packages = new TreeSet<>();
  private final Map<String, Class<?>> types = new TreeMap<>();

  public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
    Api api = new Api(new File(arguments[0]).listFiles());
    if (arguments.length == 1) {
      api.print();
      return;
    }
    List<String> problems = api.breaches(Files.readAllLines(Path.of(arguments[1])));
    problems.forEach(System.err::println);
    System.exit(problems.isEmpty() ? 0 : 1);
  }

  private Api(File[] plugins) throws IOException, ClassNotFoundException {
    List<URL> classPath = new ArrayList<>();
    for (File plugin : plugins) {
      classPath.add(plugin.toURI().toURL());
    }
    ClassLoader loader = new URLClassLoader(classPath.toArray(URL[]::new));
    for (File plugin : plugins) {
      if (plugin.getName().matches("org\\.ringarray\\.(?!wrapped).*")) {
        try (FileSystem jar = plugin.isFile() ? FileSystems.newFileSystem(plugin.toPath()) : null) {
          read(jar == null ? plugin.toPath() : jar.getPath("/"), loader);
        }
      }
    }
  }

  private void read(Path bundle, ClassLoader loader) throws IOException, ClassNotFoundException {
    String exports;
    try (var manifest = Files.newInputStream(bundle.resolve("META-INF/MANIFEST.MF"))) {
      exports = new Manifest(manifest).getMainAttributes().getValue("Export-Package");
    }
    for (String export : exports == null ? new String[0] : exports.split(COMMA_OUTSIDE_QUOTES)) {
      if (!export.matches(".*(x-friends|x-internal *:= *\"?true).*")) {
        String name = export.split(";")[0].strip();
        packages.add(name);
        try (var files =
            Files.newDirectoryStream(bundle.resolve(name.replace('.', '/')), "*.class")) {
          for (Path file : files) {
            Class<?> type =
                loader.loadClass(name + "." + file.getFileName().toString().split("\\.")[0]);
            if (isVisible(type.getModifiers())) {
              types.put(type.getName(), type);
            }
          }
        }
      }
    }
  }

  private void print() throws IllegalAccessException {
    PrintStream out = new PrintStream(System.out, true, UTF_8);
    packages.forEach(name -> out.println(PACKAGE + name));
    for (Class<?> type : types.values()) {
      out.println(type.getName());
      facts(type, false).forEach(fact -> out.println(MEMBER + fact));
    }
  }

  private List<String> breaches(List<String> baseline) throws IllegalAccessException {
    List<String> problems = new ArrayList<>();
    String name = null;
    Set<String> offered = null;
    for (String line : baseline) {
      if (line.startsWith(MEMBER)) {
        if (offered != null && !isKept(line.strip(), offered)) {
          problems.add(name + " has lost or changed: " + line.strip());
        }
      } else if (!line.startsWith(PACKAGE)) {
        name = line;
        offered = types.containsKey(name) ? facts(types.get(name), true) : null;
        if (offered == null) {
          problems.add(name + " is gone from the API");
        }
      }
    }
    packages.stream()
        .filter(it -> !baseline.contains(PACKAGE + it))
        .map(
            "%1$s has become API. Give it x-friends, or add \"package %1$s\" to the baseline"
                ::formatted)
        .forEach(problems::add);
    return problems;
  }

  /** A type or member may become public, and cease to be final, sealed or abstract. */
  private static boolean isKept(String promised, Set<String> offered) {
    return Stream.of(promised, promised.replaceFirst("\\b(final|sealed|abstract) ", ""))
        .flatMap(it -> Stream.of(it, it.replaceFirst("^protected ", "public ")))
        .anyMatch(offered::contains);
  }

  /** One line for the type itself, for each supertype and for each member. */
  private static Set<String> facts(Class<?> type, boolean withInherited)
      throws IllegalAccessException {
    Set<String> facts = new TreeSet<>();
    String kind = (type.isSealed() ? "sealed " : "") + (type.isInterface() ? "interface" : "class");
    facts.add(modifiers(type.getModifiers()) + kind + list("<", type.getTypeParameters(), ">"));
    Set<String> signatures = new HashSet<>();
    for (Class<?> owner : lineage(type).limit(withInherited ? Long.MAX_VALUE : 1).toList()) {
      Stream.concat(
              Stream.ofNullable(owner.getGenericSuperclass()),
              Stream.of(owner.getGenericInterfaces()))
          .forEach(parent -> facts.add("extends " + parent.getTypeName()));
      List<Member> members = new ArrayList<>(List.of(owner.getDeclaredFields()));
      members.addAll(List.of(owner.getDeclaredMethods()));
      if (owner == type) {
        members.addAll(List.of(type.getDeclaredConstructors()));
      }
      for (Member member : members) {
        if (isVisible(member.getModifiers())
            && !member.isSynthetic()
            && signatures.add(signature(member))) {
          facts.add(modifiers(member.getModifiers()) + signature(member) + value(member));
        }
      }
    }
    return facts;
  }

  /** The type, then what it inherits from, so that an override comes before what it hides. */
  private static Stream<Class<?>> lineage(Class<?> type) {
    Stream<Class<?>> parents =
        Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()));
    return Stream.concat(Stream.of(type), parents.flatMap(Api::lineage));
  }

  private static String signature(Member member) {
    if (member instanceof Field field) {
      return field.getGenericType().getTypeName() + " " + field.getName();
    }
    Executable code = (Executable) member;
    return list("<", code.getTypeParameters(), "> ")
        + (code instanceof Method method
            ? method.getGenericReturnType().getTypeName() + " " + method.getName()
            : "new")
        + "("
        + list("", code.getGenericParameterTypes(), "")
        + ")"
        + list(" throws ", code.getGenericExceptionTypes(), "");
  }

  /** Callers compile a constant in. EMF's ids go without, since a new attribute renumbers them. */
  private static String value(Member member) throws IllegalAccessException {
    if (member instanceof Field field
        && (field.getModifiers() & (STATIC | FINAL)) == (STATIC | FINAL)
        && (field.getType() == String.class
            || field.getType().isPrimitive()
                && !field.getDeclaringClass().getName().endsWith("Package"))
        && field.canAccess(null)) {
      return " = \"" + field.get(null) + '"';
    }
    return "";
  }

  private static boolean isVisible(int modifiers) {
    return (modifiers & (PUBLIC | PROTECTED)) != 0;
  }

  private static String modifiers(int all) {
    return Modifier.toString(all & (PUBLIC | PROTECTED | STATIC | FINAL | ABSTRACT)) + " ";
  }

  private static String list(String before, Type[] types, String after) {
    return types.length == 0
        ? ""
        : Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(", ", before, after));
  }
}

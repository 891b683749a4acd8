import java.io.IOException;
import java.io.Reader;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/**
 * Turns the README, the docs and every file that they link to into the manual's HTML pages, and
 * checks each link and anchor. Arguments: the checkout, the bundle, and "fail" or "warn" for what a
 * dead link does.
 */
public final class GenerateManual {
  private static final String PRODUCT = "Ring Array Designer";
  private static final String INDEX = "index.html";
  private static final List<Extension> EXTENSIONS =
      List.of(TablesExtension.create(), HeadingAnchorExtension.create());
  private static final Pattern TITLE = Pattern.compile("<h1[^>]*>(.*?)</h1>");
  private static final Pattern SECTION = Pattern.compile("<h2 id=\"([^\"]*)\">(.*?)</h2>");
  private static final Pattern LISTED =
      Pattern.compile("(?:<td>|</a>, )<a href=\"([^\"#]*)\">(.*?)(?=</a>)");
  private static final Pattern PICTURE = Pattern.compile("(?i).*\\.(png|svg|jpe?g|gif)");

  /** A link, and the file of the manual that it has come to point at. */
  private record Reference(String place, String file, String anchor) {}

  private final Path checkout;
  private final Path bundle;
  private final Path output;
  private final Map<String, Path> sources = new HashMap<>();
  private final Map<String, String> bodies = new HashMap<>();
  private final List<Reference> references = new ArrayList<>();
  private final List<String> problems = new ArrayList<>();

  private GenerateManual(Path checkout, Path bundle) {
    this.checkout = checkout;
    this.bundle = bundle;
    output = bundle.resolve("src-gen/manual");
  }

  public static void main(String[] arguments) throws IOException {
    var manual = new GenerateManual(Path.of(arguments[0]).toRealPath(), Path.of(arguments[1]));
    manual.generate();
    manual.problems.forEach(System.err::println);
    if (!manual.problems.isEmpty() && arguments[2].equals("fail")) {
      System.exit(1);
    }
  }

  private void generate() throws IOException {
    emptyOutput();
    Files.copy(bundle.resolve("help/manual.css"), output.resolve("manual.css"));
    include(checkout.resolve("README.md"));
    Map<String, String> contents = contents();
    String template = Files.readString(bundle.resolve("help/page.html"));
    for (var page : bodies.entrySet()) {
      String name = page.getKey();
      Files.writeString(
          output.resolve(name),
          template
              .replace("{{title}}", name.equals(INDEX) ? PRODUCT : title(name) + " – " + PRODUCT)
              .replace("{{contents}}", navigation(contents, name))
              .replace("{{body}}", page.getValue()));
    }
    writeTopics();
    references.forEach(this::check);
  }

  private void emptyOutput() throws IOException {
    try (Stream<Path> old = Files.walk(Files.createDirectories(output))) {
      for (Path path : old.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
    Files.createDirectories(output.resolve("topics"));
  }

  /** Takes a file into the manual, with all that it links to, and returns its name there. */
  private String include(Path source) throws IOException {
    String own = source.getFileName().toString();
    boolean picture = PICTURE.matcher(own).matches();
    String name = picture ? own : own.replace("README", "index").replaceAll("\\.md$", "") + ".html";
    Path earlier = sources.putIfAbsent(name, source);
    if (earlier != null) {
      if (!earlier.equals(source)) {
        problems.add(source + " and " + earlier + " would both be " + name + "; rename one");
      }
    } else if (picture) {
      Files.copy(source, output.resolve(name));
    } else if (own.endsWith(".md")) {
      bodies.put(name, markdown(source));
    } else {
      // A browser would offer a design or a schema for download, rather than show it.
      String listing = "<h1>%s</h1>\n<pre>%s</pre>";
      bodies.put(name, listing.formatted(escape(own), escape(Files.readString(source))));
    }
    return name;
  }

  private String markdown(Path source) throws IOException {
    Node document = Parser.builder().extensions(EXTENSIONS).build().parse(Files.readString(source));
    document.accept(
        new AbstractVisitor() {
          @Override
          public void visit(Link link) {
            link.setDestination(follow(source, link.getDestination()));
            visitChildren(link);
          }

          @Override
          public void visit(Image image) {
            image.setDestination(follow(source, image.getDestination()));
          }
        });
    return HtmlRenderer.builder().extensions(EXTENSIONS).escapeHtml(true).build().render(document);
  }

  /** The address within the manual that takes the place of a link's own. */
  private String follow(Path source, String destination) {
    String place = checkout.relativize(source) + ": " + destination;
    try {
      URI address = URI.create(destination);
      if (address.isAbsolute()) {
        return destination;
      }
      String path = address.getPath();
      String name = include(path.isEmpty() ? source : source.resolveSibling(path).normalize());
      references.add(new Reference(place, name, address.getFragment()));
      return address.getFragment() == null ? name : name + "#" + address.getRawFragment();
    } catch (IOException | IllegalArgumentException e) {
      problems.add(place + " is no text file or picture that can be read: " + e);
      return destination;
    }
  }

  /** The pages and their labels: those of the README's table in its order, then any other docs. */
  private Map<String, String> contents() throws IOException {
    Map<String, String> labels = new LinkedHashMap<>();
    LISTED.matcher(bodies.get(INDEX)).results().forEach(it -> labels.put(it.group(1), it.group(2)));
    try (Stream<Path> docs = Files.list(checkout.resolve("docs"))) {
      for (Path page : docs.filter(it -> it.toString().endsWith(".md")).sorted().toList()) {
        String name = include(page);
        labels.putIfAbsent(name, title(name));
      }
    }
    return labels;
  }

  private String title(String name) {
    Matcher heading = TITLE.matcher(bodies.get(name));
    return heading.find() ? withoutTags(heading.group(1)) : name;
  }

  private String navigation(Map<String, String> contents, String current) {
    StringBuilder list = new StringBuilder("<ul>\n");
    contents.forEach(
        (name, label) -> {
          boolean here = name.equals(current);
          String mark = here ? " aria-current=\"page\"" : "";
          list.append("<li><a href=\"%s\"%s>%s</a>".formatted(name, mark, label));
          list.append(here ? sections(name) : "").append("</li>\n");
        });
    return list + "</ul>";
  }

  private String sections(String name) {
    StringBuilder list = new StringBuilder();
    for (Matcher heading = SECTION.matcher(bodies.get(name)); heading.find(); ) {
      String item = "<li><a href=\"#%s\">%s</a></li>\n";
      list.append(item.formatted(heading.group(1), withoutTags(heading.group(2))));
    }
    return list.isEmpty() ? "" : "<ul>\n" + list + "</ul>";
  }

  /** Desktops drop the anchor from a file's address, so each topic gets a file that leads on. */
  private void writeTopics() throws IOException {
    Properties topics = new Properties();
    try (Reader list = Files.newBufferedReader(bundle.resolve("help/topics.properties"))) {
      topics.load(list);
    }
    for (String topic : topics.stringPropertyNames()) {
      String page = topics.getProperty(topic);
      String[] parts = page.split("#");
      references.add(
          new Reference(
              "topics.properties: " + page, parts[0], parts.length > 1 ? parts[1] : null));
      Files.writeString(
          output.resolve("topics").resolve(topic + ".html"),
          """
          <!DOCTYPE html>
          <meta charset="utf-8">
          <meta http-equiv="refresh" content="0; url=../%1$s">
          <title>%2$s</title>
          <a href="../%1$s">%2$s</a>
          """
              .formatted(page, PRODUCT));
    }
  }

  private void check(Reference link) {
    if (!Files.exists(output.resolve(link.file()))) {
      problems.add(link.place() + " leads to no page");
    } else if (link.anchor() != null
        && !bodies.getOrDefault(link.file(), "").contains(" id=\"" + link.anchor() + "\">")) {
      problems.add(link.place() + " leads to no heading");
    }
  }

  private static String withoutTags(String html) {
    return html.replaceAll("<[^>]*>", "");
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;");
  }
}

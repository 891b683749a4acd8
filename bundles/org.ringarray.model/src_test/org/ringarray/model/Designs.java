package org.ringarray.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.ringarray.model.design.Design;
import org.ringarray.model.validation.Finding;

/** Designs for tests. */
public final class Designs {
  public static final Path DATA = Path.of("test-data");
  public static final String RECEIVER = "<receiver radius='20 lambda' taper='0.1'/>";
  public static final String RING = "<ring elementRadius='4 lambda' taper='0'/>";

  private Designs() {}

  public static Design reference(String name) {
    return Design.load(DATA.resolve("reference/" + name + ".antenna"));
  }

  /** The root is on line 2, and each child on a line of its own from line 3. */
  public static String text(String rootAttributes, String... children) {
    StringBuilder text = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    text.append("<antenna:AntennaSystem xmlns:antenna=\"urn:ringarray:antenna:1\" ");
    text.append(rootAttributes).append(">\n");
    for (String child : children) {
      text.append("  ").append(child).append('\n');
    }
    return text.append("</antenna:AntennaSystem>\n").toString();
  }

  public static Design at35Gigahertz(String... children) {
    return Design.parse(text("frequency='35 GHz'", children), null);
  }

  public static List<String> messages(Design design) {
    return design.findings().stream().map(Finding::message).toList();
  }

  /** The one finding that the design must have. */
  public static Finding onlyFinding(Design design) {
    assertEquals(1, design.findings().size(), () -> messages(design).toString());
    return design.findings().get(0);
  }

  public static void assertContains(String part, String whole) {
    assertTrue(whole.contains(part), () -> "no \"" + part + "\" in: " + whole);
  }
}

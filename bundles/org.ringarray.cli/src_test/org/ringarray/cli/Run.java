package org.ringarray.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** What a command printed, and its exit status. */
record Run(int status, String out, String err) {
  static final String BEST_GAIN =
      "<receiver radius='24.644 lambda' taper='0.1'/>\n<ring count='18' elementRadius='5.178 lambda' taper='0'/>\n";
  static final String OVERLAPPING =
      "<receiver radius='25.4 lambda' taper='0.1'/>\n<ring count='20' elementRadius='4.8 lambda' taper='0'/>\n";
  static final String SMALL =
      "<receiver radius='6 lambda' taper='0.3'/>\n<ring count='10' elementRadius='2 lambda' taper='0'/>\n";

  static Run of(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.run(
            new PrintWriter(out),
            new PrintWriter(err),
            Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
    return new Run(status, out.toString(), err.toString());
  }

  /** Writes a design at 35 GHz whose content starts on line 2. */
  static Path design(Path file, String content) throws IOException {
    return Files.writeString(
        file,
        "<antenna:AntennaSystem xmlns:antenna='urn:ringarray:antenna:1' frequency='35 GHz'>\n"
            + content
            + "</antenna:AntennaSystem>\n");
  }

  /** The value at a JSON pointer, such as "/system/gainDb". The whole output must be JSON. */
  String json(String pointer) throws IOException {
    assertEquals(0, status, err);
    Map<String, String> values = new HashMap<>();
    try (JsonParser parser = new JsonFactory().createParser(out)) {
      while (parser.nextToken() != null) {
        if (parser.currentToken().isScalarValue()) {
          values.put(parser.getParsingContext().pathAsPointer().toString(), parser.getText());
        }
      }
    }
    return Objects.requireNonNull(values.get(pointer), pointer);
  }

  double number(String pointer) throws IOException {
    return Double.parseDouble(json(pointer));
  }
}

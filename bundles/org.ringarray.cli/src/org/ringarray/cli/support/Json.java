package org.ringarray.cli.support;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ringarray.charts.Numbers;

/** A JSON object that keeps its keys in order. A figure that does not exist is null, never NaN. */
public final class Json {
  private final Map<String, Object> members = new LinkedHashMap<>();

  /**
   * The value is text, a truth value, a number, an optional, another object, or a list of those.
   */
  public Json put(String key, Object value) {
    members.put(key, value);
    return this;
  }

  public void print(PrintWriter out) throws IOException {
    StringWriter text = new StringWriter();
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withArrayEmptySeparator("");
    DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
    try (JsonGenerator generator = new JsonFactory().createGenerator(text)) {
      generator.setPrettyPrinter(
          new DefaultPrettyPrinter(separators)
              .withObjectIndenter(indenter)
              .withArrayIndenter(indenter));
      write(generator, this);
    }
    out.print(text + "\n");
  }

  private static void write(JsonGenerator generator, Object value) throws IOException {
    if (value instanceof Json object) {
      generator.writeStartObject();
      for (Map.Entry<String, Object> member : object.members.entrySet()) {
        generator.writeFieldName(member.getKey());
        write(generator, member.getValue());
      }
      generator.writeEndObject();
    } else if (value instanceof List<?> list) {
      generator.writeStartArray();
      for (Object item : list) {
        write(generator, item);
      }
      generator.writeEndArray();
    } else if (value instanceof Optional<?> optional) {
      write(generator, optional.orElse(null));
    } else if (value instanceof OptionalDouble optional) {
      write(generator, optional.orElse(Double.NaN));
    } else if (value instanceof Double number && Double.isFinite(number)) {
      String digits = Numbers.plain(number);
      // A whole figure keeps its point, so that a reader gives it the same type every time.
      generator.writeNumber(digits.contains(".") || digits.contains("E") ? digits : digits + ".0");
    } else {
      generator.writeObject(value instanceof Double ? null : value);
    }
  }
}

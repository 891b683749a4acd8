package org.ringarray.formats.export;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import org.ringarray.formats.io.AtomicFiles;

/** Text that is produced piece by piece, so that a large file never lies in memory whole. */
@FunctionalInterface
public interface TextContent {
  void writeTo(Appendable out) throws IOException;

  static AtomicFiles.Content whole(String text) {
    return of(out -> out.append(text));
  }

  /** The text in UTF-8, for {@link AtomicFiles}. */
  static AtomicFiles.Content of(TextContent text) {
    return stream -> {
      try (Writer writer =
          new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8))) {
        text.writeTo(writer);
      }
    };
  }
}

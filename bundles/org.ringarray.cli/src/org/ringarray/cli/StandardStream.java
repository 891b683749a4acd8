package org.ringarray.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Properties;

/** Standard output or error, in UTF-8 for a file or a pipe, and as it can show it for a console. */
final class StandardStream extends FileOutputStream {
  private StandardStream(FileDescriptor descriptor) {
    super(descriptor);
  }

  static PrintWriter output() {
    return of(FileDescriptor.out, "stdout");
  }

  static PrintWriter error() {
    return of(FileDescriptor.err, "stderr");
  }

  private static PrintWriter of(FileDescriptor descriptor, String name) {
    Charset charset = charset(name, System.getProperties(), System.console() != null);
    Writer bytes = new OutputStreamWriter(new StandardStream(descriptor), charset);
    boolean unicode = charset.equals(StandardCharsets.UTF_8);
    return new PrintWriter(unicode ? bytes : new SpellingWriter(bytes, charset), true);
  }

  /**
   * Up to Java 18, only a console's stream has a property. Later ones always have it, with the
   * system's encoding for a file or a pipe; and 22 to 24 have a console even then.
   */
  static Charset charset(String stream, Properties system, boolean hasConsole) {
    String name = system.getProperty("sun." + stream + ".encoding");
    String later = system.getProperty(stream + ".encoding");
    if (name == null && later != null) {
      boolean surely =
          hasConsole && !system.getProperty("java.specification.version", "").matches("2[234]");
      name = surely || !later.equals(system.getProperty("native.encoding")) ? later : null;
    }
    return name != null && Charset.isSupported(name)
        ? Charset.forName(name)
        : StandardCharsets.UTF_8;
  }

  /** A reader such as {@code head} may stop early, which is no failure; a full disk is one. */
  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      super.write(bytes, offset, length);
    } catch (IOException e) {
      if (!String.valueOf(e.getMessage()).contains("pipe")) {
        throw e;
      }
    }
  }
}

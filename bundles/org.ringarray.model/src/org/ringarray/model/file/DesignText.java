package org.ringarray.model.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ringarray.formats.io.AtomicFiles;
import org.ringarray.formats.io.InputException;
import org.ringarray.formats.io.InputFiles;
import org.ringarray.formats.io.LineIndex;
import org.ringarray.formats.io.TextEncoding;

/** The text of a design file, well-formed or not, with the encoding that it is stored in. */
public record DesignText(String text, TextEncoding encoding) {
  public static final int LIMIT_MEGABYTES = 8;
  static final String KIND = "a design";
  private static final Pattern DECLARATION =
      Pattern.compile("\\s*<\\?xml[^>]{0,100}?encoding\\s*=\\s*[\"'](\\w[\\w.:-]{0,40})[\"']");

  /** A text to be stored in UTF-8. */
  public static DesignText of(String text) {
    return new DesignText(text, TextEncoding.PLAIN_UTF_8);
  }

  public static DesignText read(Path file) throws InputException {
    return decode(InputFiles.read(file, LIMIT_MEGABYTES, KIND));
  }

  /** A byte-order mark, and valid UTF-8, count for more than the declaration: editors ignore it. */
  public static DesignText decode(byte[] bytes) throws InputException {
    InputFiles.requireWithin(bytes.length, LIMIT_MEGABYTES, KIND);
    TextEncoding encoding = TextEncoding.detect(bytes);
    String head = new String(bytes, 0, Math.min(bytes.length, 200), ISO_8859_1);
    Optional<Charset> declared = declaredLegacyCharset(head);
    if (declared.isPresent() && !encoding.marked()) {
      var legacy = new TextEncoding(declared.get(), false, false);
      boolean ascii = new String(bytes, UTF_8).length() == bytes.length;
      encoding =
          (encoding.guessed() || ascii) && legacy.firstInvalidByte(bytes) < 0 ? legacy : encoding;
    }
    int invalid = encoding.firstInvalidByte(bytes);
    if (invalid >= 0) {
      String valid = encoding.decode(Arrays.copyOf(bytes, invalid));
      throw new InputException(
          LineIndex.lineAt(valid, valid.length()),
          "the file is damaged, or not text in a known encoding; save it as UTF-8");
    }
    return new DesignText(encoding.decode(bytes), encoding);
  }

  private static Optional<Charset> declaredLegacyCharset(String head) {
    Matcher declaration = DECLARATION.matcher(head);
    if (!declaration.lookingAt() || !Charset.isSupported(declaration.group(1))) {
      return Optional.empty();
    }
    return Optional.of(Charset.forName(declaration.group(1)))
        .filter(charset -> !charset.equals(UTF_8) && charset.canEncode())
        .filter(charset -> Arrays.equals("<?xml".getBytes(charset), "<?xml".getBytes(UTF_8)));
  }

  /** Another text for the same file. */
  public DesignText withText(String other) {
    return new DesignText(other, encoding);
  }

  /** In the file's own encoding, or in UTF-8 if the text now has a character which that lacks. */
  public byte[] bytes() {
    if (encoding.charset().newEncoder().canEncode(text)) {
      return encoding.encode(text);
    }
    Matcher declared = DECLARATION.matcher(text);
    String unicode =
        declared.lookingAt()
            ? text.substring(0, declared.start(1)) + "UTF-8" + text.substring(declared.end(1))
            : text;
    return unicode.getBytes(UTF_8);
  }

  /** Writes the file whole or not at all. */
  public void write(Path file) throws IOException {
    AtomicFiles.write(file, bytes());
  }
}

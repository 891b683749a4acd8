package org.ringarray.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Spells out the signs that a console's code page lacks, such as λ and − on Windows. */
final class SpellingWriter extends Writer {
  private static final String SPELLINGS =
      "λ lambda − - – - ° deg × x · * ± +/- ≤ <= ≥ >= ≈ ~ ∞ inf √ sqrt → -> µ u ² ^2 ³ ^3 ⁴ ^4"
          + " ⁶ ^6 ⁻ ^- ½ 1/2 ′ ' ’ ' “ \" ” \" Ø dia. Ω ohm";
  private static final String GREEK = "GREEK \\w+ LETTER ";

  private final Map<Character, String> spellings = new HashMap<>();
  private final Writer out;
  private final CharsetEncoder encoder;

  /** How far spelling has pushed this line to the right, which the next padding takes back. */
  private int excess;

  private int spaces;

  SpellingWriter(Writer out, Charset charset) {
    this.out = out;
    encoder = charset.newEncoder();
    String[] words = SPELLINGS.split(" ");
    for (int i = 0; i < words.length; i += 2) {
      spellings.put(words[i].charAt(0), words[i + 1]);
    }
  }

  @Override
  public void write(char[] text, int offset, int length) throws IOException {
    for (int i = offset; i < offset + length; i++) {
      char c = text[i];
      spaces = c == ' ' ? spaces + 1 : 0;
      if (spaces > 2 && excess > 0) {
        excess--;
      } else {
        String shown = encoder.canEncode(c) ? String.valueOf(c) : spell(c);
        excess = c == '\n' || c == '\r' ? 0 : excess + shown.length() - 1;
        out.write(shown);
      }
    }
  }

  private String spell(char c) {
    if (spellings.containsKey(c)) {
      return spellings.get(c);
    }
    String name = String.valueOf(Character.getName(c));
    if (name.matches(GREEK + "\\w+")) {
      return name.replaceFirst(GREEK, "").toLowerCase(Locale.ROOT);
    }
    String plain = Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFKD);
    plain = plain.replaceAll("\\p{M}", "");
    return encoder.canEncode(plain) ? plain : "?";
  }

  @Override
  public void flush() throws IOException {
    out.flush();
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}

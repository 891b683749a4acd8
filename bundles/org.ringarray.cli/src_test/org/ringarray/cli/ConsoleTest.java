package org.ringarray.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.Properties;
import org.junit.jupiter.api.Test;

class ConsoleTest {
  private static final Charset DOS = Charset.forName("IBM437");

  @Test
  void aConsoleGetsWhatItCanShow() throws IOException {
    assertEquals("35 lambda, -17.6 dB at theta = 2°, φ", shown("35 λ, −17.6 dB at θ = 2°, φ", DOS));
    assertEquals("2deg <= phi... Lodz ?", shown("2° ≤ φ… Lódź 天", US_ASCII));
  }

  @Test
  void paddingMakesRoomForSpelling() throws IOException {
    assertEquals("a (lambda)   1\nb (mm)       2", shown("a (λ)        1\nb (mm)       2", DOS));
  }

  @Test
  void onlyAConsoleLeavesUtf8() throws IOException {
    assertEquals(DOS, charset("sun.stdout.encoding=cp437", false));
    assertEquals(UTF_8, charset("sun.stderr.encoding=cp437", false));
    assertEquals(DOS, charset("stdout.encoding=cp437\nnative.encoding=Cp1252", false));
    assertEquals(UTF_8, charset("stdout.encoding=Cp1252\nnative.encoding=Cp1252", false));
    assertEquals(US_ASCII, charset("stdout.encoding=ASCII\nnative.encoding=ASCII", true));
    assertEquals(UTF_8, charset("sun.stdout.encoding=cp65001", true));
  }

  private static Charset charset(String properties, boolean hasConsole) throws IOException {
    Properties system = new Properties();
    system.load(new StringReader(properties));
    return StandardStream.charset("stdout", system, hasConsole);
  }

  private static String shown(String text, Charset charset) throws IOException {
    StringWriter result = new StringWriter();
    try (Writer console = new SpellingWriter(result, charset)) {
      console.write(text);
    }
    return result.toString();
  }
}

package org.ringarray.formats.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Arrays;
import java.util.List;

/**
 * How a text file is stored.
 *
 * @param marked whether it starts with a byte-order mark
 * @param guessed whether the bytes are in some legacy code page, taken to be the Western one
 */
public record TextEncoding(Charset charset, boolean marked, boolean guessed) {
  public static final TextEncoding PLAIN_UTF_8 = new TextEncoding(UTF_8, false, false);
  private static final String MARK = "\ufeff";

  /** Goes by the byte-order mark, or else by the bytes themselves. */
  public static TextEncoding detect(byte[] bytes) {
    if (bytes.length >= 2 && (bytes[0] <= 0 || bytes[1] == 0)) {
      var wide = List.of(Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"));
      for (Charset charset : List.of(UTF_8, wide.get(0), wide.get(1), UTF_16LE, UTF_16BE)) {
        byte[] mark = MARK.getBytes(charset);
        if (Arrays.equals(mark, Arrays.copyOf(bytes, Math.min(mark.length, bytes.length)))) {
          return new TextEncoding(charset, true, false);
        }
      }
    }
    int[] zeros = new int[2];
    int sampled = Math.min(bytes.length, 4096);
    for (int i = 0; i < sampled; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) > sampled / 4) {
      return new TextEncoding(zeros[1] > zeros[0] ? UTF_16LE : UTF_16BE, false, false);
    }
    return PLAIN_UTF_8.firstInvalidByte(bytes) < 0
        ? PLAIN_UTF_8
        : new TextEncoding(Charset.forName("windows-1252"), false, true);
  }

  /** The offset of the first byte that is no character in this encoding, or -1. */
  public int firstInvalidByte(byte[] bytes) {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(8192);
    CoderResult result;
    do {
      result = decoder.decode(in, out.clear(), true);
    } while (result.isOverflow());
    return result.isError() ? in.position() : -1;
  }

  /** The text without its byte-order mark. */
  public String decode(byte[] bytes) {
    return new String(bytes, markLength(), bytes.length - markLength(), charset);
  }

  /** Like {@link #decode}, for a text too large to hold twice. */
  public Reader reader(byte[] bytes) {
    var in = new ByteArrayInputStream(bytes, markLength(), bytes.length - markLength());
    return new InputStreamReader(in, charset);
  }

  public byte[] encode(String text) {
    return (marked ? MARK + text : text).getBytes(charset);
  }

  private int markLength() {
    return marked ? MARK.getBytes(charset).length : 0;
  }
}

package org.ringarray.formats.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads a user's file, but never more of it than a stated limit. */
public final class InputFiles {
  public static final int MEGABYTE = 1 << 20;

  private InputFiles() {}

  /**
   * Reads all bytes.
   *
   * @param kind what the file should be, such as "a design"
   */
  public static byte[] read(Path file, int limitMegabytes, String kind) throws InputException {
    if (Files.isDirectory(file)) {
      throw new InputException("this is a folder, not " + kind);
    }
    try (InputStream in = Files.newInputStream(file)) {
      requireWithin(Files.size(file), limitMegabytes, kind);
      // Where the size is known, the bytes are held once rather than twice.
      byte[] bytes =
          Files.isRegularFile(file) ? Files.readAllBytes(file) : read(in, limitMegabytes, kind);
      if (LfsPointer.idIn(bytes).isPresent()) {
        throw new InputException(
            "this is a pointer of Git LFS, and the content is not fetched; run 'git lfs pull'");
      }
      return bytes;
    } catch (InputException e) {
      throw e;
    } catch (IOException e) {
      throw new InputException("cannot read the file: " + FileErrors.reason(e));
    }
  }

  public static byte[] read(InputStream in, int limitMegabytes, String kind) throws IOException {
    byte[] bytes = in.readNBytes(limitMegabytes * MEGABYTE + 1);
    requireWithin(bytes.length, limitMegabytes, kind);
    return bytes;
  }

  public static void requireWithin(long size, int limitMegabytes, String kind)
      throws InputException {
    if (size > (long) limitMegabytes * MEGABYTE) {
      throw new InputException(
          "the file is larger than the limit of " + limitMegabytes + " MB for " + kind);
    }
  }
}

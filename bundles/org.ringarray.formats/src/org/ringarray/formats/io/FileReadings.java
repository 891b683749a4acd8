package org.ringarray.formats.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.LinkedHashMap;
import java.util.Map;

/** Remembers what became of reading files, since an editor asks again on every keystroke. */
public final class FileReadings<T> {
  /** Of any file that a design names. */
  public static final int LIMIT_MEGABYTES = 64;

  /** Makes something of a file's bytes. */
  @FunctionalInterface
  public interface Parser<T> {
    T parse(byte[] bytes) throws InputException;
  }

  private record Version(Path file, int part, long size, FileTime modified, Object identity) {}

  private record Outcome<T>(T content, InputException failure) {}

  private final String kind;
  private final int capacity;

  /** The oldest entry goes first. */
  private final Map<Version, Outcome<T>> remembered = new LinkedHashMap<>();

  /**
   * @param kind what the files hold, such as "pattern"
   */
  public FileReadings(String kind, int capacity) {
    this.kind = kind;
    this.capacity = capacity;
  }

  /**
   * Parses the file, unless it is as it was when last read.
   *
   * @param part tells apart the parsers that read different parts of one file
   */
  public T read(Path file, int part, Parser<T> parser) throws InputException {
    BasicFileAttributes attributes;
    try {
      attributes = Files.readAttributes(file, BasicFileAttributes.class);
    } catch (IOException e) {
      throw new InputException("cannot read " + file + ": " + FileErrors.reason(e));
    }
    if (!attributes.isRegularFile()) {
      throw new InputException(file + " is not a file; name the " + kind + " file itself");
    }
    var version =
        new Version(
            file.toAbsolutePath(),
            part,
            attributes.size(),
            attributes.lastModifiedTime(),
            attributes.fileKey());
    Outcome<T> outcome = outcomeOf(version, parser);
    if (outcome.failure() != null) {
      throw outcome.failure();
    }
    return outcome.content();
  }

  /** One file at a time, so that parallel callers neither repeat the work nor add up its memory. */
  private synchronized Outcome<T> outcomeOf(Version version, Parser<T> parser)
      throws InputException {
    Outcome<T> outcome = remembered.get(version);
    if (outcome == null) {
      byte[] bytes = InputFiles.read(version.file(), LIMIT_MEGABYTES, "a " + kind + " file");
      try {
        outcome = new Outcome<>(parser.parse(bytes), null);
      } catch (InputException e) {
        outcome = new Outcome<>(null, e);
      }
      if (remembered.size() == capacity) {
        remembered.remove(remembered.keySet().iterator().next());
      }
      remembered.put(version, outcome);
    }
    return outcome;
  }
}

package org.ringarray.formats.io;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Writes a file whole or not at all: into a sibling, which is flushed to disk and then renamed. An
 * existing file keeps its permissions, and a symbolic link stays a link. Every output passes
 * through here, so this is also where inputs are kept from being replaced.
 */
public final class AtomicFiles {
  private static final int MOST_LINKS = 40;
  private static final Set<Path> PROTECTED = ConcurrentHashMap.newKeySet();

  /** Produces the bytes of a file. It may close the stream, but need not. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFiles() {}

  /** Keeps this program from replacing a file that a design reads, such as a measurement. */
  public static void protect(Path file) {
    if (Files.isRegularFile(file)) {
      PROTECTED.add(file.toAbsolutePath());
    }
  }

  /** Throws what {@link #write} would for a protected file, under any of its names. */
  public static void requireUnprotected(Path file) throws IOException {
    if (Files.exists(file)) {
      for (Path input : PROTECTED) {
        if (Files.exists(input) && Files.isSameFile(input, file)) {
          throw new IOException(file + " is a file that the design reads; choose another name");
        }
      }
    }
  }

  /** Writes the text in UTF-8. */
  public static void write(Path file, String text) throws IOException {
    write(file, text.getBytes(StandardCharsets.UTF_8));
  }

  public static void write(Path file, byte[] bytes) throws IOException {
    write(file, out -> out.write(bytes));
  }

  /** Writes the files in their order, or none of them if one is protected. */
  public static void write(Map<Path, Content> files) throws IOException {
    for (Path file : files.keySet()) {
      requireUnprotected(file);
    }
    for (var file : files.entrySet()) {
      write(file.getKey(), file.getValue());
    }
  }

  /**
   * Writes what the content produces. If that throws, the old file stays as it was.
   *
   * @throws IOException with a message for the user that names the file and the cause
   */
  public static void write(Path file, Content content) throws IOException {
    requireUnprotected(file);
    try {
      if (Files.isDirectory(file)) {
        throw new IOException("it is a folder");
      }
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        // A device or a pipe, such as /dev/stdout, must not be replaced by a file.
        stream(Files.newOutputStream(file, WRITE), content);
      } else {
        replace(followLinks(file.toAbsolutePath()), content);
      }
    } catch (IOException e) {
      throw new IOException("cannot write " + file + ": " + FileErrors.reason(e), e);
    }
  }

  private static void replace(Path target, Content content) throws IOException {
    if (!Files.isDirectory(target.getParent())) {
      throw new IOException("the folder " + target.getParent() + " does not exist");
    }
    PosixFileAttributes old = posixAttributes(target);
    boolean readOnly = old != null && !old.permissions().contains(PosixFilePermission.OWNER_WRITE);
    if (readOnly || Files.exists(target) && !Files.isWritable(target)) {
      throw new IOException("the file is read-only");
    }
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path sibling = target.resolveSibling(".ringarray-" + unique + ".tmp");
    // Ctrl+C and SIGTERM end the program without running the finally block.
    sibling.toFile().deleteOnExit();
    try {
      try (FileChannel channel = FileChannel.open(sibling, CREATE_NEW, WRITE)) {
        if (old != null) {
          Files.setPosixFilePermissions(sibling, old.permissions());
        }
        stream(Files.newOutputStream(sibling, WRITE), content);
        channel.force(true);
      }
      Files.move(sibling, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(sibling);
    }
  }

  private static void stream(OutputStream destination, Content content) throws IOException {
    try (OutputStream out = new BufferedOutputStream(destination)) {
      content.writeTo(out);
    }
  }

  private static PosixFileAttributes posixAttributes(Path file) throws IOException {
    var view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    return view == null || !Files.exists(file) ? null : view.readAttributes();
  }

  /** Unlike {@link Path#toRealPath}, this follows a link to a file that is yet to be written. */
  private static Path followLinks(Path file) throws IOException {
    Path target = file;
    for (int links = 0; Files.isSymbolicLink(target); links++) {
      if (links == MOST_LINKS) {
        throw new IOException("its symbolic links form a loop");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }
}

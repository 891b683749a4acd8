package org.ringarray.formats.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFilesTest {
  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void writeTheOldFile() throws IOException {
    file = Files.writeString(folder.resolve("design"), "old");
  }

  @Test
  void theOldFileIsWholeDuringAWriteAndAfterItsFailure() throws IOException {
    AtomicFiles.Content fillsTheDisk =
        out -> {
          out.write(new byte[100_000]);
          out.flush();
          assertEquals("old", Files.readString(file));
          throw new IOException("No space left on device");
        };

    var failure = assertThrows(IOException.class, () -> AtomicFiles.write(file, fillsTheDisk));

    assertEquals("cannot write " + file + ": No space left on device", failure.getMessage());
    assertEquals("old", Files.readString(file));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(file), files.toList());
    }
  }

  @Test
  void refusesAReadOnlyFileAFolderAndAMissingFolder() throws IOException {
    assertTrue(file.toFile().setReadOnly());
    Map<Path, String> reasons =
        Map.of(
            file, "is read-only", folder, "is a folder", folder.resolve("a/b"), "does not exist");
    reasons.forEach(
        (path, reason) -> {
          var failure = assertThrows(IOException.class, () -> AtomicFiles.write(path, "new"));
          assertTrue(failure.getMessage().endsWith(reason), failure.getMessage());
        });
    assertEquals("old", Files.readString(file));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void keepsPermissionsAndLinks() throws IOException {
    var permissions = PosixFilePermissions.fromString("rw-r-----");
    Files.setPosixFilePermissions(file, permissions);
    Path link = Files.createSymbolicLink(folder.resolve("link"), file.getFileName());

    AtomicFiles.write(link, "λ");

    assertTrue(Files.isSymbolicLink(link));
    assertEquals("λ", Files.readString(file));
    assertEquals(permissions, Files.getPosixFilePermissions(file));
  }
}

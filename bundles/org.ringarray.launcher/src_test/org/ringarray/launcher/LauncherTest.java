package org.ringarray.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LauncherTest {
  @TempDir Path folder;

  @Test
  void helpForIdeIsTheCommandLinesJob() {
    assertEquals(List.of(), Launcher.workbenchFiles(List.of()));
    assertEquals(List.of("a", "b"), Launcher.workbenchFiles(List.of("ide", "a", "b")));
    assertNull(Launcher.workbenchFiles(List.of("ide", "-h")));
    assertNull(Launcher.workbenchFiles(List.of("ide", "a", "--help")));
    assertNull(Launcher.workbenchFiles(List.of("analyze", "ide")));
  }

  @Test
  void aCopyLosesOnlyItsSignature() throws IOException {
    Path copy = folder.resolve("copy.jar");
    CacheMaker.copyUnsigned(signedJar(folder.resolve("signed.jar")), copy);
    try (JarFile jar = new JarFile(copy.toFile())) {
      assertEquals(
          List.of(JarFile.MANIFEST_NAME, "a.txt"), jar.stream().map(ZipEntry::getName).toList());
      assertEquals("A", jar.getManifest().getMainAttributes().get(Attributes.Name.MAIN_CLASS));
      assertTrue(jar.getManifest().getEntries().isEmpty());
    }
  }

  @Test
  void anArgumentFileKeepsWindowsPathsWhole() {
    assertEquals(
        "\"-cp\"\n\"C:\\\\my tools\"\n", CacheMaker.argumentFile(List.of("-cp", "C:\\my tools")));
  }

  @Test
  void onlyAWholeRecordingIsUsed() throws IOException {
    StartCache cache = cacheIn(folder.resolve("start/key"));
    record(cache, 0, 1000);
    assertFalse(cache.isReady(Program.WORKBENCH), "it ended before it had a window");
    record(cache, 137, 50_000_000);
    assertFalse(cache.isReady(Program.WORKBENCH), "it was killed");
    record(cache, 0, 50_000_000);
    assertTrue(Files.readString(cache.arguments(Program.WORKBENCH)).contains("WORKBENCH.jsa"));
    assertTrue(CacheMaker.begin(cache, Program.WORKBENCH).isEmpty());
  }

  @Test
  void aCacheThatCannotBeWrittenIsPassedOver() throws IOException {
    StartCache cache = cacheIn(Files.createFile(folder.resolve("file")).resolve("key"));
    assertTrue(CacheMaker.begin(cache, Program.WORKBENCH).isEmpty());
    assertTrue(cache.javaOptions(Program.WORKBENCH).contains("-cp"));
  }

  @Test
  void theNewestCachesStay() throws IOException {
    for (int age = 1; age <= 5; age++) {
      Path cache = Files.createDirectories(folder.resolve(age + "/jars")).getParent();
      Files.setLastModifiedTime(cache, FileTime.fromMillis(1_000_000 - 1000L * age));
    }
    CacheMaker.removeOldCaches(folder);
    try (var left = Files.list(folder)) {
      assertEquals(
          List.of("1", "2", "3"), left.map(p -> p.getFileName().toString()).sorted().toList());
    }
  }

  private static void record(StartCache cache, int status, long bytes) throws IOException {
    CacheMaker maker = CacheMaker.begin(cache, Program.WORKBENCH).orElseThrow();
    try (var draft =
        new RandomAccessFile(cache.folder().resolve("WORKBENCH.draft").toFile(), "rw")) {
      draft.setLength(bytes);
    }
    maker.endRecording(status);
  }

  private StartCache cacheIn(Path place) throws IOException {
    Path plugins = Files.createDirectories(folder.resolve("home/plugins"));
    signedJar(plugins.resolve("org.eclipse.osgi_3.jar"));
    signedJar(plugins.resolve("org.eclipse.equinox.launcher_1.jar"));
    return new StartCache(new Installation(plugins.getParent()), place);
  }

  private static Path signedJar(Path jar) throws IOException {
    try (var out = new ZipOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new ZipEntry(JarFile.MANIFEST_NAME));
      String manifest = "Main-Class: A\r\n\r\nName: a.txt\r\nSHA-256-Digest: AA==\r\n\r\n";
      out.write(manifest.getBytes(StandardCharsets.UTF_8));
      for (String name : List.of("META-INF/A.SF", "META-INF/A.RSA", "a.txt")) {
        out.putNextEntry(new ZipEntry(name));
      }
    }
    return jar;
  }
}

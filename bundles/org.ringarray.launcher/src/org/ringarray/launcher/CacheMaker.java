package org.ringarray.launcher;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Fills a {@link StartCache} with a class-data archive, and the unsigned jars that it needs. */
public final class CacheMaker {
  /** A start that ends before it has a window leaves less than half of this. */
  private static final long LEAST_WORKBENCH_BYTES = 30_000_000;

  /** Closed, restarting, or ended by a signal that lets Java finish. */
  private static final List<Integer> ORDERLY_ENDS = List.of(0, Launcher.RESTART, 129, 130, 143);

  private static final int ABORTED = 134;
  private static final int CACHES_KEPT = 3;
  private static final Duration LEAST_LIFE = Duration.ofDays(1);

  private final StartCache cache;
  private final Program program;
  private final FileChannel lock;
  private final List<String> options = new ArrayList<>();

  private CacheMaker(StartCache cache, Program program) throws IOException {
    this.cache = cache;
    this.program = program;
    lock = FileChannel.open(file(".lock"), CREATE, WRITE);
  }

  /** Copies the program's jars, unless the work is done, under way, or impossible. */
  static Optional<CacheMaker> begin(StartCache cache, Program program) {
    try {
      if (cache.wants(program)) {
        CacheMaker maker = new CacheMaker(cache, program);
        if (maker.lock.tryLock() != null && !cache.isReady(program)) {
          maker.removeDraft();
          maker.options.addAll(program.javaOptions(maker.classPath()));
          return Optional.of(maker);
        }
        maker.lock.close();
      }
    } catch (IOException | OverlappingFileLockException e) {
      StartCache.passOver(e);
    }
    return Optional.empty();
  }

  /** Prepares the command line from a rehearsal. Takes the cache's folder. */
  public static void main(String[] args) throws IOException {
    StartCache cache = new StartCache(Installation.running(), Path.of(args[0]));
    Optional<CacheMaker> maker = begin(cache, Program.COMMANDS);
    if (maker.isPresent()) {
      maker.get().rehearseAndDump();
    }
  }

  private void rehearseAndDump() throws IOException {
    Path example = cache.installation().home().resolve("examples/cloud-radar.antenna");
    Path classes = file(".classes");
    String note = "-XX:DumpLoadedClassList=" + classes;
    java(note, "org.ringarray.cli.Rehearsal", example.toString(), file("").toString());
    String list = "-XX:SharedClassListFile=" + classes;
    finish(java("-Xshare:dump", list, "-XX:SharedArchiveFile=" + file(".draft")));
  }

  /** The workbench cannot be rehearsed without a window, so a real session leaves the archive. */
  List<String> recordingOptions() {
    List<String> recording = new ArrayList<>(options);
    recording.add("-XX:ArchiveClassesAtExit=" + file(".draft"));
    return recording;
  }

  /** Keeps what a session has recorded, or leaves the work to the next one. */
  synchronized void endRecording(int status) {
    if (!lock.isOpen()) {
      return;
    }
    try {
      boolean whole =
          ORDERLY_ENDS.contains(status) && file(".draft").toFile().length() > LEAST_WORKBENCH_BYTES;
      // A Java that crashes while it records is not asked again.
      if (whole || status == ABORTED) {
        finish(whole);
      }
      lock.close();
    } catch (IOException e) {
      StartCache.passOver(e);
    }
  }

  /** A Java that cannot make an archive still gains from the unsigned jars. */
  private void finish(boolean dumped) throws IOException {
    Path draft = file(".draft");
    if (dumped && Files.exists(draft)) {
      publish(draft, file(".jsa"));
      options.add("-XX:SharedArchiveFile=" + file(".jsa"));
    }
    removeDraft();
    Charset platform = Charset.forName(System.getProperty("native.encoding"));
    Files.writeString(draft, argumentFile(options), platform);
    publish(draft, cache.arguments(program));
    removeOldCaches(cache.folder().getParent());
  }

  /** Java leaves an archive read-only, and Windows deletes no such file. */
  private void removeDraft() throws IOException {
    if (file(".draft").toFile().setWritable(true)) {
      Files.delete(file(".draft"));
    }
  }

  private Path file(String suffix) {
    return cache.folder().resolve(program + suffix);
  }

  /**
   * Java archives no class of a signed jar, nor in version 17 of one with a space in its path, so
   * it gets copies. The originals follow, in case a copy is deleted.
   */
  private List<Path> classPath() throws IOException {
    Path copies = Files.createDirectories(file(""));
    List<Path> originals = program.jars(cache.installation());
    List<Path> classPath = new ArrayList<>();
    for (Path jar : originals) {
      // SLF4J would warn of finding its back end twice.
      if (Files.isRegularFile(jar) && !jar.getFileName().toString().startsWith("slf4j.nop")) {
        Path copy = copies.resolve(jar.getFileName());
        copyUnsigned(jar, copy);
        classPath.add(copy);
      }
    }
    classPath.addAll(originals);
    return classPath;
  }

  /** Copies a jar without its signature and its entries' digests. */
  static void copyUnsigned(Path jar, Path copy) throws IOException {
    Path draft = copy.resolveSibling("draft");
    try (ZipFile zip = new ZipFile(jar.toFile());
        OutputStream file = new BufferedOutputStream(Files.newOutputStream(draft))) {
      if (zip.stream().noneMatch(CacheMaker::isSignature)) {
        Files.copy(jar, file);
      } else {
        ZipOutputStream out = new ZipOutputStream(file);
        out.setLevel(Deflater.NO_COMPRESSION);
        for (ZipEntry entry : Collections.list(zip.entries())) {
          if (!isSignature(entry)) {
            byte[] bytes = zip.getInputStream(entry).readAllBytes();
            out.putNextEntry(new ZipEntry(entry.getName()));
            out.write(entry.getName().equals("META-INF/MANIFEST.MF") ? mainSection(bytes) : bytes);
          }
        }
        out.finish();
      }
    }
    publish(draft, copy);
  }

  private static boolean isSignature(ZipEntry entry) {
    return entry.getName().startsWith("META-INF/")
        && entry.getName().matches(".*\\.(SF|RSA|DSA|EC)");
  }

  private static byte[] mainSection(byte[] manifest) {
    return new String(manifest, ISO_8859_1).split("(?<=\n)\r?\n", 2)[0].getBytes(ISO_8859_1);
  }

  static String argumentFile(List<String> options) {
    return options.stream()
        .map(option -> '"' + option.replace("\\", "\\\\").replace("\"", "\\\"") + "\"\n")
        .collect(Collectors.joining());
  }

  private boolean java(String... more) throws IOException {
    List<String> command = new ArrayList<>(List.of(Installation.java()));
    command.addAll(options);
    command.addAll(List.of(more));
    var process = new ProcessBuilder(command).redirectErrorStream(true);
    return process.redirectOutput(Redirect.INHERIT).start().onExit().join().exitValue() == 0;
  }

  /** Java may crash on half an archive, so a file gets its name only when it is on the disk. */
  private static void publish(Path draft, Path target) throws IOException {
    if (draft.toFile().setWritable(true)) {
      try (FileChannel channel = FileChannel.open(draft, WRITE)) {
        channel.force(true);
      }
    }
    Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
  }

  static void removeOldCaches(Path root) throws IOException {
    long limit = System.currentTimeMillis() - LEAST_LIFE.toMillis();
    List<File> caches = new ArrayList<>(children(root));
    caches.sort(Comparator.comparingLong(File::lastModified).reversed());
    for (File old : caches.subList(Math.min(CACHES_KEPT, caches.size()), caches.size())) {
      if (old.lastModified() < limit) {
        try (Stream<Path> tree = Files.walk(old.toPath())) {
          // What is in use cannot be deleted on Windows, and stays for the next time.
          tree.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        }
      }
    }
  }

  private static List<File> children(Path folder) throws IOException {
    try (Stream<Path> children = Files.list(folder)) {
      return children.map(Path::toFile).toList();
    }
  }
}

package org.ringarray.metal;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.hipparchus.complex.Complex;
import org.ringarray.metal.shape.Metal;
import org.ringarray.metal.solver.Cuts;
import org.ringarray.metal.solver.Solution;
import org.ringarray.metal.solver.Solver;

/**
 * A folder of solutions. A file starts with the whole metal and the solver's build, and ends with a
 * checksum, so a wrong one is never taken. Trouble with it only costs time, and is not reported.
 */
record SolutionFiles(Path folder, long build) {
  private static final int MOST_FILES = 1000;
  private static final String EXTENSION = ".solution";

  /** Empty if it is switched off. */
  static Optional<SolutionFiles> ofUser() {
    String named = System.getenv().getOrDefault("RINGARRAY_SOLUTIONS", "");
    String caches =
        System.getenv()
            .getOrDefault(File.separatorChar == '\\' ? "LOCALAPPDATA" : "XDG_CACHE_HOME", "");
    try {
      Path root =
          caches.isEmpty() ? Path.of(System.getProperty("user.home"), ".cache") : Path.of(caches);
      Path folder = named.isEmpty() ? root.resolve("ringarray/solutions") : Path.of(named);
      URL solver = Solver.class.getResource("Solver.class");
      return Optional.of(new SolutionFiles(folder, solver.openConnection().getLastModified()))
          .filter(any -> !named.equals("off"));
    } catch (IOException | InvalidPathException e) {
      return Optional.empty();
    }
  }

  Optional<Solution> read(Metal metal) {
    byte[] key = key(metal);
    try {
      byte[] bytes = Files.readAllBytes(fileOf(key));
      int end = bytes.length - Long.BYTES;
      if (end < key.length
          || !Arrays.equals(bytes, 0, key.length, key, 0, key.length)
          || ByteBuffer.wrap(bytes).getLong(end) != checksum(bytes, end)) {
        return Optional.empty();
      }
      DoubleBuffer in = ByteBuffer.wrap(bytes, key.length, end - key.length).asDoubleBuffer();
      double[] head = new double[8];
      in.get(head);
      List<double[]> samples = new ArrayList<>();
      while (in.hasRemaining()) {
        samples.add(new double[] {in.get(), in.get(), in.get(), in.get()});
      }
      return Optional.of(
          new Solution(
              new Cuts(head[0], samples),
              new Complex(head[1], head[2]),
              Solution.Method.values()[(int) head[3]],
              (int) head[4],
              head[5],
              head[6],
              head[7]));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** Says whether it could. */
  boolean write(Metal metal, Solution solution) {
    byte[] key = key(metal);
    double[] head = {
      solution.cuts().extent(),
      solution.reflection().getReal(),
      solution.reflection().getImaginary(),
      solution.method().ordinal(),
      solution.unknowns(),
      solution.gainErrorDb(),
      solution.fieldErrorDb(),
      solution.powerError()
    };
    List<double[]> samples = solution.cuts().samples();
    ByteBuffer out =
        ByteBuffer.allocate(
                key.length + Double.BYTES * (head.length + 4 * samples.size()) + Long.BYTES)
            .put(key);
    Stream.concat(Stream.of(head), samples.stream())
        .flatMapToDouble(Arrays::stream)
        .forEach(out::putDouble);
    out.putLong(checksum(out.array(), out.position()));
    try {
      Files.createDirectories(folder);
      Files.write(fileOf(key), out.array());
      return prune();
    } catch (IOException e) {
      return false;
    }
  }

  /** Drops the older half of a full folder. */
  private boolean prune() throws IOException {
    File[] files = folder.toFile().listFiles((parent, name) -> name.endsWith(EXTENSION));
    if (files != null && files.length > MOST_FILES) {
      Map<File, Long> times =
          Stream.of(files).collect(Collectors.toMap(it -> it, File::lastModified));
      Arrays.sort(files, Comparator.comparing(times::get));
      for (int i = 0; i < files.length / 2; i++) {
        Files.deleteIfExists(files[i].toPath());
      }
    }
    return files != null;
  }

  private byte[] key(Metal metal) {
    ByteBuffer key =
        ByteBuffer.allocate(
            Long.BYTES + 3 * Integer.BYTES + 2 * Double.BYTES * (int) metal.points().count());
    key.putLong(build)
        .putInt(metal.horn().size())
        .putInt(metal.subreflector().size())
        .putInt(metal.reflector().size());
    metal.points().forEach(it -> key.putDouble(it.r()).putDouble(it.z()));
    return key.array();
  }

  private Path fileOf(byte[] key) {
    return folder.resolve(Long.toHexString(checksum(key, key.length)) + EXTENSION);
  }

  private static long checksum(byte[] bytes, int length) {
    var sum = new CRC32();
    sum.update(bytes, 0, length);
    return sum.getValue();
  }
}

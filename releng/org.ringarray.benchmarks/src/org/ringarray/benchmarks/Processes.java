package org.ringarray.benchmarks;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Times what a user waits for, as whole processes. It needs only the JDK, and runs from source. */
public final class Processes {
  private static final String PLOTTED = "Plotted";
  private static final String ALL_ERRORS =
      "--amplitude 0.5 --phase 8 --position 0.2mm --height 0.1mm --failure-rate 0.5% --trials 100";

  private final String launcher;
  private final Path scratch;
  private final String filter;

  private Processes(String launcher, Path scratch, String filter) {
    this.launcher = launcher;
    this.scratch = scratch;
    this.filter = filter;
  }

  /** Takes the launcher, an empty folder, and a part of the names of the cases to run. */
  public static void main(String[] args) throws IOException, InterruptedException {
    new Processes(args[0], Path.of(args[1]), args[2]).run();
  }

  private void run() throws IOException, InterruptedException {
    String small = "examples/best-gain-35.antenna";
    String large = packedRings(334, 4, 2);
    String huge = packedRings(3500, 20, 20);
    System.out.printf(
        "%-24s %5s %8s %8s %8s %8s%n", "seconds", "runs", "first", "median", "least", "most");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    time("java -version", 15, List.of(java, "-version"));
    time("analyze", 15, ringarray("analyze", small));
    time("workbench", 5, ringarray("ide", small));
    time(
        "report", 5, ringarray("report", "examples/cloud-radar.antenna", "-o", file("report.pdf")));
    List<String> tolerance = ringarray("tolerance", large);
    tolerance.addAll(List.of(ALL_ERRORS.split(" ")));
    time("large tolerance", 3, tolerance);
    time(
        "large pattern",
        5,
        ringarray("pattern", large, "--from", "-90", "--to", "90", "-o", file("cut.csv")));
    time("large analyze", 5, ringarray("analyze", large));
    String steered =
        design(
            334,
            "<ring elementRadius='2 lambda' taper='0'/>".repeat(4)
                + "<steering theta='10' phi='33'/>");
    time("large steered", 5, ringarray("analyze", steered));
    time("huge analyze", 3, ringarray("analyze", huge));
    time("limit packed", 1, ringarray("analyze", steeredRings(290, 23.4, 47)));
    time("limit sparse", 1, ringarray("analyze", steeredRings(4000, 0.3, 9)));
  }

  private String packedRings(int receiver, int rings, int element) throws IOException {
    return design(
        receiver, ("<ring elementRadius='" + element + " lambda' taper='0'/>").repeat(rings));
  }

  /** As many rings as a design may have, with up to 200 elements each, and no symmetry. */
  private String steeredRings(int receiver, double element, int pitch) throws IOException {
    var rings = new StringBuilder();
    for (int i = 1; i <= 100; i++) {
      int radius = receiver + pitch * i - pitch / 2;
      int count = (int) Math.min(200, 3 * radius / element);
      rings.append(
          "<ring count='" + count + "' radius='" + radius + " lambda' rotation='" + i + "'");
      rings.append(" elementRadius='" + element + " lambda' taper='0'/>");
    }
    return design(receiver, rings + "<steering theta='0.3' phi='20'/>");
  }

  private String design(int receiver, String transmitters) throws IOException {
    String design =
        "<antenna:AntennaSystem xmlns:antenna='urn:ringarray:antenna:1' frequency='35 GHz'>"
            + ("<receiver radius='" + receiver + " lambda' taper='0.1'/>")
            + transmitters
            + "</antenna:AntennaSystem>";
    return Files.writeString(Files.createTempFile(scratch, "design", ".antenna"), design)
        .toString();
  }

  private String file(String name) {
    return scratch.resolve(name).toString();
  }

  private List<String> ringarray(String... args) {
    List<String> command = new ArrayList<>(List.of(launcher));
    command.addAll(List.of(args));
    return command;
  }

  /** The first run may have caches to fill, so it is shown apart. */
  private void time(String name, int runs, List<String> command)
      throws IOException, InterruptedException {
    if (!name.contains(filter) && !name.startsWith("java")) {
      return;
    }
    double first = seconds(command);
    double[] times = new double[runs];
    for (int run = 0; run < runs; run++) {
      times[run] = seconds(command);
    }
    Arrays.sort(times);
    System.out.printf(
        Locale.ROOT,
        "%-24s %5d %8.2f %8.2f %8.2f %8.2f%n",
        name,
        runs,
        first,
        times[runs / 2],
        times[0],
        times[runs - 1]);
  }

  /** Until the process ends, or the workbench has drawn a plot. */
  private double seconds(List<String> command) throws IOException, InterruptedException {
    Path errors = scratch.resolve("errors.txt");
    ProcessBuilder builder = new ProcessBuilder(command).redirectError(errors.toFile());
    boolean workbench = command.contains("ide");
    if (workbench) {
      builder
          .environment()
          .put("RINGARRAY_WORKSPACE", Files.createTempDirectory(scratch, "workspace").toString());
      builder
          .environment()
          .merge(
              "RINGARRAY_JAVA_OPTS",
              " -Dringarray.closeAtFirstPlot=true -Dringarray.firstPlot=" + PLOTTED,
              String::concat);
    } else {
      builder.redirectOutput(Redirect.DISCARD);
    }
    long start = System.nanoTime();
    Process process = builder.start();
    try (BufferedReader output = process.inputReader()) {
      boolean done = workbench ? output.lines().anyMatch(PLOTTED::equals) : process.waitFor() == 0;
      double seconds = (System.nanoTime() - start) / 1e9;
      output.transferTo(Writer.nullWriter());
      process.waitFor();
      if (!done) {
        throw new IOException(command + " failed: " + Files.readString(errors));
      }
      return seconds;
    }
  }
}

package org.ringarray.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The two programs of the product, and how Java is set up for each. */
enum Program {
  /** Compiling what runs only briefly is much of a short command's time. */
  COMMANDS(
      "org.ringarray.cli.Main",
      "-XX:+UseSerialGC",
      "-XX:Tier3InvocationThreshold=1000",
      "-XX:Tier3MinInvocationThreshold=500",
      "-XX:Tier3CompileThreshold=5000"),
  /** Equinox is on the class path too, where its classes can come from the archive. */
  WORKBENCH(
      "org.eclipse.equinox.launcher.Main",
      "-Dosgi.frameworkParentClassloader=app",
      // A start then needs at most one collection.
      "-XX:NewSize=128m",
      "-XX:MetaspaceSize=128m");

  private static final List<String> COMMON_OPTIONS =
      List.of(
          "-XX:+IgnoreUnrecognizedVMOptions",
          // An archive that no longer fits is passed over in silence.
          "-Xlog:disable",
          "-XX:-PrintWarnings",
          "-XX:-UsePerfData",
          // Page faults are much of a start.
          "-XX:+UseTransparentHugePages",
          // Moving the archive to a random address would touch every page of it.
          "-XX:+UnlockDiagnosticVMOptions",
          "-XX:ArchiveRelocationMode=0",
          // Only code that stays hot is worth the optimising compiler's time.
          "-XX:Tier4InvocationThreshold=50000",
          "-XX:Tier4MinInvocationThreshold=6000",
          "-XX:Tier4CompileThreshold=150000",
          "-XX:Tier4BackEdgeThreshold=400000");

  final String mainClass;
  private final List<String> ownOptions;

  Program(String mainClass, String... ownOptions) {
    this.mainClass = mainClass;
    this.ownOptions = List.of(ownOptions);
  }

  List<Path> jars(Installation installation) throws IOException {
    return this == COMMANDS ? installation.commandJars() : installation.equinoxJars();
  }

  List<String> javaOptions(List<Path> classPath) {
    List<String> entries = new ArrayList<>();
    for (Path entry : classPath) {
      entries.add(entry.toString());
    }
    List<String> options = new ArrayList<>(COMMON_OPTIONS);
    options.addAll(ownOptions);
    options.addAll(List.of("-cp", String.join(File.pathSeparator, entries)));
    return options;
  }
}

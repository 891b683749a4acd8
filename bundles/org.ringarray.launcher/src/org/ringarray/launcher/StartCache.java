package org.ringarray.launcher;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * The user's folder of what makes one installation start quickly on one Java. {@link CacheMaker}
 * fills it, and every start works without it.
 */
record StartCache(Installation installation, Path folder) {
  /** "off" does without the cache, and "wait" fills it before the launcher ends. */
  private static final String MODE = System.getenv().getOrDefault("RINGARRAY_START_CACHE", "");

  static StartCache of(Installation installation) throws IOException {
    // The shell script names the folder itself, so that it can find it without starting Java.
    String named = System.getProperty("ringarray.cache");
    if (named != null) {
      return new StartCache(installation, Path.of(named).toAbsolutePath());
    }
    String base = System.getenv(Installation.WINDOWS ? "LOCALAPPDATA" : "XDG_CACHE_HOME");
    Path root =
        base == null || base.isEmpty() ? Launcher.userHome().resolve(".cache") : Path.of(base);
    StringBuilder state = new StringBuilder(Installation.java());
    state.append(System.getProperty("java.vm.version"));
    for (Path plugin : installation.plugins()) {
      state.append(plugin).append(plugin.toFile().lastModified());
    }
    String key = Integer.toHexString(state.toString().hashCode());
    return new StartCache(
        installation, root.toAbsolutePath().resolve("ringarray/start").resolve(key));
  }

  /** Java's options as an argument file. It is written last, so it also marks the work as done. */
  Path arguments(Program program) {
    return folder.resolve(program.name().concat(".args"));
  }

  boolean isReady(Program program) {
    return !MODE.equals("off") && Files.isReadable(arguments(program));
  }

  /** Whether the program is yet to be prepared, and can be. */
  boolean wants(Program program) {
    if (MODE.equals("off") || isReady(program)) {
      return false;
    }
    File directory = folder.toFile();
    return (directory.mkdirs() || directory.isDirectory()) && directory.canWrite();
  }

  List<String> javaOptions(Program program) throws IOException {
    if (isReady(program)) {
      return List.of("@".concat(arguments(program).toString()));
    }
    return program.javaOptions(program.jars(installation));
  }

  /** Has the command line prepared in a process of its own, if that is yet to be done. */
  void prepareCommands() {
    if (!wants(Program.COMMANDS)) {
      return;
    }
    try {
      Process maker =
          new ProcessBuilder(
                  Installation.java(),
                  "-XX:TieredStopAtLevel=1",
                  "-cp",
                  installation.plugin("org.ringarray.launcher").toString(),
                  CacheMaker.class.getName(),
                  folder.toString())
              .directory(installation.home().toFile())
              .redirectOutput(Redirect.DISCARD)
              .redirectError(Redirect.DISCARD)
              .start();
      if (MODE.equals("wait")) {
        maker.onExit().join();
      }
    } catch (IOException e) {
      passOver(e);
    }
  }

  /** Trouble with the cache only makes starts slower, so it is no news for the user. */
  static void passOver(Exception problem) {
    if (System.getenv("RINGARRAY_DEBUG") != null) {
      problem.printStackTrace();
    }
  }
}

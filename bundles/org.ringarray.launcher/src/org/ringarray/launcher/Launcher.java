package org.ringarray.launcher;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Starts the workbench (ide, or no arguments) or the command line. */
public final class Launcher {
  private static final int FAILED = 1;
  private static final int WRONG_USAGE = 2;

  /** The workbench's status when it asks to be restarted, as after a change of theme. */
  static final int RESTART = 23;

  /** What Java puts in place of a byte that the locale does not know. */
  private static final int UNREADABLE = 0xfffd;

  private static final boolean MAC = System.getProperty("os.name").startsWith("Mac");

  private final Installation installation;
  private final StartCache cache;

  private Launcher(Installation installation) throws IOException {
    this.installation = installation;
    cache = StartCache.of(installation);
  }

  public static void main(String[] args) throws InterruptedException, ReflectiveOperationException {
    int status;
    try {
      if (String.join("", args).indexOf(UNREADABLE) >= 0) {
        throw new IOException("an argument cannot be read in this locale; set LC_ALL=C.UTF-8");
      }
      Launcher launcher = new Launcher(Installation.running());
      // A package's launcher for the workbench is given only files, by the desktop.
      List<String> files =
          Boolean.getBoolean("ringarray.workbench") ? List.of(args) : workbenchFiles(List.of(args));
      status = files == null ? launcher.command(List.of(args)) : launcher.workbench(files);
    } catch (IOException e) {
      status = refuse("ringarray: " + e.getMessage(), FAILED);
    }
    System.exit(status);
  }

  /** What follows {@code ide}, or null if the arguments are for the command line. */
  static List<String> workbenchFiles(List<String> args) {
    if (args.isEmpty()) {
      return args;
    }
    boolean help = args.contains("-h") || args.contains("--help");
    return args.get(0).equals("ide") && !help ? args.subList(1, args.size()) : null;
  }

  static Path userHome() {
    String home = Installation.WINDOWS ? null : System.getenv("HOME");
    return Path.of(home == null || home.isEmpty() ? System.getProperty("user.home") : home);
  }

  private int workbench(List<String> files)
      throws IOException, InterruptedException, ReflectiveOperationException {
    String workspace = variable("RINGARRAY_WORKSPACE");
    List<String> args =
        new ArrayList<>(List.of("-install", installation.home().toString(), "-data"));
    args.add(
        workspace.isEmpty() ? userHome().resolve("ringarray-workspace").toString() : workspace);
    List<String> withFiles = new ArrayList<>(args);
    for (String name : files) {
      if (name.startsWith("-")) {
        return refuse(
            "ringarray: ide takes design files and no option such as " + name + ".", WRONG_USAGE);
      }
      if (!new File(name).isFile()) {
        return refuse(name + ": error: there is no such file. Check the path.", FAILED);
      }
      withFiles.add(new File(name).getAbsolutePath());
    }
    if (!MAC
        && !Installation.WINDOWS
        && variable("DISPLAY").isEmpty()
        && variable("WAYLAND_DISPLAY").isEmpty()) {
      return refuse(
          "ringarray: the workbench needs a display. Without one, use: ringarray analyze FILE",
          FAILED);
    }
    int status =
        Boolean.getBoolean("ringarray.inProcess")
            ? runWorkbenchHere(withFiles)
            : runWorkbench(withFiles);
    while (status == RESTART) {
      status = runWorkbench(args);
    }
    return status;
  }

  /** macOS sends a double-clicked file to the process that it started, and to no child of it. */
  private int runWorkbenchHere(List<String> args) throws IOException, ReflectiveOperationException {
    System.setProperty("ringarray.launcher", installation.command());
    URL[] jar = {installation.equinoxJars().get(0).toUri().toURL()};
    try (var loader = new URLClassLoader(jar, ClassLoader.getPlatformClassLoader())) {
      Class<?> main = loader.loadClass(Program.WORKBENCH.mainClass);
      Object[] parameters = {args.toArray(new String[0])};
      return (Integer)
          main.getMethod("run", String[].class)
              .invoke(main.getConstructor().newInstance(), parameters);
    }
  }

  private int command(List<String> args) throws IOException, InterruptedException {
    Process child = start(Program.COMMANDS, cache.javaOptions(Program.COMMANDS), args);
    Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(child)));
    int status = child.waitFor();
    cache.prepareCommands();
    return status;
  }

  private int runWorkbench(List<String> args) throws IOException, InterruptedException {
    // Recording needs the JDK's own archive, which the user's options may rule out.
    boolean canRecord =
        System.getProperty("java.vm.info", "").contains("sharing")
            && !variable("RINGARRAY_JAVA_OPTS").contains("-X");
    Optional<CacheMaker> maker =
        canRecord ? CacheMaker.begin(cache, Program.WORKBENCH) : Optional.empty();
    List<String> options =
        maker.isPresent() ? maker.get().recordingOptions() : cache.javaOptions(Program.WORKBENCH);
    Process child = start(Program.WORKBENCH, options, args);
    Runnable end =
        () -> {
          int ending = stop(child);
          maker.ifPresent(recorder -> recorder.endRecording(ending));
        };
    Runtime.getRuntime().addShutdownHook(new Thread(end));
    int status = child.waitFor();
    end.run();
    return status;
  }

  /**
   * Waits for the end, so that the child has removed its temporary files when the caller goes on.
   */
  private static int stop(Process child) {
    child.destroy();
    return child.onExit().join().exitValue();
  }

  private Process start(Program program, List<String> javaOptions, List<String> args)
      throws IOException {
    List<String> command = new ArrayList<>(List.of(Installation.java()));
    command.addAll(javaOptions);
    command.add("-Dringarray.launcher=".concat(installation.command()));
    if (MAC && program == Program.WORKBENCH) {
      command.add("-XstartOnFirstThread");
    }
    String options = variable("RINGARRAY_JAVA_OPTS").strip();
    if (!options.isEmpty()) {
      command.addAll(List.of(options.split("\\s+")));
    }
    command.add(program.mainClass);
    command.addAll(args);
    ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
    // A native launcher that finds this variable takes its arguments for Java's.
    builder.environment().remove("_JPACKAGE_LAUNCHER");
    return builder.start();
  }

  private static String variable(String name) {
    return System.getenv().getOrDefault(name, "");
  }

  private static int refuse(String message, int status) {
    System.err.println(message);
    return status;
  }
}

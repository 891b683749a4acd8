package org.ringarray.launcher;

import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The product's folder, and the Java that runs it. */
record Installation(Path home) {
  static final boolean WINDOWS = File.separatorChar == '\\';

  /** Every jar that is opened costs time, so the command line goes without these. */
  private static final List<String> WORKBENCH_ONLY =
      List.of("org.eclipse.", "org.ringarray.ui", "org.osgi.", "bc", "com.ibm.", "com.sun.jna");

  private static final List<String> ALSO_FOR_COMMANDS =
      List.of("org.eclipse.emf.common_", "org.eclipse.emf.ecore_", "org.eclipse.jgit_");

  static Installation running() throws IOException {
    try {
      var jar = Installation.class.getProtectionDomain().getCodeSource().getLocation();
      return new Installation(Path.of(jar.toURI()).getParent().getParent());
    } catch (URISyntaxException e) {
      throw new IOException("cannot tell where the product is installed", e);
    }
  }

  static String java() {
    return Path.of(System.getProperty("java.home"), "bin", "java").toString();
  }

  /** The bundles' jars and folders, by name. */
  List<Path> plugins() throws IOException {
    Path folder = home.resolve("plugins");
    String[] names = folder.toFile().list();
    if (names == null) {
      throw missing("the folder plugins");
    }
    Arrays.sort(names);
    List<Path> plugins = new ArrayList<>();
    for (String name : names) {
      plugins.add(folder.resolve(name));
    }
    return plugins;
  }

  Path plugin(String id) throws IOException {
    for (Path plugin : plugins()) {
      if (startsWithAny(plugin, List.of(id + "_"))) {
        return plugin;
      }
    }
    throw missing(id);
  }

  List<Path> commandJars() throws IOException {
    List<Path> jars = new ArrayList<>();
    for (Path plugin : plugins()) {
      if (!startsWithAny(plugin, WORKBENCH_ONLY) || startsWithAny(plugin, ALSO_FOR_COMMANDS)) {
        jars.add(plugin);
      }
    }
    return jars;
  }

  /** The jars that load all others in the workbench. */
  List<Path> equinoxJars() throws IOException {
    return List.of(plugin("org.eclipse.equinox.launcher"), plugin("org.eclipse.osgi"));
  }

  /** The command that Git is to call as its merge driver. */
  String command() {
    String nativeLauncher = System.getProperty("jpackage.app-path");
    if (nativeLauncher != null) {
      return Path.of(nativeLauncher)
          .resolveSibling(WINDOWS ? "ringarray.exe" : "ringarray")
          .toString();
    }
    Path script = home.resolve(WINDOWS ? "ringarray.cmd" : "ringarray");
    return System.getenv().getOrDefault("RINGARRAY_LAUNCHER", script.toString());
  }

  private static boolean startsWithAny(Path plugin, List<String> prefixes) {
    for (String prefix : prefixes) {
      if (plugin.getFileName().toString().startsWith(prefix)) {
        return true;
      }
    }
    return false;
  }

  private IOException missing(String part) {
    return new FileNotFoundException(part + " is missing from " + home + "; install it again");
  }
}

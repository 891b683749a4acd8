package org.ringarray.ui.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ringarray.model.file.DesignFiles;

/** Tells the files to open from the platform's own options and their values. */
public final class FileArguments {
  private FileArguments() {}

  /** Returns the absolute paths among the program arguments. */
  public static List<Path> in(String... arguments) {
    List<Path> files = new ArrayList<>();
    boolean afterOption = false;
    for (String argument : arguments) {
      boolean option = argument.startsWith("-");
      boolean design = DesignFiles.isDesign(argument);
      if (!option && (design || !afterOption)) {
        files.add(Path.of(argument).toAbsolutePath().normalize());
      }
      afterOption = option;
    }
    return files;
  }
}

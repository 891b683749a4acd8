package org.ringarray.cli.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ringarray.base.UserException;
import org.ringarray.cli.support.BaseCommand;

/** What the commands that search for designs share. */
abstract class StudyCommand extends BaseCommand {

  /** Makes an output folder before the work starts, so that none is lost for want of it. */
  static void createFolder(Path folder) {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new UserException("cannot write into " + folder + ": it is a file; name a folder");
    }
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw new UserException(
          "cannot create the folder " + folder + "; check its path and permissions");
    }
  }
}

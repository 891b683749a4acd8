package org.ringarray.cli.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ringarray.cli.support.BaseCommand;
import org.ringarray.cli.support.Failure;
import org.ringarray.studies.NoDesignException;
import org.ringarray.studies.RequestException;

/** A command whose senseless request is wrong usage, and whose impossible one is a failure. */
abstract class StudyCommand extends BaseCommand {
  static final String USUAL_FREQUENCY = "35GHz";

  abstract int study() throws IOException;

  @Override
  public final Integer call() throws IOException {
    try {
      return study();
    } catch (RequestException e) {
      throw usage(e.getMessage());
    } catch (NoDesignException e) {
      throw new Failure(e.getMessage());
    }
  }

  /** Makes an output folder before the work starts, so that none is lost for want of it. */
  static void createFolder(Path folder) {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new Failure("cannot write into " + folder + ": it is a file; name a folder");
    }
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw new Failure("cannot create the folder " + folder + "; check its path and permissions");
    }
  }
}

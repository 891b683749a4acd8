package org.ringarray.operations.git;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ringarray.base.UserException;
import org.ringarray.git.GitRepository;
import org.ringarray.git.MergeDriver;
import org.ringarray.git.WorkTree;
import org.ringarray.model.file.DesignFiles;

/** Makes Git merge a repository's designs with this installation's {@code merge} command. */
public final class MergeSetup {
  /** The launchers state their own location in it. */
  public static final String LAUNCHER_PROPERTY = "ringarray.launcher";

  private MergeSetup() {}

  /** Registers the driver in the repository around a file or folder. */
  public static MergeDriver.Registration register(Path place) throws IOException {
    if (!Files.exists(place)) {
      throw new UserException(place + " does not exist; name a folder or a file in the repository");
    }
    try (var repository = new GitRepository(WorkTree.require(place))) {
      return new MergeDriver("ringarray", DesignFiles.EXTENSION, launcher(), "merge -- %O %A %B %P")
          .registerIn(repository);
    }
  }

  private static Path launcher() {
    String launcher = System.getProperty(LAUNCHER_PROPERTY);
    if (launcher == null) {
      throw new UserException(
          "Git needs the ringarray command, which did not start this program; run 'ringarray git-setup' in the repository");
    }
    return Path.of(launcher).toAbsolutePath().normalize();
  }
}

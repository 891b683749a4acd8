package org.ringarray.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.storage.file.FileBasedConfig;
import org.eclipse.jgit.util.FS;
import org.eclipse.jgit.util.SystemReader;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/**
 * A repository made by the git program, in which neither it nor JGit sees this machine's settings.
 */
abstract class Sandbox {
  @TempDir Path home;
  Path root;
  Path design;
  private SystemReader system;
  private File userHome;

  @BeforeEach
  void createRepository() throws Exception {
    system = SystemReader.getInstance();
    userHome = FS.DETECTED.userHome();
    FS.DETECTED.setUserHome(home.toFile());
    SystemReader.setInstance(new Isolated(system));
    Files.writeString(
        home.resolve(".gitconfig"), "[user]\nname = Тест\nemail = test@example.org\n");
    root = Files.createDirectories(home.toRealPath().resolve("my antennas"));
    design = root.resolve("a.antenna");
    git("init", "--initial-branch=main");
  }

  @AfterEach
  void restoreSettings() {
    SystemReader.setInstance(system);
    FS.DETECTED.setUserHome(userHome);
  }

  /** A design long enough for Git to recognise it after a rename with a change. */
  static Path write(Path file, String taper) throws IOException {
    Files.createDirectories(file.getParent());
    return Run.design(
        file,
        "<!-- A small antenna, which is quick to analyse. -->\n" + Run.SMALL.replace("0.3", taper));
  }

  /** Commits everything, and returns the commit's id. */
  String commit(String message) throws Exception {
    git("add", "--all");
    git("commit", "--message", message);
    return git("rev-parse", "HEAD").strip();
  }

  String git(String... arguments) throws Exception {
    Run run = tryGit(arguments);
    assertEquals(0, run.status(), run.out());
    return run.out();
  }

  Run tryGit(String... arguments) throws Exception {
    var builder =
        new ProcessBuilder(
            Stream.concat(Stream.of("git", "-c", "core.quotePath=false"), Stream.of(arguments))
                .toList());
    Map<String, String> environment = builder.environment();
    environment.keySet().removeIf(Sandbox::isGitSetting);
    environment.put("HOME", home.toString());
    environment.put("GIT_CONFIG_NOSYSTEM", "1");
    Process git = builder.directory(root.toFile()).redirectErrorStream(true).start();
    String said = new String(git.getInputStream().readAllBytes(), UTF_8);
    return new Run(git.waitFor(), said, "");
  }

  private static boolean isGitSetting(String variable) {
    return variable.startsWith("GIT_") || variable.startsWith("XDG_");
  }

  private final class Isolated extends SystemReader.Delegate {
    Isolated(SystemReader real) {
      super(real);
    }

    @Override
    public String getenv(String variable) {
      return isGitSetting(variable) ? null : super.getenv(variable);
    }

    @Override
    public FileBasedConfig openUserConfig(Config parent, FS fs) {
      return new FileBasedConfig(parent, home.resolve(".gitconfig").toFile(), fs);
    }

    @Override
    public FileBasedConfig openSystemConfig(Config parent, FS fs) {
      return new FileBasedConfig(parent, home.resolve("system").toFile(), fs);
    }

    @Override
    public FileBasedConfig openJGitConfig(Config parent, FS fs) {
      return new FileBasedConfig(parent, home.resolve("jgit").toFile(), fs);
    }
  }
}

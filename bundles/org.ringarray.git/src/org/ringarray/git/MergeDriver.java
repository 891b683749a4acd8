package org.ringarray.git;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jgit.dircache.DirCacheIterator;
import org.eclipse.jgit.lib.StoredConfig;
import org.eclipse.jgit.treewalk.FileTreeIterator;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.ringarray.base.UserException;
import org.ringarray.formats.io.AtomicFiles;

/**
 * A program that Git is to call for merging some files.
 *
 * @param extension of the files, with its dot
 * @param arguments with Git's placeholders, such as %A
 */
public record MergeDriver(String name, String extension, Path program, String arguments) {

  /**
   * What came of registering.
   *
   * @param attributes the file to commit
   * @param cautions the lines that would take the driver from files in folders that have none yet
   */
  public record Registration(Path attributes, List<String> cautions) {}

  /**
   * Enters it in the repository's settings and its .gitattributes, and throws if that is in vain.
   */
  public Registration registerIn(GitRepository repository) throws IOException {
    StoredConfig settings = repository.jgit().getConfig();
    settings.setString("merge", name, "driver", command());
    try {
      settings.save();
    } catch (IOException e) {
      throw repository.failure("change the settings of", e);
    }
    Path file = repository.tree().root().resolve(GitAttributes.FILE_NAME);
    if (new GitAttributes(repository).in(file, anyFile(), "merge").filter(this::isThis).isEmpty()) {
      // Any bytes survive this encoding.
      String text = Files.exists(file) ? Files.readString(file, ISO_8859_1) : "";
      String end = text.contains("\r\n") ? "\r\n" : "\n";
      String gap = text.isEmpty() || text.endsWith("\n") ? "" : end;
      AtomicFiles.write(
          file, (text + gap + anyFile() + " merge=" + name + end).getBytes(ISO_8859_1));
    }
    return new Registration(file, cautions(repository));
  }

  private List<String> cautions(GitRepository repository) throws IOException {
    List<String> present = new ArrayList<>();
    List<String> toCome = new ArrayList<>(List.of(anyFile()));
    try (TreeWalk walk = new TreeWalk(repository.jgit())) {
      walk.addTree(new DirCacheIterator(repository.jgit().readDirCache()));
      walk.addTree(new FileTreeIterator(repository.jgit()));
      while (walk.next()) {
        if (walk.getTree(0, DirCacheIterator.class) == null
            && walk.getTree(1, FileTreeIterator.class).isEntryIgnored()) {
          continue;
        }
        if (walk.isSubtree()) {
          toCome.add(walk.getPathString() + "/" + anyFile());
          walk.enterSubtree();
        } else if (walk.getNameString().endsWith(extension)) {
          present.add(walk.getPathString());
        }
      }
    }
    var attributes = new GitAttributes(repository);
    List<String> inForce = overrides(attributes, present.isEmpty() ? toCome : present);
    if (!inForce.isEmpty()) {
      throw new UserException("the driver is registered, but " + String.join("; and ", inForce));
    }
    return overrides(attributes, toCome);
  }

  /** One sentence for each line at fault. */
  private List<String> overrides(GitAttributes attributes, List<String> paths) throws IOException {
    Map<GitAttributes.Setting, String> found = new LinkedHashMap<>();
    for (String path : paths) {
      GitAttributes.Setting line = attributes.of(path, "merge").orElse(null);
      if (line != null && !isThis(line)) {
        found.putIfAbsent(
            line,
            "Git will not use it for %s, since the line for '%s' in %s overrides it; remove that, or add '*%s merge=%s' below it"
                .formatted(path, line.pattern(), line.file(), extension, name));
      }
    }
    return List.copyOf(found.values());
  }

  /** As a pattern, and as a path that stands for the files to come. */
  private String anyFile() {
    return "*" + extension;
  }

  private boolean isThis(GitAttributes.Setting setting) {
    return name.equals(setting.attribute().getValue());
  }

  /** If a driver is gone, Git leaves our side without any mark, which invites losing theirs. */
  private String command() {
    String path = program.toString().replace(File.separatorChar, '/');
    String quoted = "'" + path.replace("'", "'\\''").replace("%", "%%") + "'";
    return "if test -f "
        + quoted
        + "; then "
        + quoted
        + " "
        + arguments
        + "; else git merge-file --marker-size=%L -L ours -L base -L theirs %A %O %B; fi";
  }
}

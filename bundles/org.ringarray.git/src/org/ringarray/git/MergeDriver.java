package org.ringarray.git;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jgit.lib.StoredConfig;
import org.ringarray.formats.io.AtomicFiles;

/**
 * A program that Git is to call for merging some files.
 *
 * @param files a pattern of .gitattributes
 * @param arguments with Git's placeholders, such as %A
 */
public record MergeDriver(String name, String files, Path program, String arguments) {
  /** Enters it in the repository's settings and its .gitattributes, and returns that file. */
  public Path registerIn(GitRepository repository) throws IOException {
    StoredConfig settings = repository.jgit().getConfig();
    settings.setString("merge", name, "driver", command());
    try {
      settings.save();
    } catch (IOException e) {
      throw repository.failure("change the settings of", e);
    }
    Path file = repository.tree().root().resolve(".gitattributes");
    // Any bytes survive this encoding.
    String text = Files.exists(file) ? Files.readString(file, ISO_8859_1) : "";
    if (!assignsThis(text)) {
      String end = text.contains("\r\n") ? "\r\n" : "\n";
      String gap = text.isEmpty() || text.endsWith("\n") ? "" : end;
      AtomicFiles.write(file, (text + gap + files + " merge=" + name + end).getBytes(ISO_8859_1));
    }
    return file;
  }

  /** The last line that gives the files a driver counts. */
  private boolean assignsThis(String attributes) {
    return attributes
        .lines()
        .map(line -> List.of(line.strip().split("\\s+")))
        .filter(words -> words.get(0).equals(files) || words.get(0).equals("*"))
        .flatMap(List::stream)
        .filter(word -> word.matches("[-!]?merge(=.*)?|binary"))
        .reduce("", (earlier, later) -> later)
        .equals("merge=" + name);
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
        + "; else git merge-file -L ours -L base -L theirs %A %O %B; fi";
  }
}

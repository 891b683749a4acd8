package org.ringarray.operations.git;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.ringarray.base.Monitor;
import org.ringarray.base.Parallel;
import org.ringarray.base.UserException;
import org.ringarray.formats.io.FileErrors;
import org.ringarray.formats.io.InputException;
import org.ringarray.formats.io.InputFiles;
import org.ringarray.git.Commit;
import org.ringarray.git.CommitFiles;
import org.ringarray.git.FileLog;
import org.ringarray.git.GitRepository;
import org.ringarray.git.Reference;
import org.ringarray.git.WorkTree;
import org.ringarray.model.design.Design;
import org.ringarray.model.file.DesignText;
import org.ringarray.model.file.LinkedContent;
import org.ringarray.operations.DesignFigures;

/** A design's commits, each read with the linked files of the same commit. Threads may share it. */
public final class DesignHistory implements AutoCloseable {

  private final GitRepository repository;
  private final FileLog log;
  private final Map<List<Object>, List<Path>> links = new ConcurrentHashMap<>();
  private final Copies copies = new Copies();

  public DesignHistory(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new UserException(file + " is a folder; name a design in it");
    }
    repository = new GitRepository(WorkTree.require(file));
    log = new FileLog(repository, file);
  }

  /** Those that changed the design or a file that it links to, newest first. */
  public List<Commit> commits(Monitor monitor) throws IOException {
    return log.commits(this::fingerprint, monitor);
  }

  /** After {@link #commits}: why there may be more of them, or "". */
  public String caveat() {
    return log.wasCutOff() ? FileLog.CUT_OFF : "";
  }

  /** The commit that Git knows by a name such as "HEAD~2". */
  public Commit commit(String revision, Monitor monitor) throws IOException {
    return log.at(revision, this::fingerprint, monitor);
  }

  /** All commits with their figures. */
  public List<Revision> revisions(Monitor monitor) throws IOException {
    List<Commit> commits = commits(monitor);
    return Parallel.map(
        commits.size(), i -> revision(commits.get(i), true, monitor::isCancelled), monitor);
  }

  /** The yield is slow, and may be left pending. */
  public Revision revision(Commit commit, boolean withYield, Monitor monitor) {
    try {
      Design design = design(commit);
      double rangeM = design.requirements().reflectivityRangeM();
      return new Revision(
          commit,
          design.antenna().map(any -> DesignFigures.of(design, rangeM, withYield, monitor)),
          design.errors().stream().findFirst(),
          outside(commit));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The design as it was, valid or not. */
  public Design design(Commit commit) throws IOException {
    var files = new CommitFiles(repository, commit.id());
    return read(files, commit.path(), file -> copies.of(files, file));
  }

  /** The linked files that no commit can hold, so that {@link #design} reads today's. */
  public List<Path> outside(Commit commit) throws IOException {
    var files = new CommitFiles(repository, commit.id());
    List<Path> outside = new ArrayList<>();
    for (Path link : linksOf(files, commit.path())) {
      if (files.find(link) instanceof CommitFiles.Outside) {
        outside.add(link.normalize());
      }
    }
    return outside;
  }

  /** Whether a design on disk has other linked files than the commit had, and so other figures. */
  public boolean linksDiffer(Commit commit, Design today) throws IOException {
    var files = new CommitFiles(repository, commit.id());
    List<Path> then = linksOf(files, commit.path());
    List<Path> now = today.linkedFiles();
    try {
      for (int i = 0; i < Math.min(then.size(), now.size()); i++) {
        if (!lines(copies.of(files, then.get(i))).equals(lines(now.get(i)))) {
          return true;
        }
      }
      return then.size() != now.size();
    } catch (IOException e) {
      return true;
    }
  }

  /** Git may have changed the line ends. */
  private static List<String> lines(Path file) throws IOException {
    return Files.readAllLines(file, ISO_8859_1);
  }

  /** The id of the commit that is checked out; the history changes when this does. */
  public Optional<String> headId() throws IOException {
    return repository.head();
  }

  /** All branches and tags. */
  public List<Reference> references() throws IOException {
    return Reference.allOf(repository);
  }

  GitRepository repository() {
    return repository;
  }

  Optional<Commit> head() throws IOException {
    return log.atHead();
  }

  private Object fingerprint(String commit, String path) throws IOException {
    var files = new CommitFiles(repository, commit);
    List<CommitFiles.Entry> entries = new ArrayList<>(List.of(files.find(fileAt(path))));
    for (Path link : linksOf(files, path)) {
      entries.add(files.find(link));
    }
    return entries;
  }

  private List<Path> linksOf(CommitFiles files, String path) throws IOException {
    List<Object> version = List.of(path, files.find(fileAt(path)));
    if (!links.containsKey(version)) {
      LinkedContent unread =
          file -> {
            throw new InputException("only the name is wanted");
          };
      links.put(version, read(files, path, unread).linkedFiles());
    }
    return links.get(version);
  }

  private Design read(CommitFiles files, String path, LinkedContent content) {
    Path file = fileAt(path);
    try {
      if (!(files.find(file) instanceof CommitFiles.Stored stored)) {
        throw new InputException("this commit has a folder or a broken link in the design's place");
      }
      try (InputStream in = files.open(stored)) {
        return Design.parse(
            DesignText.decode(InputFiles.read(in, DesignText.LIMIT_MEGABYTES, "a design")),
            file,
            content);
      }
    } catch (InputException e) {
      return Design.unreadable(file, "", e);
    } catch (IOException e) {
      return Design.unreadable(file, "", new InputException(FileErrors.reason(e)));
    }
  }

  private Path fileAt(String path) {
    return repository.tree().root().resolve(path);
  }

  @Override
  public void close() throws IOException {
    repository.close();
    copies.close();
  }
}

package org.ringarray.ui.app;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;

/** A mailbox folder through which a second start passes its files to the running workbench. */
public record OpenRequests(Path folder) {
  private static final String SUFFIX = ".request";
  private static final String SEPARATOR = "\0";

  /** Leaves one request; one without files only brings the window to the front. */
  public void send(List<Path> files) throws IOException {
    Path draft = Files.createTempFile(Files.createDirectories(folder), "open", null);
    Files.writeString(draft, String.join(SEPARATOR, files.stream().map(Path::toString).toList()));
    Files.move(
        draft, draft.resolveSibling(draft.getFileName() + SUFFIX), StandardCopyOption.ATOMIC_MOVE);
  }

  /** Removes and returns the waiting requests. */
  public List<List<Path>> take() throws IOException {
    List<List<Path>> requests = new ArrayList<>();
    if (Files.isDirectory(folder)) {
      try (DirectoryStream<Path> waiting = Files.newDirectoryStream(folder, "*" + SUFFIX)) {
        for (Path request : waiting) {
          String text = Files.readString(request);
          Files.delete(request);
          requests.add(text.isEmpty() ? List.of() : FileArguments.in(text.split(SEPARATOR)));
        }
      }
    }
    return requests;
  }
}

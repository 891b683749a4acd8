package org.ringarray.ui.help;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Shell;
import org.osgi.framework.FrameworkUtil;

/** Shows the manual's files in the system's browser, which needs neither WebKit nor a server. */
public final class Manual {
  /** Starts the program for a file, and tells whether there is one. */
  public static final Predicate<Path> SYSTEM_BROWSER = file -> Program.launch(file.toString());

  private static final String TITLE = "Manual";

  private static Predicate<Path> browser = SYSTEM_BROWSER;

  private Manual() {}

  /** Replaces the browser, as a test must. */
  public static void showWith(Predicate<Path> other) {
    browser = other;
  }

  /** Empty if the build has not made the manual. */
  public static Optional<Path> folder() {
    URL pages = FrameworkUtil.getBundle(Manual.class).getResource("manual/");
    try {
      return pages == null
          ? Optional.empty()
          : Optional.of(new File(FileLocator.toFileURL(pages).getPath()).toPath());
    } catch (IOException e) {
      ILog.get().error("Cannot unpack the manual", e);
      return Optional.empty();
    }
  }

  static void open(Shell parent, String subject) {
    Path folder = folder().orElse(null);
    if (folder == null) {
      MessageDialog.openError(
          parent, TITLE, "This build has no manual. Read it in the folder docs of the sources.");
      return;
    }
    String topic = Topics.topicOf(subject);
    // Desktops drop the anchor from a file's address, so each topic has a file that leads on to it.
    if (!browser.test(folder.resolve("topics").resolve(topic + ".html"))) {
      tellAddress(parent, folder.toUri() + Topics.pageOf(topic));
    }
  }

  private static void tellAddress(Shell parent, String address) {
    String message =
        "No web browser could be started. Open this address in one; it needs no network:\n\n"
            + address.replace("&", "&&");
    if (MessageDialog.open(
            MessageDialog.INFORMATION, parent, TITLE, message, SWT.NONE, "Copy Address", "Close")
        == 0) {
      Clipboard clipboard = new Clipboard(parent.getDisplay());
      clipboard.setContents(new Object[] {address}, new Transfer[] {TextTransfer.getInstance()});
      clipboard.dispose();
    }
  }
}

package org.ringarray.ui.help;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;
import org.eclipse.jface.window.Window;
import org.eclipse.jface.wizard.IWizardContainer;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.forms.editor.FormEditor;
import org.eclipse.ui.forms.editor.IFormPage;
import org.osgi.framework.FrameworkUtil;

/** Names what the user is working in, and finds its topic in {@code topics.properties}. */
final class Topics {
  private static final String OURS = "org.ringarray";
  private static final Properties PAGES = load();

  private Topics() {}

  /** The name of a dialog, or else of the part that is active. */
  static String subjectIn(Shell shell) {
    if (shell.getData() instanceof IWizardContainer wizard && wizard.getCurrentPage() != null) {
      return wizard.getCurrentPage().getClass().getName();
    }
    if (shell.getData() instanceof Window dialog) {
      return dialog.getClass().getName();
    }
    return subjectIn(PlatformUI.getWorkbench().getActiveWorkbenchWindow());
  }

  /** The id of the active part, with the page if it has several; "" if none is active. */
  static String subjectIn(IWorkbenchWindow window) {
    IWorkbenchPart part = window == null ? null : window.getPartService().getActivePart();
    if (part instanceof FormEditor editor) {
      IFormPage form = editor.getActivePageInstance();
      return part.getSite().getId() + "." + (form == null ? "Source" : form.getId());
    }
    return part == null ? "" : part.getSite().getId();
  }

  static boolean isOurs(String id) {
    return id.startsWith(OURS + ".");
  }

  /** The longest key that the subject begins with, or else the most general one. */
  static String topicOf(String subject) {
    String key = subject;
    while (!PAGES.containsKey(key)) {
      key = key.contains(".") ? key.substring(0, key.lastIndexOf('.')) : OURS;
    }
    return key;
  }

  /** A file of the manual, perhaps with an anchor. */
  static String pageOf(String topic) {
    return PAGES.getProperty(topic);
  }

  private static Properties load() {
    Properties pages = new Properties();
    try (InputStream list =
        FrameworkUtil.getBundle(Topics.class).getEntry("help/topics.properties").openStream()) {
      pages.load(list);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return pages;
  }
}

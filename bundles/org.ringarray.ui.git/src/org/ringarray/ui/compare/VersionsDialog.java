package org.ringarray.ui.compare;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.ringarray.model.design.Design;
import org.ringarray.model.file.DesignText;
import org.ringarray.ui.session.DesignSession;

/** Compares earlier versions of a design with a later one. */
public final class VersionsDialog extends Dialog {
  static final String TITLE = "Earlier Versions";

  private static final Point SIZE = new Point(1340, 720);
  private static final int LIST_WIDTH = 160;

  private final String title;
  private final List<Version> versions;
  private final Version later;
  private final boolean restorable;
  private Version chosen;
  private ComparisonPane pane;

  private VersionsDialog(
      Shell parent, String title, List<Version> versions, Version later, boolean restorable) {
    super(parent);
    this.title = title;
    this.versions = versions;
    this.later = later;
    this.restorable = restorable;
  }

  /** Compares each with the editor, and returns the one that the user wants restored. */
  public static Optional<Version> choose(
      Shell parent, DesignSession session, List<Version> versions) {
    return choose(parent, TITLE, session, versions);
  }

  /** Likewise, under another title. */
  public static Optional<Version> choose(
      Shell parent, String title, DesignSession session, List<Version> versions) {
    DesignText text = session.content();
    Path file = session.file().orElse(null);
    var dialog =
        new VersionsDialog(
            parent,
            title + " of " + session.fileName(),
            versions,
            new Version("Now", () -> Design.parse(text, file)),
            true);
    return dialog.open() == OK ? Optional.of(dialog.chosen) : Optional.empty();
  }

  /** Compares two with each other. */
  public static void compare(Shell parent, DesignSession session, Version earlier, Version later) {
    new VersionsDialog(parent, TITLE + " of " + session.fileName(), List.of(earlier), later, false)
        .open();
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText(title);
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Point getInitialSize() {
    return SIZE;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    GridLayoutFactory.swtDefaults().numColumns(2).applyTo(area);
    if (versions.size() > 1) {
      var list = new org.eclipse.swt.widgets.List(area, SWT.BORDER | SWT.V_SCROLL | SWT.H_SCROLL);
      versions.forEach(version -> list.add(version.name()));
      list.select(0);
      list.addListener(
          SWT.Selection, event -> show(versions.get(Math.max(0, list.getSelectionIndex()))));
      GridDataFactory.fillDefaults().grab(false, true).hint(LIST_WIDTH, 0).applyTo(list);
    }
    pane = new ComparisonPane(area);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(pane.control());
    show(versions.get(0));
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CLOSE_LABEL, true);
    if (restorable) {
      createButton(parent, IDialogConstants.OK_ID, "&Restore This Version", false);
    }
  }

  private void show(Version earlier) {
    chosen = earlier;
    pane.show(earlier, later);
  }
}

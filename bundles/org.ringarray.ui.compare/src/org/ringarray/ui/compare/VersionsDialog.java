package org.ringarray.ui.compare;

import java.io.IOException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.List;
import org.eclipse.swt.widgets.Shell;
import org.ringarray.model.file.DesignText;
import org.ringarray.ui.ErrorDialogs;
import org.ringarray.ui.session.DesignSession;

/** Steps through a design's earlier versions, and restores one as an undoable step. */
final class VersionsDialog extends Dialog {
  static final String TITLE = "Earlier Versions";

  private static final Point SIZE = new Point(1240, 660);

  private final DesignSession session;
  private final Version[] versions;
  private List list;
  private ComparisonPane pane;

  VersionsDialog(Shell parent, DesignSession session, Version... versions) {
    super(parent);
    this.session = session;
    this.versions = versions;
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText(TITLE + " of " + session.fileName());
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
    list = new List(area, SWT.BORDER | SWT.V_SCROLL);
    for (Version version : versions) {
      list.add(version.name());
    }
    list.select(0);
    list.addListener(SWT.Selection, event -> compare());
    GridDataFactory.fillDefaults().grab(false, true).applyTo(list);
    pane = new ComparisonPane(area);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(pane.control());
    compare();
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CLOSE_LABEL, true);
    createButton(parent, IDialogConstants.OK_ID, "&Restore This Version", false);
  }

  @Override
  protected void okPressed() {
    try {
      session.replaceText("Restore Version", chosen().source().read().text());
      super.okPressed();
    } catch (CoreException | IOException e) {
      ErrorDialogs.show("Cannot restore this version", e);
    }
  }

  private Version chosen() {
    return versions[Math.max(0, list.getSelectionIndex())];
  }

  private void compare() {
    Version earlier = chosen();
    DesignText now = session.content();
    pane.show(
        new Version("Earlier", earlier.source(), earlier.file()),
        new Version("Now", () -> now, earlier.file()));
  }
}

package org.ringarray.ui.outline;

import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.views.properties.IPropertySheetEntry;
import org.eclipse.ui.views.properties.PropertySheetPage;
import org.eclipse.ui.views.properties.PropertySheetSorter;
import org.ringarray.ui.form.SelectedPart;
import org.ringarray.ui.session.DesignSession;
import org.ringarray.ui.session.UndoActions;

/** The Properties view's page. It follows the design's selection, whichever view made that. */
public final class DesignProperties extends PropertySheetPage implements DesignSession.Listener {
  private final DesignSession session;
  private UndoActions undo;
  private PartProperties shown;

  public DesignProperties(DesignSession session) {
    this.session = session;
    setSorter(
        new PropertySheetSorter() {
          /** The fields keep the order that they have in the file. */
          @Override
          public int compare(IPropertySheetEntry one, IPropertySheetEntry other) {
            return 0;
          }
        });
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    session.addListener(this);
    show();
  }

  @Override
  public void setActionBars(IActionBars bars) {
    super.setActionBars(bars);
    undo = new UndoActions(bars);
    undo.follow(session);
  }

  /** The platform's tools, for categories and advanced properties, have nothing to act on. */
  @Override
  public void makeContributions(
      IMenuManager menu, IToolBarManager tools, IStatusLineManager status) {
    super.makeContributions(new MenuManager(), new ToolBarManager(), status);
  }

  @Override
  public void selectionChanged(IWorkbenchPart part, ISelection ignored) {
    show();
  }

  @Override
  public void selectionChanged(DesignSession changed) {
    show();
  }

  @Override
  public void designChanged(DesignSession changed) {
    show();
  }

  /** A new input closes the open cell, so there is none unless something has changed. */
  private void show() {
    PartProperties now = PartProperties.of(SelectedPart.of(session));
    if (!now.equals(shown) && getControl() != null && !getControl().isDisposed()) {
      shown = now;
      super.selectionChanged(null, new StructuredSelection(now));
    }
  }

  @Override
  public void dispose() {
    session.removeListener(this);
    if (undo != null) {
      undo.follow(null);
    }
    super.dispose();
  }
}

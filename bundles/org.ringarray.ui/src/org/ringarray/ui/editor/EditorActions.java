package org.ringarray.ui.editor;

import java.util.List;
import org.eclipse.jface.action.IAction;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.MultiPageEditorActionBarContributor;
import org.eclipse.ui.texteditor.ITextEditor;
import org.ringarray.ui.Actions;
import org.ringarray.ui.session.DesignSession;
import org.ringarray.ui.session.UndoActions;

/** Connects the Edit menu to the active design editor, and to its Source page while that shows. */
public final class EditorActions extends MultiPageEditorActionBarContributor {
  private static final List<ActionFactory> TEXT_ACTIONS =
      List.of(
          ActionFactory.CUT,
          ActionFactory.COPY,
          ActionFactory.PASTE,
          ActionFactory.DELETE,
          ActionFactory.SELECT_ALL,
          ActionFactory.FIND);

  private UndoActions undo;

  @Override
  public void init(IActionBars bars) {
    super.init(bars);
    undo = new UndoActions(bars);
    bars.setGlobalActionHandler(ActionFactory.REVERT.getId(), Actions.of("Revert", this::revert));
  }

  private void revert() {
    if (getPage().getActiveEditor() instanceof DesignEditor editor) {
      editor.revert();
    }
  }

  /**
   * While the find bar has the focus, the Source page calls this with null, and then with itself.
   */
  @Override
  public void setActiveEditor(IEditorPart editor) {
    if (editor instanceof DesignEditor design) {
      undo.follow(design.getAdapter(DesignSession.class));
      setActivePage(design.getActiveEditor());
    } else {
      setActivePage(editor);
    }
  }

  @Override
  public void setActivePage(IEditorPart page) {
    for (ActionFactory action : TEXT_ACTIONS) {
      IAction handler = page instanceof ITextEditor text ? text.getAction(action.getId()) : null;
      getActionBars().setGlobalActionHandler(action.getId(), handler);
    }
    getActionBars().updateActionBars();
  }

  @Override
  public void dispose() {
    undo.follow(null);
    super.dispose();
  }
}

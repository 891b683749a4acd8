package org.ringarray.ui.session;

import java.util.EventObject;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.common.command.CommandStackListener;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.ringarray.ui.WidgetText;

/** Edit > Undo and Redo for an editor, or for a view that changes the design that it shows. */
public final class UndoActions {
  private final CommandStackListener listener = this::update;
  private final IAction undo =
      new Action() {
        @Override
        public void run() {
          commands.undo();
        }
      };
  private final IAction redo =
      new Action() {
        @Override
        public void run() {
          commands.redo();
        }
      };
  private CommandStack commands;

  public UndoActions(IActionBars bars) {
    bars.setGlobalActionHandler(ActionFactory.UNDO.getId(), undo);
    bars.setGlobalActionHandler(ActionFactory.REDO.getId(), redo);
    follow(null);
  }

  /** Makes the actions work on this session; null disables them and lets go of the last one. */
  public void follow(DesignSession session) {
    if (commands != null) {
      commands.removeCommandStackListener(listener);
    }
    commands = session == null ? null : session.commands();
    if (commands != null) {
      commands.addCommandStackListener(listener);
    }
    update(null);
  }

  private void update(EventObject event) {
    undo.setEnabled(commands != null && commands.canUndo());
    redo.setEnabled(commands != null && commands.canRedo());
    name(undo, "Undo", undo.isEnabled() ? " " + commands.getUndoCommand().getLabel() : "");
    name(redo, "Redo", redo.isEnabled() ? " " + commands.getRedoCommand().getLabel() : "");
  }

  private static void name(IAction action, String verb, String step) {
    action.setText("&" + verb + WidgetText.literal(step));
    action.setToolTipText(verb + WidgetText.literal(step));
  }
}

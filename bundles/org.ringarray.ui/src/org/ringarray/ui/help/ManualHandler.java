package org.ringarray.ui.help;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;

/** Opens the manual at the topic that is given, or else at that of the active part. */
public final class ManualHandler extends AbstractHandler {
  private static final String TOPIC = "org.ringarray.ui.help.topic";

  @Override
  public Object execute(ExecutionEvent event) {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindow(event);
    String topic = event.getParameter(TOPIC);
    Manual.open(window.getShell(), topic == null ? Topics.subjectIn(window) : topic);
    return null;
  }
}

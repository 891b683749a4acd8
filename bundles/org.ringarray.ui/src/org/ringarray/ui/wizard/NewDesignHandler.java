package org.ringarray.ui.wizard;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;

/** Opens the {@link NewDesignWizard} directly. */
public final class NewDesignHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    NewDesignWizard wizard = new NewDesignWizard();
    wizard.init(PlatformUI.getWorkbench(), HandlerUtil.getCurrentStructuredSelection(event));
    new WizardDialog(HandlerUtil.getActiveShell(event), wizard).open();
    return null;
  }
}

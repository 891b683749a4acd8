package org.ringarray.ui.help;

import org.eclipse.core.runtime.IProduct;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;

/** Listens for F1 in the whole workbench, so that no part has to know of the manual. */
public final class HelpStartup implements IStartup {
  @Override
  public void earlyStartup() {
    IProduct product = Platform.getProduct();
    HelpKey key = new HelpKey(product != null && Topics.isOurs(product.getId()));
    Display display = PlatformUI.getWorkbench().getDisplay();
    display.asyncExec(
        () -> {
          display.addFilter(SWT.KeyDown, key);
          display.addFilter(SWT.Help, key);
        });
  }
}

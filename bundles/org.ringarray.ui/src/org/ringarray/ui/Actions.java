package org.ringarray.ui;

import java.util.List;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;

/** Makes the actions of tool bars and menus. */
public final class Actions {
  private Actions() {}

  /** An action whose picture is in the icons folder of the owner's bundle. */
  public static Action of(String text, Class<?> owner, String icon, Runnable work) {
    Action action = of(text, work);
    ResourceLocator.imageDescriptorFromBundle(owner, "icons/" + icon + ".svg")
        .ifPresent(action::setImageDescriptor);
    return action;
  }

  public static Action of(String text, Icon icon, Runnable work) {
    Action action = of(text, work);
    action.setImageDescriptor(icon.descriptor());
    return action;
  }

  public static Action of(String text, Runnable work) {
    return new Action(text) {
      @Override
      public void run() {
        work.run();
      }
    };
  }

  /** Gives the control a context menu, which goes with it. */
  public static MenuManager addMenu(Control control, List<? extends IAction> actions) {
    MenuManager menu = new MenuManager();
    actions.forEach(menu::add);
    control.setMenu(menu.createContextMenu(control));
    control.addListener(SWT.Dispose, event -> menu.dispose());
    return menu;
  }
}

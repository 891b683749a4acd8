package org.ringarray.ui.plot;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.resource.ResourceLocator;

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

  public static Action of(String text, Runnable work) {
    return new Action(text) {
      @Override
      public void run() {
        work.run();
      }
    };
  }
}

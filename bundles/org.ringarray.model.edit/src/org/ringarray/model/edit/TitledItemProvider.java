package org.ringarray.model.edit;

import org.eclipse.emf.common.notify.AdapterFactory;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.provider.IViewerNotification;
import org.eclipse.emf.edit.provider.ItemProviderAdapter;
import org.eclipse.emf.edit.provider.ViewerNotification;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.antenna.Stray;
import org.ringarray.model.field.Sections;

/** The base of the generated item providers. It names objects as findings and reports do. */
public abstract class TitledItemProvider extends ItemProviderAdapter {
  protected TitledItemProvider(AdapterFactory factory) {
    super(factory);
  }

  @Override
  public String getText(Object object) {
    if (object instanceof AntennaSystem system
        && system.getName() != null
        && !system.getName().isBlank()) {
      return system.getName().strip();
    }
    return object instanceof Stray stray
        ? "Unknown: " + stray.getName()
        : Sections.title((EObject) object);
  }

  /** Rings are numbered by their place, so a change of the children changes their labels too. */
  @Override
  public void fireNotifyChanged(Notification change) {
    super.fireNotifyChanged(
        change instanceof IViewerNotification shown && shown.isContentRefresh()
            ? new ViewerNotification(change, shown.getElement(), true, true)
            : change);
  }
}

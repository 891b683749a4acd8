package org.ringarray.ui.app;

import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchWindow;

/** Turns off the Problems view's grouping, whose headings would fill a view of a few lines. */
final class ProblemsViewDefaults {
  private static final String STATE =
      """
      <view categoryGroup="none">
        <columnWidths org.eclipse.ui.ide.severityAndDescriptionField="400"
            org.eclipse.ui.ide.resourceField="120" org.eclipse.ui.ide.locationField="70"/>
        <visible IMemento.internal.id="org.eclipse.ui.ide.severityAndDescriptionField"/>
        <visible IMemento.internal.id="org.eclipse.ui.ide.resourceField"/>
        <visible IMemento.internal.id="org.eclipse.ui.ide.locationField"/>
      </view>
      """;

  private ProblemsViewDefaults() {}

  /** The view has no preferences for this, so a new window gets it as if it had been saved. */
  static void apply(IWorkbenchWindow window) {
    MWindow model = window.getService(MWindow.class);
    // Asking the registry is also what puts the view's descriptor into the model.
    boolean known =
        window.getWorkbench().getViewRegistry().find(IPageLayout.ID_PROBLEM_VIEW) != null;
    if (known && model.getSharedElements().isEmpty()) {
      EModelService models = window.getService(EModelService.class);
      MPart view = models.createPart(models.getPartDescriptor(IPageLayout.ID_PROBLEM_VIEW));
      view.getPersistedState().put("memento", STATE);
      model.getSharedElements().add(view);
    }
  }
}

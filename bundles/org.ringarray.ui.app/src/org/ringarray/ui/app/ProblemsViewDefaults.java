package org.ringarray.ui.app;

import java.util.List;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.jface.viewers.StructuredViewer;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.jface.viewers.ViewerFilter;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.views.markers.MarkerItem;

/** Fits the Problems view to a few lines, and to problems that come and go with each key. */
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

  private static final ViewerFilter EXISTING =
      new ViewerFilter() {
        @Override
        public boolean select(Viewer viewer, Object parent, Object row) {
          return !(row instanceof MarkerItem item)
              || item.getMarker() == null
              || item.getMarker().exists();
        }
      };

  private ProblemsViewDefaults() {}

  /** The view lists markers some time after it found them, and a deleted one as "Unknown". */
  static void hideDeletedMarkers(IWorkbenchPartReference reference) {
    IWorkbenchPart part = reference.getPart(false);
    if (part != null
        && reference.getId().equals(IPageLayout.ID_PROBLEM_VIEW)
        && part.getSite().getSelectionProvider() instanceof StructuredViewer viewer
        && !List.of(viewer.getFilters()).contains(EXISTING)) {
      viewer.addFilter(EXISTING);
    }
  }

  /**
   * Turns grouping off. There is no preference, so a new window gets it as if it had been saved.
   */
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

package org.ringarray.ui.workspace;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.ringarray.model.change.QuickFix;
import org.ringarray.model.design.Design;
import org.ringarray.ui.ErrorDialogs;
import org.ringarray.ui.session.DesignSession;

/** The remedies of a marker. Each opens the design and makes one undoable, unsaved step. */
public final class QuickFixes implements IMarkerResolutionGenerator2 {
  @Override
  public boolean hasResolutions(IMarker marker) {
    return DesignMarkers.isFixable(marker);
  }

  @Override
  public IMarkerResolution[] getResolutions(IMarker marker) {
    if (!(marker.getResource() instanceof IFile file) || file.getLocation() == null) {
      return new IMarkerResolution[0];
    }
    Design design = DesignMarkers.designOf(file);
    return design.findings().stream()
        .filter(finding -> DesignMarkers.shows(marker, finding))
        .map(finding -> finding.fixes())
        .flatMap(List::stream)
        .map(fix -> new MarkerFix(fix.label(), file, editor -> apply(fix, design.text(), editor)))
        .toArray(IMarkerResolution[]::new);
  }

  private static void apply(QuickFix fix, String text, IEditorPart editor) {
    DesignSession session = editor.getAdapter(DesignSession.class);
    if (session != null && session.content().text().equals(text)) {
      session.edit(fix.label(), fix::applyTo);
    } else {
      ErrorDialogs.show(fix.label(), "The design has changed meanwhile. Choose the fix again.");
    }
  }
}

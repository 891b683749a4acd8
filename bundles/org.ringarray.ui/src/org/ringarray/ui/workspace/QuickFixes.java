package org.ringarray.ui.workspace;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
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
        .map(fix -> new Resolution(file, design.text(), fix))
        .toArray(IMarkerResolution[]::new);
  }

  private record Resolution(IFile file, String text, QuickFix fix) implements IMarkerResolution {
    @Override
    public String getLabel() {
      return fix.label();
    }

    @Override
    public void run(IMarker marker) {
      try {
        IWorkbenchPage page = PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
        IEditorPart editor = DesignOpener.open(page, file);
        DesignSession session = editor.getAdapter(DesignSession.class);
        if (session != null && session.content().text().equals(text)) {
          session.edit(fix.label(), fix::applyTo);
        } else {
          ErrorDialogs.show(fix.label(), "The design has changed meanwhile. Choose the fix again.");
        }
      } catch (CoreException e) {
        ErrorDialogs.show("Cannot open " + file.getName(), e);
      }
    }
  }
}

package org.ringarray.ui.views.study;

import java.util.function.Function;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.ringarray.charts.Numbers;
import org.ringarray.model.design.Design;
import org.ringarray.operations.study.Proposal;
import org.ringarray.operations.study.Proposals;
import org.ringarray.report.content.Wording;
import org.ringarray.ui.UiThread;
import org.ringarray.ui.workspace.DesignMarkers;
import org.ringarray.ui.workspace.MarkerFix;
import org.ringarray.ui.workspace.RequirementMarkers;

/**
 * The quick fixes of a missed requirement. Each opens the design, and a study that is filled in.
 */
public final class StudyFixes implements IMarkerResolutionGenerator {
  @Override
  public IMarkerResolution[] getResolutions(IMarker marker) {
    if (!(marker.getResource() instanceof IFile file) || file.getLocation() == null) {
      return new IMarkerResolution[0];
    }
    return Proposals.of(DesignMarkers.designOf(file), RequirementMarkers.verdictOf(marker)).stream()
        .map(
            proposal ->
                new MarkerFix(
                    label(proposal),
                    file,
                    editor -> propose(any -> proposal, editor.getSite().getPage())))
        .toArray(IMarkerResolution[]::new);
  }

  private static String label(Proposal proposal) {
    if (proposal instanceof Proposal.Match match) {
      return "Find the smallest system with a gain of "
          + Numbers.trimmed(match.gainDb(), 6)
          + " dB";
    }
    if (proposal instanceof Proposal.Synthesise search) {
      return search.shaped()
          ? "Synthesise with a centre horn and a shaped dish"
          : "Synthesise up to " + Wording.count(search.rings(), "ring") + " with a free taper";
    }
    if (proposal instanceof Proposal.Metal metal) {
      return "Design it in metal"
          + (metal.shaped() ? ", with a centre horn and a shaped dish" : "");
    }
    if (proposal instanceof Proposal.Sweep sweep) {
      return "Sweep "
          + sweep.parameter().label()
          + " from "
          + sweep.from().display()
          + " to "
          + sweep.to().display();
    }
    return "Optimise for the requirements, within the present size";
  }

  static void propose(Function<Design, Proposal> proposal, IWorkbenchPage page)
      throws PartInitException {
    if (page.showView(StudiesView.ID) instanceof StudiesView view) {
      // A view that has just been made finds its design in the next turn.
      UiThread.later(() -> view.propose(proposal));
    }
  }
}

package org.ringarray.ui.session;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.jobs.Job;
import org.ringarray.engine.analysis.PatternFigures;
import org.ringarray.engine.analysis.Verdict;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.pattern.Patterns;
import org.ringarray.engine.pattern.Side;
import org.ringarray.model.design.Design;
import org.ringarray.ui.Jobs;
import org.ringarray.ui.UiThread;

/** Judges a session's design against its requirements, in a job, whenever the antenna changes. */
public final class RequirementCheck implements DesignSession.Listener {
  private final ListenerList<Runnable> listeners = new ListenerList<>();
  private Design design;
  private Antenna wanted;
  private PatternFigures twoWay;
  private Job job;

  public RequirementCheck(DesignSession session) {
    session.addListener(this);
    designChanged(session);
  }

  /** The listener runs on the UI thread when a computation has ended. */
  public void addListener(Runnable listener) {
    listeners.add(listener);
  }

  /** Empty until the figures of the current antenna are known, or if it has none. */
  public Optional<List<Verdict>> verdicts() {
    return Optional.ofNullable(twoWay)
        .map(
            it ->
                design
                    .requirements()
                    .verdicts(it.gainDb(), it.peakSidelobeDb(), it.beamwidthDeg()));
  }

  @Override
  public void designChanged(DesignSession session) {
    design = session.current();
    Antenna antenna = design.requirements().isEmpty() ? null : design.antenna().orElse(null);
    if (antenna == null || !antenna.equals(wanted)) {
      cancel();
      wanted = antenna;
      if (antenna != null) {
        job = Jobs.system("Check requirements", monitor -> analyse(antenna, monitor));
        job.schedule();
      }
    }
  }

  public void cancel() {
    wanted = null;
    twoWay = null;
    if (job != null) {
      job.cancel();
    }
  }

  private void analyse(Antenna antenna, IProgressMonitor monitor) {
    try {
      Patterns patterns = Patterns.of(antenna, monitor::isCanceled);
      PatternFigures figures = PatternFigures.of(patterns, Side.TWO_WAY, monitor::isCanceled);
      UiThread.later(
          () -> {
            if (antenna == wanted) {
              twoWay = figures;
              listeners.forEach(Runnable::run);
            }
          });
    } catch (CancellationException e) {
      monitor.setCanceled(true);
    }
  }
}

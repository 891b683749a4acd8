package org.ringarray.ui.session;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.ringarray.engine.analysis.PatternFigures;
import org.ringarray.engine.analysis.Verdict;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.model.design.Design;
import org.ringarray.operations.Analyses;
import org.ringarray.ui.Jobs;
import org.ringarray.ui.UiThread;

/** Judges a session's design against its requirements, in a job, whenever the antenna changes. */
public final class RequirementCheck implements DesignSession.Listener {
  /** The last verdicts stay this long, so that they do not flicker with each key. */
  private static final int GRACE_MILLIS = 300;

  private final ListenerList<Runnable> listeners = new ListenerList<>();
  private final Runnable graceOver = this::dropStaleFigures;
  private Design design;
  private Antenna wanted;
  private PatternFigures twoWay;
  private Antenna analysed;
  private Job job;

  public RequirementCheck(DesignSession session) {
    session.addListener(this);
    designChanged(session);
  }

  /** The listener runs on the UI thread when a computation has ended. */
  public void addListener(Runnable listener) {
    listeners.add(listener);
  }

  /** Empty while the figures take long, and for a design without figures or requirements. */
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
    if (antenna == null) {
      cancel();
      twoWay = null;
    } else if (!antenna.equals(wanted)) {
      cancel();
      wanted = antenna;
      job = Jobs.system("Check requirements", monitor -> analyse(antenna, monitor));
      job.schedule();
      Display.getCurrent().timerExec(GRACE_MILLIS, graceOver);
    }
  }

  public void cancel() {
    wanted = null;
    if (job != null) {
      job.cancel();
    }
  }

  private void dropStaleFigures() {
    if (wanted != null && wanted != analysed && twoWay != null) {
      twoWay = null;
      listeners.forEach(Runnable::run);
    }
  }

  private void analyse(Antenna antenna, IProgressMonitor monitor) {
    try {
      PatternFigures figures = Analyses.of(antenna, monitor::isCanceled).twoWay();
      UiThread.later(
          () -> {
            if (antenna == wanted) {
              analysed = antenna;
              twoWay = figures;
              listeners.forEach(Runnable::run);
            }
          });
    } catch (CancellationException e) {
      monitor.setCanceled(true);
    }
  }
}

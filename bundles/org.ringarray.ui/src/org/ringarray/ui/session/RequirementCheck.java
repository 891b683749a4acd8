package org.ringarray.ui.session;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.swt.widgets.Display;
import org.ringarray.engine.figure.Figure;
import org.ringarray.engine.figure.Verdict;
import org.ringarray.model.design.Design;
import org.ringarray.operations.CheckRequest;
import org.ringarray.ui.LatestJob;

/**
 * Judges a design against its requirements in a job: the quick ones at once, and the yield when the
 * typing pauses.
 */
public final class RequirementCheck implements DesignSession.Listener {
  /** The last verdicts stay this long, so that they do not flicker with each key. */
  private static final int GRACE_MILLIS = 300;

  /** Trials take all cores, which the views need first. */
  public static final int PAUSE_MILLIS = 600;

  private final ListenerList<Runnable> listeners = new ListenerList<>();
  private final Runnable graceOver = this::dropStaleFigures;
  private final Runnable pauseOver = this::startTrials;
  private final LatestJob job = new LatestJob("Check requirements", reason -> show(null, true));
  private CheckRequest wanted;
  private CheckRequest.Result result;
  private boolean current;

  /** The listener runs on the UI thread when a computation has ended. */
  public void addListener(Runnable listener) {
    listeners.add(listener);
  }

  /** Empty while the figures take long, and for a design without figures or requirements. */
  public Optional<CheckRequest.Result> result() {
    return Optional.ofNullable(result);
  }

  @Override
  public void designChanged(DesignSession session) {
    judge(session.current());
  }

  /** Does nothing anew for a design whose verdicts must be the same. */
  public void judge(Design design) {
    if (design.requirements().isEmpty() || design.antenna().isEmpty()) {
      cancel();
      result = null;
      return;
    }
    CheckRequest request = CheckRequest.of(design);
    if (!request.equals(wanted)) {
      wanted = request;
      current = false;
      if (result != null) {
        List<Verdict> quick =
            result.verdicts().stream().filter(it -> it.figure() != Figure.YIELD).toList();
        result = new CheckRequest.Result(quick, request.isSlow(), Optional.empty());
      }
      job.replace(request::first, this::showFirst);
      Display.getCurrent().timerExec(GRACE_MILLIS, graceOver);
    }
  }

  public void cancel() {
    wanted = null;
    job.cancel();
  }

  private void showFirst(CheckRequest.Result first) {
    show(first, true);
    Display.getCurrent().timerExec(PAUSE_MILLIS, pauseOver);
  }

  private void startTrials() {
    if (wanted != null && current && result != null && wanted.hasSecondStage()) {
      job.replace(wanted::last, last -> show(last, true));
    }
  }

  private void dropStaleFigures() {
    if (!current && wanted != null && result != null) {
      show(null, false);
    }
  }

  private void show(CheckRequest.Result found, boolean ofWanted) {
    result = found;
    current = ofWanted;
    listeners.forEach(Runnable::run);
  }
}

package org.ringarray.ui.session;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.swt.widgets.Display;
import org.ringarray.engine.figure.Verdict;
import org.ringarray.model.design.Design;
import org.ringarray.operations.CheckRequest;
import org.ringarray.ui.LatestJob;

/** Judges a session's design against its requirements, in a job, whenever either changes. */
public final class RequirementCheck implements DesignSession.Listener {
  /** The last verdicts stay this long, so that they do not flicker with each key. */
  private static final int GRACE_MILLIS = 300;

  private final ListenerList<Runnable> listeners = new ListenerList<>();
  private final Runnable graceOver = this::dropStaleFigures;
  private final LatestJob job = new LatestJob("Check requirements", reason -> show(null));
  private CheckRequest wanted;
  private List<Verdict> verdicts;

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
    return Optional.ofNullable(verdicts);
  }

  @Override
  public void designChanged(DesignSession session) {
    Design design = session.current();
    CheckRequest request =
        design.requirements().isEmpty() || design.antenna().isEmpty()
            ? null
            : CheckRequest.of(design);
    if (request == null) {
      cancel();
      verdicts = null;
    } else if (!request.equals(wanted)) {
      wanted = request;
      job.replace(request::run, this::show);
      Display.getCurrent().timerExec(GRACE_MILLIS, graceOver);
    }
  }

  public void cancel() {
    wanted = null;
    job.cancel();
  }

  private void dropStaleFigures() {
    if (job.isBusy() && verdicts != null) {
      show(null);
    }
  }

  private void show(List<Verdict> found) {
    verdicts = found;
    listeners.forEach(Runnable::run);
  }
}

package org.ringarray.ui.views.frame;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.ringarray.base.UserException;
import org.ringarray.charts.Cell;
import org.ringarray.model.design.Design;
import org.ringarray.report.content.Idealisation;
import org.ringarray.ui.Controls;
import org.ringarray.ui.LatestJob;
import org.ringarray.ui.WidgetText;
import org.ringarray.ui.session.DesignSession;

/**
 * A view whose content follows the keyboard. It computes in a job and only while it is visible, and
 * keeps its last content, marked as out of date, while the design cannot be computed.
 */
public abstract class LiveView extends SessionView {
  /** Work that ends sooner than this shows no progress, which would only flicker. */
  private static final int PATIENCE_MILLIS = 300;

  private static boolean dragging;

  private final Runnable progressTick = this::showProgress;

  private ContentPane pane;
  private LatestJob job;
  private List<Object> requested;
  private Content content;
  private String obstacle = "";
  private String failure = "";
  private String remark = "";
  private boolean slow;

  /** The content is a first part of the newest result, and so not out of date. */
  private boolean partial;

  protected abstract void createOptions(OptionBar bar);

  /**
   * Reads the options, and says how to compute the content.
   *
   * @throws UserException with a message for the user, if an option makes no sense
   */
  protected abstract Task task(Design design) throws MissingPartException;

  protected void createTools(IContributionManager tools) {
    pane.plot().actions().addTo(tools);
  }

  /** The box that widens a pattern to all directions, which a zoom would hide. */
  protected final Button hemisphereCheck(OptionBar bar) {
    Button check = bar.check("±90°", "Show the whole hemisphere");
    check.addListener(SWT.Selection, event -> pane.plot().resetZoom());
    return check;
  }

  /** Whether its content rests on how the apertures radiate. */
  protected boolean showsFigures() {
    return true;
  }

  /** The snapshot to show: by default the newest that has an antenna. */
  protected Optional<Design> source(DesignSession session) {
    return session.lastComputable();
  }

  /**
   * During a drag all views finish quick work, since cancelling it at each step would show nothing.
   */
  public static void setDragging(boolean now) {
    dragging = now;
  }

  /** Shows a sentence in place of the content's caption; "" brings that back. */
  protected final void setRemark(String sentence) {
    remark = sentence;
    if (!isDisposed()) {
      updateStatus();
    }
  }

  public final ContentPane pane() {
    return pane;
  }

  @Override
  public final boolean isBusy() {
    // The veil and the status of slow work outlast it until the next tick.
    return slow || isWorking();
  }

  @Override
  public final void setFocus() {
    (pane.getMaximizedControl() == pane.tables() ? pane.tables() : pane.plot()).setFocus();
  }

  @Override
  protected final void createBody(Composite parent) {
    job = new LatestJob("Computing the " + getPartName() + " view", this::failed);
    Composite head = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(head);
    pane = new ContentPane(parent);
    pane.addListener(SWT.Dispose, event -> job.cancel());
    GridDataFactory.fillDefaults().grab(true, true).applyTo(pane);
    OptionBar options = new OptionBar(head, this::refresh);
    createOptions(options);

    GridDataFactory.fillDefaults().grab(true, false).align(SWT.FILL, SWT.CENTER).applyTo(options);
    ToolBarManager tools = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
    createTools(tools);
    tools.createControl(head).addListener(SWT.Dispose, event -> tools.dispose());
    GridDataFactory.fillDefaults().grab(true, false).applyTo(head);
    Controls.include(head, options.getChildren().length > 0);
  }

  @Override
  protected void sessionChanged() {
    job.cancel();
    requested = null;
    content = null;
    pane.plot().resetZoom();
    if (!isVisible()) {
      pane.showMessage("");
    }
  }

  @Override
  protected final void refresh() {
    if (!isVisible()) {
      if (job.isBusy()) {
        job.cancel();
        requested = null;
      }
      return;
    }
    Optional<Design> current = session().map(DesignSession::current);
    Optional<Design> source = session().flatMap(this::source);
    obstacle = "";
    if (source.isEmpty()) {
      explain(current.map(design -> "No results yet – " + firstError(design)).orElse(NO_DESIGN));
    } else {
      request(source.get(), current.get());
    }
    updateStatus();
  }

  private void request(Design source, Design current) {
    try {
      start(task(source));
      boolean behind = !current.isValid() && !source.text().equals(current.text());
      obstacle = behind ? firstError(current) : "";
    } catch (MissingPartException e) {
      if (current.isValid()) {
        explain(e.getMessage());
      } else {
        keepOrExplain(firstError(current));
      }
    } catch (UserException e) {
      keepOrExplain(e.getMessage());
    }
  }

  private void start(Task task) {
    if (!task.inputs().equals(requested)) {
      requested = task.inputs();
      partial = false;
      failure = "";
      if (!job.isBusy()) {
        renewPatience();
      }
      if (dragging && !slow) {
        job.follow(task.work(), this::show);
      } else {
        job.replace(task.work(), this::show);
      }
    }
  }

  private void renewPatience() {
    slow = false;
    pane.getDisplay().timerExec(PATIENCE_MILLIS, progressTick);
  }

  private void show(Content fresh) {
    if (dragging) {
      renewPatience();
    }
    content = fresh;
    partial = fresh.rest().isPresent() && !job.isBusy();
    if (partial) {
      job.replace(fresh.rest().orElseThrow(), this::show);
    }
    pane.show(fresh);
    updateStatus();
  }

  private void keepOrExplain(String reason) {
    if (content == null) {
      explain(reason);
    } else {
      obstacle = reason;
    }
  }

  private void explain(String sentence) {
    job.cancel();
    requested = null;
    content = null;
    failure = "";
    pane.showMessage(sentence);
  }

  private void failed(String reason) {
    failure = WidgetText.sentence(reason);
    if (content == null) {
      pane.showMessage(failure);
    }
    updateStatus();
  }

  private boolean isWorking() {
    return job.isBusy() || pane.plot().isBusy();
  }

  private void showProgress() {
    if (isDisposed()) {
      return;
    }
    slow = isWorking();
    if (slow) {
      pane.getDisplay().timerExec(PATIENCE_MILLIS / 2, progressTick);
    }
    if (job.isBusy() && content == null) {
      pane.showMessage("Computing…");
    }
    updateStatus();
  }

  private void stop() {
    job.cancel();
    failed("Stopped.");
  }

  private void retry() {
    requested = null;
    refresh();
  }

  private void updateStatus() {
    boolean waiting = slow && isWorking();
    pane.setStale(waiting && !partial || !obstacle.isEmpty() || !failure.isEmpty());
    Optional<Design> invalid = session().map(DesignSession::current).filter(d -> !d.isValid());
    if (waiting && job.isBusy()) {
      status().showProgress("Computing…", job.progress(), this::stop);
    } else if (waiting) {
      status().show("Drawing…", Cell.Status.PLAIN);
    } else if (!failure.isEmpty()) {
      status().show("Out of date – " + failure, Cell.Status.WARNING);
      status().offer("Compute", this::retry);
    } else if (content == null) {
      status().show("", Cell.Status.MUTED);
    } else if (!obstacle.isEmpty()) {
      status().show("Out of date – " + obstacle, Cell.Status.WARNING);
    } else if (invalid.isPresent()) {
      status().show("Not valid – " + firstError(invalid.get()), Cell.Status.BAD);
    } else if (!remark.isEmpty()) {
      status().show(remark, Cell.Status.PLAIN);
    } else {
      boolean ideal =
          session()
              .flatMap(this::source)
              .flatMap(Design::antenna)
              .flatMap(Idealisation::of)
              .isPresent();
      status()
          .show(
              ideal && showsFigures()
                  ? WidgetText.sentence(Idealisation.TAG) + ". " + content.caption()
                  : content.caption(),
              Cell.Status.MUTED);
    }
  }
}

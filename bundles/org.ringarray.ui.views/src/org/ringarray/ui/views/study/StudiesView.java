package org.ringarray.ui.views.study;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.ringarray.engine.Monitor;
import org.ringarray.model.design.Design;
import org.ringarray.report.chart.Cell;
import org.ringarray.report.chart.Table;
import org.ringarray.studies.NoDesignException;
import org.ringarray.ui.Words;
import org.ringarray.ui.plot.LatestJob;
import org.ringarray.ui.plot.Probe;
import org.ringarray.ui.session.DesignSession;
import org.ringarray.ui.views.frame.ContentPane;
import org.ringarray.ui.views.frame.SessionView;
import org.ringarray.ui.views.frame.Split;

/**
 * Runs studies on request. Choosing a row or a point makes the design into that one, as one
 * undoable step. Each open design keeps the last result of each study.
 */
public final class StudiesView extends SessionView {
  private static final int PROGRESS_MILLIS = 150;

  private final Map<DesignSession, Map<StudyKind, Supplier<Outcome>>> results = new WeakHashMap<>();
  private final LatestJob job = new LatestJob("Running a study", this::failed).listed();
  private final Runnable progressTick = this::showProgress;
  private StudyForm form;
  private Split sides;
  private ContentPane pane;
  private DesignList designs;
  private StudyKind running;
  private Outcome outcome;

  @Override
  protected void createBody(Composite parent) {
    form = new StudyForm(parent, this::present, this::run);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(form);
    sides = new Split(parent);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(sides);
    pane = new ContentPane(sides);
    pane.plot().onPick(this::pick);
    designs = new DesignList(sides, this::apply);
    sides.setMaximizedControl(pane);
    sides.addListener(SWT.Dispose, event -> job.cancel());
  }

  @Override
  public void setFocus() {
    form.setFocus();
  }

  @Override
  public boolean isBusy() {
    return job.isBusy() || pane.plot().isBusy();
  }

  @Override
  protected void sessionChanged() {
    present();
  }

  @Override
  protected void refresh() {
    form.setRunnable(design().isPresent());
    if (isVisible()) {
      design().ifPresent(form.study()::suggest);
      if (outcome == null) {
        pane.showMessage(invitation());
      }
    }
  }

  private Optional<Design> design() {
    return session().flatMap(DesignSession::lastComputable);
  }

  private String invitation() {
    if (design().isPresent()) {
      return job.isBusy() && running == form.kind() ? "Running…" : form.kind().invitation();
    }
    return session()
        .map(open -> "Studies start from a design. " + firstError(open.current()))
        .orElse(NO_DESIGN);
  }

  private void run() {
    if (design().isEmpty()) {
      return;
    }
    Function<Monitor, Supplier<Outcome>> work;
    try {
      work = form.study().prepare(design().get());
    } catch (IllegalArgumentException e) {
      job.cancel();
      failed(e.getMessage());
      return;
    }
    StudyKind kind = form.kind();
    var kept = results.computeIfAbsent(session().get(), open -> new EnumMap<>(StudyKind.class));
    running = kind;
    job.replace(
        monitor -> search(work, monitor),
        result -> {
          kept.put(kind, result);
          present();
        });
    showProgress();
    refresh();
  }

  private static Supplier<Outcome> search(
      Function<Monitor, Supplier<Outcome>> work, Monitor monitor) {
    try {
      return work.apply(monitor);
    } catch (NoDesignException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  /** Shows the chosen study's last result for the active design. */
  private void present() {
    outcome =
        session()
            .map(results::get)
            .map(kept -> kept.get(form.kind()))
            .map(Supplier::get)
            .orElse(null);
    boolean offers = outcome != null && outcome.designs().isPresent();
    sides.setMaximizedControl(offers ? null : pane);
    pane.setStale(false);
    if (outcome == null) {
      status().show("", Cell.Status.MUTED);
    } else {
      pane.show(outcome.content());
      outcome.designs().ifPresent(this::showDesigns);
      showAdvice();
    }
    refresh();
    showProgress();
  }

  /** Beside a chart, or below the tables, which need the width too. */
  private void showDesigns(Table table) {
    int width = designs.show(table);
    sides.setOrientation(outcome.content().chart().isPresent() ? SWT.HORIZONTAL : SWT.VERTICAL);
    sides.want(width);
  }

  private void showAdvice() {
    if (!outcome.warning().isEmpty()) {
      status().show(outcome.warning(), Cell.Status.BAD);
    } else if (outcome.offers().isEmpty()) {
      status().show(outcome.content().caption(), Cell.Status.MUTED);
    } else {
      String what = outcome.content().chart().isPresent() ? "a point or a row" : "a row";
      status().show("Click " + what + " to apply that design", Cell.Status.PLAIN);
    }
  }

  private void showProgress() {
    if (!isDisposed() && job.isBusy()) {
      pane.setStale(running == form.kind());
      String percent = Math.round(100 * job.progress()) + " %";
      status().showProgress(running.label() + ": " + percent, job.progress(), this::stop);
      pane.getDisplay().timerExec(PROGRESS_MILLIS, progressTick);
    }
  }

  private void stop() {
    job.cancel();
    present();
    status().show("Stopped.", Cell.Status.WARNING);
  }

  private void failed(String reason) {
    present();
    status().show(Words.sentence(reason), Cell.Status.BAD);
    if (outcome == null) {
      pane.showMessage(Words.sentence(reason));
    }
  }

  private void pick(Probe probe) {
    int row = probe.nearestSample().map(outcome.rowOfPoint()::applyAsInt).orElse(-1);
    if (row >= 0) {
      designs.select(row);
      apply(row);
    }
  }

  private void apply(int row) {
    if (row < 0 || session().isEmpty()) {
      return;
    }
    DesignSession session = session().get();
    Outcome.Offer offer = outcome.offers().get(row);
    if (!offer.fits().test(session.current())) {
      status().show("The design no longer has this parameter. Run again.", Cell.Status.BAD);
      return;
    }
    session.edit(offer.label(), offer.change());
    status().show("Applied to " + session.fileName() + "; Undo takes it back", Cell.Status.GOOD);
  }
}

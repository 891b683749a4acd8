package org.ringarray.ui.views.study;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.ringarray.base.Monitor;
import org.ringarray.base.UserException;
import org.ringarray.charts.Cell;
import org.ringarray.model.design.Design;
import org.ringarray.operations.study.Proposal;
import org.ringarray.ui.Controls;
import org.ringarray.ui.LatestJob;
import org.ringarray.ui.WidgetText;
import org.ringarray.ui.session.DesignSession;
import org.ringarray.ui.views.frame.SessionView;

/**
 * Runs studies on request. Choosing a row or a point makes the design into that one, as one
 * undoable step. Each open design keeps the last result of each study, which is marked once the
 * design has changed.
 */
public final class StudiesView extends SessionView {
  static final String ID = "org.ringarray.ui.views.studies";

  private static final int PROGRESS_MILLIS = 150;

  private final Map<DesignSession, Map<StudyKind, KeptResult>> results = new WeakHashMap<>();
  private final LatestJob job = new LatestJob("Running a study", this::failed).listed();
  private final Runnable progressTick = this::showProgress;
  private StudyForm form;
  private OutcomePane pane;
  private Run running;

  /** How the design differs from that of the result shown; "" if it does not. */
  private String change = "";

  /**
   * The text that the status line says a result has given the design; null if it says nothing so.
   */
  private String applied;

  /**
   * A study under way. What it has found so far stands as its result, until it has a better one.
   */
  private static final class Run {
    final StudyKind kind;
    final AtomicReference<Outcome> interim = new AtomicReference<>();
    private final Map<StudyKind, KeptResult> kept;
    private final KeptResult result;
    private Supplier<Outcome> outcome;

    Run(StudyKind kind, Design start, Map<StudyKind, KeptResult> kept) {
      this.kind = kind;
      this.kept = kept;
      result = new KeptResult(start, () -> outcome.get());
    }

    void keep(Supplier<Outcome> newest) {
      outcome = newest;
      kept.put(kind, result);
    }

    /** Returns whether there is a new one. */
    boolean keepInterim() {
      Outcome newest = interim.getAndSet(null);
      if (newest != null) {
        keep(() -> newest);
      }
      return newest != null;
    }

    boolean gave(Optional<KeptResult> shown) {
      return shown.orElse(null) == result;
    }
  }

  @Override
  protected void createBody(Composite parent) {
    form = new StudyForm(parent, this::present, this::run);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(form);
    pane = new OutcomePane(parent, this::apply);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(pane);
    pane.addListener(SWT.Resize, event -> offerHiddenHalf());
    pane.addListener(SWT.Dispose, event -> job.cancel());
  }

  @Override
  public void setFocus() {
    form.setFocus();
  }

  @Override
  public boolean isBusy() {
    return job.isBusy() || pane.content().plot().isBusy();
  }

  @Override
  protected boolean hasLongNews() {
    return true;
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
      if (pane.outcome().isEmpty()) {
        pane.showMessage(invitation());
      } else if (applied != null && !applied.equals(session().orElseThrow().content().text())) {
        // This also takes the mark from the row and the point.
        pane.show(pane.outcome().get());
        advise();
      } else if (session().orElseThrow().isSettled() && !change.equals(changeSinceResult())) {
        advise();
      }
    }
  }

  /** Turns to a study and fills it in, for the user to run. */
  void propose(Function<Design, Proposal> proposal) {
    if (!isDisposed()
        && design().filter(design -> form.adopt(proposal.apply(design), design)).isPresent()) {
      // It answered other settings.
      session().map(results::get).ifPresent(byKind -> byKind.remove(form.kind()));
      present();
    }
  }

  private Optional<KeptResult> kept() {
    return session().map(results::get).map(byKind -> byKind.get(form.kind()));
  }

  private String changeSinceResult() {
    return kept().flatMap(result -> result.changeIn(session().orElseThrow().current())).orElse("");
  }

  private Optional<Design> design() {
    return session().flatMap(DesignSession::lastComputable);
  }

  private String invitation() {
    if (design().isPresent()) {
      return job.isBusy() && running.kind == form.kind() ? "Running…" : form.kind().invitation();
    }
    return session()
        .map(open -> "Studies need a design that can be computed – " + firstError(open.current()))
        .orElse(NO_DESIGN);
  }

  private void run() {
    if (design().isEmpty()) {
      return;
    }
    Design start = design().get();
    var run =
        new Run(
            form.kind(),
            start,
            results.computeIfAbsent(session().get(), open -> new EnumMap<>(StudyKind.class)));
    Function<Monitor, Supplier<Outcome>> work;
    try {
      work = form.study().prepare(start, run.interim::set);
    } catch (UserException e) {
      job.cancel();
      failed(e.getMessage());
      return;
    }
    running = run;
    job.replace(
        work,
        result -> {
          run.keep(result);
          present();
        });
    showProgress();
    refresh();
  }

  /** Shows the chosen study's last result for the active design. */
  private void present() {
    kept().map(KeptResult::outcome).ifPresentOrElse(pane::show, () -> pane.showMessage(""));
    advise();
    refresh();
    showProgress();
  }

  private void advise() {
    applied = null;
    change = changeSinceResult();
    pane.setStale(!change.isEmpty());
    if (change.isEmpty()) {
      pane.outcome().ifPresentOrElse(this::advise, () -> say("", Cell.Status.MUTED));
    } else {
      say(outOfDate(), Cell.Status.WARNING);
    }
  }

  private String outOfDate() {
    return "Out of date – run it again. Changed since: " + change;
  }

  private void advise(Outcome outcome) {
    String what = outcome.content().chart().isPresent() ? "a point or a row" : "a row";
    String hint = "Click " + what + " to apply that design";
    if (outcome.offers().isEmpty() && outcome.warning().isEmpty()) {
      say(outcome.content().caption(), Cell.Status.MUTED);
    } else if (outcome.warning().isEmpty()) {
      say(hint, Cell.Status.PLAIN);
    } else {
      say(outcome.warning() + (outcome.offers().isEmpty() ? "" : " " + hint), Cell.Status.WARNING);
    }
  }

  private void showProgress() {
    if (!isDisposed() && job.isBusy()) {
      if (running.keepInterim() && running.gave(kept())) {
        pane.show(kept().orElseThrow().outcome());
        change = changeSinceResult();
      }
      boolean soFar = running.gave(kept());
      pane.setStale(running.kind == form.kind() && !soFar || !change.isEmpty());
      String percent = Math.round(100 * job.progress()) + " %";
      status()
          .showProgress(
              running.kind.label() + ": " + percent + (soFar ? ". Stop keeps what is shown" : ""),
              job.progress(),
              this::stop);
      pane.getDisplay().timerExec(PROGRESS_MILLIS, progressTick);
    }
  }

  private void stop() {
    job.cancel();
    running.keepInterim();
    present();
    say(running.gave(kept()) ? "Stopped. " + status().text() : "Stopped.", Cell.Status.WARNING);
  }

  private void failed(String reason) {
    present();
    say(WidgetText.sentence(reason), Cell.Status.BAD);
    if (pane.outcome().isEmpty()) {
      pane.showMessage(WidgetText.sentence(reason));
    }
  }

  /** Returns whether the design has become that of the row. */
  private boolean apply(int row) {
    DesignSession session = session().orElseThrow();
    KeptResult result = kept().orElseThrow();
    Outcome.Offer offer = pane.outcome().orElseThrow().offers().get(row);
    Design before = session.upToDate();
    if (!before.isReadable()) {
      say("Not applied – " + firstError(before), Cell.Status.BAD);
      return false;
    }
    if (!offer.fits().test(before)) {
      say(
          "Not applied – the design no longer has the parameter or linked file of this result",
          Cell.Status.BAD);
      return false;
    }
    if (!result.question(before, offer).map(this::confirm).orElse(true)) {
      return false;
    }
    String changes = String.join(" ", offer.changes().apply(before));
    applied = null;
    session.edit(offer.label(), offer.change());
    Design after = session.upToDate();
    result.applied(before, offer, after);
    change = result.changeIn(after).orElse("");
    pane.setStale(!change.isEmpty());
    applied = session.content().text();
    String news = "Applied to " + session.fileName() + "; Undo takes it back";
    if (change.isEmpty()) {
      say(
          changes.isEmpty() ? news : news + ". " + changes,
          changes.isEmpty() ? Cell.Status.GOOD : Cell.Status.WARNING);
    } else {
      say(outOfDate(), Cell.Status.WARNING);
    }
    return true;
  }

  private boolean confirm(String question) {
    int answer =
        Controls.ask(
            pane.getShell(),
            "Result Out of Date",
            question,
            "&Run Again",
            "&Apply Anyway",
            "Cancel");
    if (answer == 0 && !isDisposed()) {
      run();
    }
    return answer == 1 && !isDisposed();
  }

  private void say(String sentence, Cell.Status kind) {
    status().show(sentence, kind);
    offerHiddenHalf();
  }

  private void offerHiddenHalf() {
    if (status() != null && !job.isBusy()) {
      Runnable swap =
          () -> {
            pane.swapHalves();
            offerHiddenHalf();
          };
      status().offer(pane.hiddenHalf().orElse(""), swap);
    }
  }
}

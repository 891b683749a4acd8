package org.ringarray.ui.git;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.ringarray.base.UserException;
import org.ringarray.charts.Cell;
import org.ringarray.charts.TableText;
import org.ringarray.engine.figure.Figure;
import org.ringarray.git.Commit;
import org.ringarray.operations.git.Revision;
import org.ringarray.report.content.HistoryContent;
import org.ringarray.report.content.Idealisation;
import org.ringarray.report.content.Wording;
import org.ringarray.ui.Actions;
import org.ringarray.ui.Controls;
import org.ringarray.ui.ErrorDialogs;
import org.ringarray.ui.WidgetText;
import org.ringarray.ui.compare.Version;
import org.ringarray.ui.compare.VersionsDialog;
import org.ringarray.ui.plot.Plot;
import org.ringarray.ui.session.DesignSession;
import org.ringarray.ui.views.frame.Choice;
import org.ringarray.ui.views.frame.OptionBar;
import org.ringarray.ui.views.frame.SessionView;

/** The commits of the active editor's design, with their figures, to compare and to restore. */
public final class HistoryView extends SessionView {
  public static final String ID = "org.ringarray.ui.git.history";

  private final HistoryLoader loader = new HistoryLoader(this::show);
  private final Runnable reload = this::reload;
  private final Action compare = Actions.of("Compare", HistoryView.class, "compare", this::compare);
  private final Action restore = Actions.of("Restore", HistoryView.class, "restore", this::restore);
  private SashForm sash;
  private RevisionList list;
  private Composite chart;
  private OptionBar curves;
  private Choice<Figure> left;
  private Choice<Figure> right;
  private Plot plot;
  private boolean wasVisible;
  private List<Commit> shownCommits = List.of();
  private List<Revision> shownRevisions = List.of();

  @Override
  protected void createBody(Composite parent) {
    sash = new SashForm(parent, SWT.VERTICAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
    list = new RevisionList(sash);
    chart = new Composite(sash, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(chart);
    curves = new OptionBar(chart, this::draw);
    left = curves.choice("The figure on the left axis", List.of(), Figure::label);
    right = curves.choice("The figure on the right axis", List.of(), Figure::label);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(curves);
    plot = new Plot(chart);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(plot);
    list.control().addListener(SWT.Selection, event -> show());
    list.control().addListener(SWT.DefaultSelection, event -> compare());
    compare.setToolTipText("Compare the revision with the editor, or two with each other");
    restore.setToolTipText("Restore the revision in the editor");
    Actions.addMenu(list.control(), List.of(compare, restore));
    for (Action action : List.of(compare, restore)) {

      var tool = new ActionContributionItem(action);
      tool.setMode(ActionContributionItem.MODE_FORCE_TEXT);
      getViewSite().getActionBars().getToolBarManager().add(tool);
    }

    sash.setWeights(4, 5);
    RepositoryChanges.add(reload);
  }

  private Path file() {
    return session().flatMap(DesignSession::file).orElse(null);
  }

  @Override
  protected void refresh() {
    if (isVisible() != wasVisible || !Objects.equals(file(), loader.file())) {
      wasVisible = isVisible();
      reload();
    }
  }

  private void reload() {
    if (isVisible()) {
      loader.load(file());
    } else {
      loader.stop();
    }
  }

  private void show() {
    List<Commit> commits = loader.commits();
    List<Revision> revisions = loader.revisions();
    if (!commits.equals(shownCommits)) {
      list.control().deselectAll();
    }
    if (!commits.equals(shownCommits) || !revisions.equals(shownRevisions)) {
      shownCommits = commits;
      shownRevisions = revisions;
      list.show(commits, revisions);
      draw();
    }
    Controls.include(curves, !commits.isEmpty());
    chart.layout();
    sash.setMaximizedControl(commits.isEmpty() ? chart : null);
    if (commits.isEmpty()) {
      plot.showMessage(whyEmpty());
    }
    int[] chosen = list.selection();
    compare.setEnabled(chosen.length == 1 || chosen.length == 2);
    restore.setEnabled(chosen.length == 1);
    showStatus(chosen);
  }

  private void draw() {
    if (!shownCommits.isEmpty()) {
      List<Figure> figures = HistoryContent.shown(shownRevisions);
      left.setItems(figures);
      right.setItems(figures);
      left.suggest(
          figures.contains(Figure.LEAST_REFLECTIVITY)
              ? Figure.LEAST_REFLECTIVITY
              : Figure.SYSTEM_GAIN);
      right.suggest(Figure.TWO_WAY_SIDELOBE);
      plot.show(HistoryContent.chart(left.get(), right.get(), shownCommits.size(), shownRevisions));
    }
  }

  private String whyEmpty() {
    if (session().isEmpty()) {
      return "Open a design to see its Git history here.";
    }
    if (loader.isBusy()) {
      return "Reading the history…";
    }
    return loader.problem().isEmpty()
        ? "This design has no commit yet. Make the first with Design > Commit."
        : loader.problem();
  }

  private void showStatus(int[] chosen) {
    int count = shownCommits.size();
    int known = loader.complete();
    if (chosen.length == 1 && chosen[0] < shownRevisions.size()) {
      Revision revision = shownRevisions.get(chosen[0]);
      String remark = WidgetText.sentence(HistoryContent.remark(revision));
      Commit commit = revision.commit();
      status()
          .show(
              TableText.oneLine(
                  remark.isEmpty()
                      ? commit.shortId() + ", " + commit.author() + ": " + commit.subject()
                      : remark),
              remark.isEmpty() ? Cell.Status.MUTED : Cell.Status.WARNING);
    } else if (known == count && !loader.caveat().isEmpty()) {
      status().show(WidgetText.sentence(loader.caveat()), Cell.Status.WARNING);
    } else if (known == count) {
      status()
          .show(
              count == 0
                  ? ""
                  : Wording.count(count, "revision")
                      + basis()
                      + ". Double-click one to compare it.",
              Cell.Status.MUTED);
    } else if (loader.isBusy()) {
      status()
          .showProgress(
              "Analysing " + Wording.count(count, "revision"),
              (double) known / count,
              () -> {
                loader.stop();
                show();
              });
    } else {
      status().show("Stopped after " + Wording.count(known, "revision") + ".", Cell.Status.MUTED);
      status().offer("Continue", reload);
    }
  }

  private void compare() {
    List<Commit> chosen = IntStream.of(list.selection()).mapToObj(shownCommits::get).toList();
    Shell shell = getSite().getShell();
    DesignSession session = session().orElseThrow();
    if (chosen.size() == 2) {
      VersionsDialog.compare(shell, session, version(chosen.get(1)), version(chosen.get(0)));
    } else if (chosen.size() == 1
        && VersionsDialog.choose(shell, session, List.of(version(chosen.get(0)))).isPresent()) {
      restore(chosen.get(0));
    }
  }

  private Version version(Commit commit) {
    return new Version(commit.shortId(), new Committed(loader.file(), history -> commit));
  }

  private void restore() {
    restore(shownCommits.get(list.selection()[0]));
  }

  private void restore(Commit commit) {
    try {
      new Committed(loader.file(), history -> commit)
          .restore(getSite().getShell(), session().orElseThrow());
      status()
          .show(
              "Restored " + commit.shortId() + " in the editor. Undo takes it back.",
              Cell.Status.PLAIN);

    } catch (UserException e) {
      ErrorDialogs.show("Cannot restore this version", e);
    }
  }

  @Override
  public boolean isBusy() {
    return loader.isBusy() || plot.isBusy();
  }

  @Override
  public void setFocus() {
    sash.setFocus();
  }

  @Override
  public void dispose() {
    RepositoryChanges.remove(reload);
    loader.stop();
    super.dispose();
  }

  private String basis() {
    boolean band =
        HistoryContent.figures(shownRevisions).stream()
            .anyMatch(it -> it.requirements().band().isPresent());
    return HistoryContent.idealisation(shownRevisions)
            .map(note -> ", with " + Idealisation.TAG)
            .orElse("")
        + (band ? ". Figures at mid-band, verdicts across it" : "");
  }
}

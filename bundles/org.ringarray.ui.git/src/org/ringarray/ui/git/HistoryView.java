package org.ringarray.ui.git;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.ringarray.base.UserException;
import org.ringarray.charts.Cell;
import org.ringarray.charts.TableText;
import org.ringarray.git.Commit;
import org.ringarray.model.design.Design;
import org.ringarray.operations.git.Revision;
import org.ringarray.report.content.HistoryContent;
import org.ringarray.report.content.Idealisation;
import org.ringarray.report.content.Wording;
import org.ringarray.ui.Actions;
import org.ringarray.ui.ErrorDialogs;
import org.ringarray.ui.Jobs;
import org.ringarray.ui.WidgetText;
import org.ringarray.ui.compare.Version;
import org.ringarray.ui.compare.VersionsDialog;
import org.ringarray.ui.plot.Plot;
import org.ringarray.ui.session.DesignSession;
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
  private Plot plot;
  private boolean wasVisible;
  private List<Commit> shownCommits = List.of();
  private List<Revision> shownRevisions = List.of();

  @Override
  protected void createBody(Composite parent) {
    sash = new SashForm(parent, SWT.VERTICAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
    list = new RevisionList(sash);
    plot = new Plot(sash);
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
      if (!commits.isEmpty()) {
        plot.show(HistoryContent.chart(commits.size(), revisions));
      }
    }
    sash.setMaximizedControl(commits.isEmpty() ? plot : null);
    if (commits.isEmpty()) {
      plot.showMessage(whyEmpty());
    }
    int[] chosen = list.selection();
    compare.setEnabled(chosen.length == 1 || chosen.length == 2);
    restore.setEnabled(chosen.length == 1);
    showStatus(chosen);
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
    int known = shownRevisions.size();
    if (chosen.length == 1 && chosen[0] < known) {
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
                      + (isIdeal() ? ", with " + Idealisation.TAG : "")
                      + ". Double-click one to compare it with the editor.",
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
    Path file = loader.file();
    return new Version(
        commit.shortId(), () -> HistoryLoader.read(file, history -> history.design(commit)));
  }

  private void restore() {
    restore(shownCommits.get(list.selection()[0]));
  }

  private void restore(Commit commit) {
    DesignSession session = session().orElseThrow();
    Path file = loader.file();
    try {
      Design old =
          Jobs.waitFor(monitor -> HistoryLoader.read(file, history -> history.design(commit)));
      Version.restore(old, session);
      status()
          .show(
              "Restored " + commit.shortId() + " in the editor. Undo takes it back.",
              Cell.Status.PLAIN);
      if (Jobs.waitFor(
          monitor ->
              HistoryLoader.read(
                  file, history -> history.linksDiffer(commit, Design.parse(old.text(), file))))) {
        MessageDialog.openWarning(
            getSite().getShell(),
            "Linked Files Differ",
            "The design's text is restored. The files that it links to are not as they were in "
                + commit.shortId()
                + ", so its figures may differ from that revision's.\n\nTo get a file back: git restore --source "
                + commit.shortId()
                + " FILE");
      }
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

  private boolean isIdeal() {
    return Idealisation.of(shownRevisions.stream().flatMap(it -> it.figures().stream()))
        .isPresent();
  }
}

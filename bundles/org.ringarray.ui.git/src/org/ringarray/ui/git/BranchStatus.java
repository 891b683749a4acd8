package org.ringarray.ui.git;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.menus.WorkbenchWindowControlContribution;
import org.ringarray.base.UserException;
import org.ringarray.git.GitRepository;
import org.ringarray.git.Head;
import org.ringarray.git.WorkTree;
import org.ringarray.report.content.HistoryContent;
import org.ringarray.ui.Controls;
import org.ringarray.ui.ErrorDialogs;
import org.ringarray.ui.LatestJob;
import org.ringarray.ui.WidgetText;
import org.ringarray.ui.session.DesignSession;

/**
 * Names the active design's branch at the foot of the window. Git tells nobody of a checkout, so
 * this looks again and again, and passes the news on.
 */
public final class BranchStatus extends WorkbenchWindowControlContribution {
  private static final int TICK_MILLIS = 250;
  private static final int TICKS_BETWEEN_READINGS = 8;
  private static final int WIDTH_IN_DIGITS = 36;

  private final LatestJob job =
      new LatestJob("Read the design's branch", reason -> show("Git: unreadable", reason));
  private CLabel label;
  private Optional<Path> file = Optional.empty();
  private Optional<Head> head = Optional.empty();
  private boolean headIsKnown;
  private int ticks;

  @Override
  protected Control createControl(Composite parent) {
    Composite area = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().applyTo(area);
    label = new CLabel(area, SWT.RIGHT);
    GridDataFactory.fillDefaults()
        .grab(false, true)
        .hint(WIDTH_IN_DIGITS * Controls.textWidth(label, "0"), SWT.DEFAULT)
        .applyTo(label);
    label.addListener(SWT.MouseUp, event -> compare());
    label.addListener(SWT.Dispose, event -> job.cancel());
    CLabel own = label;
    own.getDisplay().timerExec(TICK_MILLIS, () -> tick(own));
    return area;
  }

  /** The trim may make its controls anew, and then the old one's ticks end. */
  private void tick(CLabel own) {
    if (own.isDisposed()) {
      return;
    }
    IWorkbenchPage page = getWorkbenchWindow().getActivePage();
    Optional<Path> active =
        Optional.ofNullable(page).flatMap(DesignSession::activeIn).flatMap(DesignSession::file);
    if (!active.equals(file)) {
      file = active;
      headIsKnown = false;
      ticks = 0;
      job.cancel();
      show("", null);
    }
    if (ticks++ % TICKS_BETWEEN_READINGS == 0 && active.isPresent() && !job.isBusy()) {
      job.replace(monitor -> WorkTree.around(active.get()).map(BranchStatus::read), this::found);
    }
    own.getDisplay().timerExec(TICK_MILLIS, () -> tick(own));
  }

  private static Head read(WorkTree tree) {
    try (var repository = new GitRepository(tree)) {
      return Head.of(repository);
    } catch (IOException e) {
      throw new UserException(e.getMessage());
    }
  }

  private void found(Optional<Head> now) {
    if (headIsKnown && !head.equals(now)) {
      RepositoryChanges.announce();
    }
    head = now;
    headIsKnown = true;
    String text = now.map(known -> "Git: " + HistoryContent.head(known)).orElse("");
    show(text, now.isEmpty() ? null : text + ". Click to compare with a branch or tag.");
  }

  private void show(String text, String tip) {
    label.setText(WidgetText.literal(text));
    label.setToolTipText(tip == null ? null : WidgetText.literal(tip));
  }

  private void compare() {
    try {
      if (!label.getText().isEmpty()) {
        getWorkbenchWindow()
            .getService(IHandlerService.class)
            .executeCommand(BranchesHandler.COMMAND, null);
      }
    } catch (CommandException e) {
      ErrorDialogs.show("Cannot compare with a branch or tag", e);
    }
  }
}

package org.ringarray.ui.tests.editor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.storage.file.FileBasedConfig;
import org.eclipse.jgit.util.FS;
import org.eclipse.jgit.util.SystemReader;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ringarray.charts.XyChart;
import org.ringarray.operations.git.MergeSetup;
import org.ringarray.ui.git.HistoryView;
import org.ringarray.ui.plot.Plot;
import org.ringarray.ui.session.DesignSession;
import org.ringarray.ui.tests.support.ExpectedDialog;
import org.ringarray.ui.tests.support.Ui;
import org.ringarray.ui.tests.support.Widgets;

/** The designs lie outside the workspace, which may itself be inside a checkout. */
class GitTest extends EditorFixture {
  private static final String UNIFORM = DESIGN.replace("\"0.1\"", "\"1\"");

  @TempDir Path folder;
  private final SystemReader system = SystemReader.getInstance();

  @BeforeEach
  void hideThisMachinesSettings() {
    SystemReader.setInstance(
        new SystemReader.Delegate(system) {
          @Override
          public String getenv(String variable) {
            return variable.startsWith("GIT_") ? null : super.getenv(variable);
          }

          @Override
          public FileBasedConfig openUserConfig(Config parent, FS fs) {
            return new FileBasedConfig(parent, folder.resolve("none").toFile(), fs);
          }

          @Override
          public FileBasedConfig openSystemConfig(Config parent, FS fs) {
            return openUserConfig(parent, fs);
          }

          @Override
          public FileBasedConfig openJGitConfig(Config parent, FS fs) {
            return new FileBasedConfig(parent, folder.resolve("jgit").toFile(), fs);
          }
        });
  }

  @AfterEach
  void restoreSettings() {
    Ui.page().hideView(Ui.page().findView(HistoryView.ID));
    SystemReader.setInstance(system);
    System.clearProperty(MergeSetup.LAUNCHER_PROPERTY);
  }

  @Test
  void theFirstCommitCreatesARepositoryAndAsksWhoYouAre() throws Exception {
    IFile file = link(DESIGN);
    open(file);
    ExpectedDialog create = ExpectedDialog.answer("Create Repository", "Create");
    ExpectedDialog commit =
        ExpectedDialog.operate(
            "Commit Design",
            shell -> {
              assertFalse(
                  Widgets.find(shell, Button.class, it -> it.getText().equals("&Commit"))
                      .isEnabled());
              ((Text) Widgets.after(shell, "Author", 1)).setText("Tester");
              ((Text) Widgets.after(shell, "E-mail", 1)).setText("t@example.org");
              Widgets.press(shell, "Commit");
            });
    execute("org.ringarray.ui.git.commit");
    create.await();
    commit.await();
    assertEquals("Add design.antenna by Tester\n", git("log", "--format=%s by %an"));

    Files.writeString(folder.resolve("design.antenna"), UNIFORM);
    file.refreshLocal(0, null);
    awaitLabel(file, "> design");
    ExpectedDialog second = ExpectedDialog.answer("Commit Design", "Commit");
    execute("org.ringarray.ui.git.commit");
    second.await();
    assertEquals(UNIFORM, git("show", "HEAD:design.antenna"));
    awaitLabel(file, "design");

    System.setProperty(MergeSetup.LAUNCHER_PROPERTY, "ringarray");
    ExpectedDialog register = ExpectedDialog.answer("Register Merge Driver", "Register");
    execute("org.ringarray.ui.git.register");
    register.await();
    assertEquals(
        "design.antenna: merge: ringarray\n", git("check-attr", "merge", "design.antenna"));
  }

  @Test
  void revisionsAreListedComparedAndRestoredUndoably() throws Exception {
    git("init");
    for (String text : List.of(UNIFORM, "<antenna", DESIGN)) {
      Files.writeString(folder.resolve("design.antenna"), text);
      git("add", "design.antenna");
      git("-c", "user.name=Tester", "-c", "user.email=t@example.org", "commit", "-m", "Step");
    }
    DesignSession session = open(link(DESIGN));
    execute("org.ringarray.ui.git.showHistory");
    HistoryView view = (HistoryView) Ui.page().findView(HistoryView.ID);
    Control root = view.status().getParent();
    Table table = Widgets.all(root, Table.class).get(0);
    Ui.waitUntil("the history is read", () -> table.getItemCount() == 3 && !view.isBusy());
    assertEquals("invalid", table.getItem(1).getText(2));
    assertTrue(table.getItem(1).getText(9).startsWith("line 1: "));
    double[] gains =
        ((XyChart) Widgets.all(root, Plot.class).get(0).chart().orElseThrow()).series().get(0).y();
    // 10 log of the taper efficiency 3 (1 + τ)² / 4 (1 + τ + τ²) is −0.875 dB for τ = 0.1.
    assertEquals(-0.875, gains[2] - gains[0], 0.01);

    compare(table, "Close", 0, 2);
    assertEquals(DESIGN, session.content().text());
    compare(table, "Restore This Version", 2);
    assertEquals(UNIFORM, session.content().text());
    assertEquals("", git("status", "--porcelain", "design.antenna"));
    session.commands().undo();
    assertEquals(DESIGN, session.content().text());

    Ui.page().closeAllEditors(false);
    Ui.waitUntil("the view is empty", () -> table.getItemCount() == 0);
  }

  @Test
  void theBranchIsNamedFollowedAndComparedWithATag() throws Exception {
    git("init", "--initial-branch=trunk");
    git("config", "user.name", "Tester");
    git("config", "user.email", "t@example.org");
    Files.writeString(folder.resolve("design.antenna"), UNIFORM);
    git("add", "design.antenna");
    git("commit", "-m", "Uniform");
    git("tag", "-a", "v1", "-m", "Reviewed");
    Files.writeString(folder.resolve("design.antenna"), DESIGN);
    git("commit", "-am", "Tapered");
    DesignSession session = open(link(DESIGN));
    awaitBranch("Git: branch trunk");
    git("checkout", "--detach");
    awaitBranch("Git: no branch, detached at " + git("rev-parse", "HEAD").substring(0, 7));

    ExpectedDialog dialog =
        ExpectedDialog.operate(
            "Branches and Tags",
            shell -> {
              var list = Widgets.all(shell, org.eclipse.swt.widgets.List.class).get(0);
              assertEquals(List.of("trunk", "tag v1"), List.of(list.getItems()));
              list.select(1);
              list.notifyListeners(SWT.Selection, new Event());
              assertTrue(CompareTest.awaitTables(shell).contains("\t1\t0.1"));
              Widgets.press(shell, "Restore This Version");
            });
    execute("org.ringarray.ui.git.branches");
    dialog.await();
    assertEquals(UNIFORM, session.content().text());
  }

  private static void awaitBranch(String text) {
    Control window = Ui.page().getWorkbenchWindow().getShell();
    Ui.waitUntil(
        "the window says " + text,
        () ->
            Widgets.all(window, CLabel.class).stream()
                .anyMatch(label -> text.equals(label.getText())));
  }

  private static void compare(Table table, String button, int... rows) {
    ExpectedDialog dialog =
        ExpectedDialog.operate(
            "Earlier Versions",
            shell -> {
              assertTrue(CompareTest.awaitTables(shell).contains("\t1\t0.1"));
              Widgets.press(shell, button);
            });
    table.setSelection(rows);
    table.notifyListeners(SWT.DefaultSelection, new Event());
    dialog.await();
  }

  private IFile link(String text) throws Exception {
    IFile file = project.getFile("design.antenna");
    file.createLink(Files.writeString(folder.resolve("design.antenna"), text).toUri(), 0, null);
    return file;
  }

  private static void awaitLabel(IFile file, String start) {
    var marks = PlatformUI.getWorkbench().getDecoratorManager().getLabelDecorator();
    Ui.waitUntil(
        "the label starts with " + start,
        () ->
            Objects.requireNonNullElse(marks.decorateText(file.getName(), file), file.getName())
                .startsWith(start));
  }

  private String git(String... arguments) throws Exception {
    var builder =
        new ProcessBuilder(Stream.concat(Stream.of("git"), Stream.of(arguments)).toList());
    builder.environment().keySet().removeIf(name -> name.matches("(GIT|XDG)_.*"));
    builder.environment().putAll(Map.of("HOME", folder.toString(), "GIT_CONFIG_NOSYSTEM", "1"));
    Process git = builder.directory(folder.toFile()).redirectErrorStream(true).start();
    String said = new String(git.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, git.waitFor(), said);
    return said;
  }
}

package org.ringarray.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.compare.CompareConfiguration;
import org.eclipse.compare.CompareUI;
import org.eclipse.compare.ResourceNode;
import org.eclipse.compare.structuremergeviewer.DiffNode;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.ringarray.charts.XyChart;
import org.ringarray.ui.plot.Plot;
import org.ringarray.ui.plot.TablePane;
import org.ringarray.ui.tests.support.ExpectedDialog;
import org.ringarray.ui.tests.support.Ui;
import org.ringarray.ui.tests.support.Widgets;

class CompareTest extends EditorFixture {
  private static final String UNIFORM = DESIGN.replace("\"0.1\"", "\"1\"");

  @Test
  void twoFilesShowParametersFiguresAndBothPatterns() throws Exception {
    Shell shell = compare(write("tapered.antenna", DESIGN), write("uniform.antenna", UNIFORM));
    try {
      String tables = awaitTables(shell);
      assertTrue(tables.contains("\t0.1\t1"), tables);
      // 10 log of the taper efficiency 3 (1 + τ)² / 4 (1 + τ + τ²) is −0.875 dB for τ = 0.1.
      assertTrue(tables.contains("+0.87") || tables.contains("+0.88"), tables);
      Plot plot = Widgets.all(shell, Plot.class).get(0);
      Ui.waitUntil("the patterns are drawn", () -> plot.chart().isPresent());
      assertTrue(Widgets.labels(shell).contains("in the plane φ = 0°"), Widgets.labels(shell));
      assertEquals(2, ((XyChart) plot.chart().orElseThrow()).series().size());
    } finally {
      shell.dispose();
    }
  }

  @Test
  void aVersionThatDoesNotParseSaysWhere() throws Exception {
    Shell shell = compare(write("good.antenna", DESIGN), write("cut.antenna", "\n<antenna"));
    try {
      String tables = awaitTables(shell);
      assertTrue(tables.contains("Errors in cut") && tables.contains("Line 2"), tables);
    } finally {
      shell.dispose();
    }
  }

  @Test
  void anEarlierVersionIsComparedAndRestoredUndoably() throws Exception {
    open(DESIGN);
    type("Receiver", "Taper τ", "1");
    save();
    ExpectedDialog versions =
        ExpectedDialog.operate(
            "Earlier Versions",
            shell -> {
              assertTrue(awaitTables(shell).contains("\t0.1\t1"));
              Widgets.press(shell, "Restore This Version");
            });
    execute("org.ringarray.ui.compare.versions");
    versions.await();
    assertEquals(DESIGN, text());
    undo();
    assertEquals(UNIFORM, text());
  }

  /** Asks the platform for the viewer, as every Compare With does. */
  private static Shell compare(IFile left, IFile right) {
    Shell shell = new Shell(Ui.page().getWorkbenchWindow().getShell());
    shell.setLayout(new FillLayout());
    DiffNode sides = new DiffNode(new ResourceNode(left), new ResourceNode(right));
    Viewer viewer = CompareUI.findContentViewer(null, sides, shell, new CompareConfiguration());
    viewer.setInput(sides);
    shell.setSize(900, 500);
    shell.open();
    return shell;
  }

  static String awaitTables(Control root) {
    TablePane pane = Widgets.all(root, TablePane.class).get(0);
    Ui.waitUntil("the versions are compared", () -> !pane.tables().isEmpty());
    return Widgets.text(pane);
  }
}

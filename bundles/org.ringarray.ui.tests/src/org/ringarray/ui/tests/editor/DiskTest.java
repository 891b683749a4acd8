package org.ringarray.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ringarray.engine.analysis.PatternFigures;
import org.ringarray.formats.io.AtomicFiles;
import org.ringarray.ui.editor.DesignEditor;
import org.ringarray.ui.storage.Drafts;
import org.ringarray.ui.tests.support.ExpectedDialog;
import org.ringarray.ui.tests.support.Ui;
import org.ringarray.ui.tests.support.Widgets;
import org.ringarray.ui.workspace.DesignOpener;
import org.ringarray.ui.workspace.ExternalFiles;

class DiskTest extends EditorFixture {
  private static final String THEIRS = DESIGN.replace("30 GHz", "94 GHz");
  private static final String MINE = DESIGN.replace("Test", "Mine");

  @Test
  void aCleanEditorReloadsWhatChangedBehindTheWorkspacesBack() throws Exception {
    IFile file = write("design.antenna", DESIGN);
    open(file);
    AtomicFiles.write(pathOf(file), THEIRS);
    Ui.waitUntil("it reloads", () -> field("System", "Frequency").getText().equals("94 GHz"));
    assertFalse(editor().isDirty());
    Ui.waitUntil("the saved design follows", () -> session().saved().text().equals(THEIRS));
  }

  @Test
  void aDirtyEditorAsksAndAReloadCanBeUndone() throws Exception {
    IFile file = openAndEdit();
    ExpectedDialog question = ExpectedDialog.answer("File Changed", "Reload");
    AtomicFiles.write(pathOf(file), THEIRS);
    question.await();
    assertEquals(THEIRS, text());
    assertFalse(editor().isDirty());
    undo();
    assertEquals(MINE, text());
    assertTrue(editor().isDirty());
  }

  @Test
  void keptChangesReplaceTheFileWhoseContentGoesToTheLocalHistory() throws Exception {
    IFile file = openAndEdit();
    ExpectedDialog question = ExpectedDialog.answer("File Changed", "Keep My Changes");
    AtomicFiles.write(pathOf(file), THEIRS);
    question.await();
    save();
    assertEquals(MINE, read(file));
    try (var replaced = file.getHistory(null)[0].getContents()) {
      assertEquals(THEIRS, new String(replaced.readAllBytes(), StandardCharsets.UTF_8));
    }
  }

  @Test
  void aSaveNeverOverwritesAChangeThatNobodyHasSeen() throws Exception {
    IFile file = openAndEdit();
    ExpectedDialog question = ExpectedDialog.answer("File Changed", "Cancel");
    AtomicFiles.write(pathOf(file), THEIRS);
    editor().doSave(new NullProgressMonitor());
    question.await();
    assertEquals(THEIRS, read(file));
    assertTrue(editor().isDirty());
  }

  @Test
  void aFailedSaveLeavesTheFileWholeAndTheEditorDirty() throws Exception {
    IFile file = openAndEdit();
    assertTrue(pathOf(file).toFile().setReadOnly());
    ExpectedDialog failure = ExpectedDialog.answer("Cannot save", "OK");
    NullProgressMonitor monitor = new NullProgressMonitor();
    editor().doSave(monitor);
    assertTrue(failure.await().contains("read-only"));
    assertTrue(monitor.isCanceled(), "closing must not go on");
    assertEquals(DESIGN, read(file));
    assertTrue(editor().isDirty());

    assertTrue(pathOf(file).toFile().setWritable(true));
    save();
    assertEquals(MINE, read(file));
  }

  @Test
  void aFileThatVanishesCanBeSavedAgain() throws Exception {
    IFile file = openAndEdit();
    file.delete(true, null);
    Ui.flush();
    assertTrue(editor().isDirty());
    save();
    assertEquals(MINE, read(file));
  }

  @Test
  void theEditorFollowsARenameAndRevertsUndoably() throws Exception {
    IFile renamed = project.getFile("renamed.antenna");
    openAndEdit().move(renamed.getFullPath(), true, null);
    Ui.waitUntil("it follows", () -> editor().getPartName().equals("renamed.antenna"));
    runGlobal(ActionFactory.REVERT);
    assertEquals(DESIGN, text());
    undo();
    save();
    assertEquals(MINE, read(renamed));
  }

  @Test
  void saveAsLeavesTheOriginal() throws Exception {
    IFile original = openAndEdit();
    IFile copy = project.getFile("copy.antenna");
    assertTrue(editor().saveAs(pathOf(copy)));
    assertEquals(MINE, read(copy));
    assertEquals(DESIGN, read(original));
    assertTrue(editor().getSite().getShell().getText().startsWith("copy.antenna"));
    assertFalse(editor().isDirty());
  }

  @Test
  void saveAsIntoAnotherFolderStillFindsThePatternFile() throws Exception {
    write(Horns.FILE, Horns.pattern(100));
    open(Horns.in(DESIGN));
    project.getFolder("variants").create(true, true, null);
    IFile copy = project.getFile("variants/copy.antenna");
    assertTrue(editor().saveAs(pathOf(copy)));
    assertEquals(Horns.in(DESIGN).replace(Horns.FILE, "../" + Horns.FILE), read(copy));
    settle(session());
    assertTrue(session().current().isValid());
  }

  @Test
  void aDamagedFileOpensAtTheDamage() throws Exception {
    IFile file = write("design.antenna", "");
    byte[] bytes = ("\uFEFF" + DESIGN).getBytes(StandardCharsets.UTF_8);
    bytes[DESIGN.indexOf("drawing") + 3] = (byte) 0xFF;
    Files.write(pathOf(file), bytes);
    open(file);
    assertTrue(source().getSelectionText().contains("\uFFFDrawing"));
    assertTrue(Widgets.labels(root()).contains("damaged"));
    assertFalse(editor().isDirty());
  }

  @Test
  void unsavedTextOutlivesACrashButNotADeliberateClose() throws Exception {
    IFile file = openAndEdit();
    Ui.waitUntil("a draft is kept", () -> Drafts.find(pathOf(file)).equals(Optional.of(MINE)));
    Ui.page().closeAllEditors(false);
    assertEquals(Optional.empty(), Drafts.find(pathOf(file)));

    // What a crash leaves behind.
    Drafts.keep(pathOf(file), MINE);
    open(file);
    assertEquals(MINE, text());
    assertTrue(editor().isDirty());
    assertTrue(Widgets.labels(root()).contains("recovered"));
    undo();
    assertEquals(DESIGN, text());
  }

  @Test
  void aFileOutsideTheWorkspaceHasProblemsPatternFilesAndOneEditor(@TempDir Path temporary)
      throws Exception {
    Path folder = Files.createDirectory(temporary.resolve("my designs #1 100%"));
    Path design = Files.writeString(folder.resolve("far.antenna"), Horns.in(OVERLAPPING));
    Files.writeString(folder.resolve(Horns.FILE), Horns.pattern(100));
    IDE.openEditorOnFileStore(Ui.page(), EFS.getLocalFileSystem().fromLocalFile(design.toFile()));
    DesignEditor first = editor();
    assertSame(first, DesignOpener.open(Ui.page(), design));
    markers(ExternalFiles.inWorkspace(design), 1);
    assertEquals(10 * Math.log10(202), hornGainDb(), 0.02);

    Files.move(
        Files.writeString(temporary.resolve("export"), Horns.pattern(300)),
        folder.resolve(Horns.FILE),
        StandardCopyOption.ATOMIC_MOVE);
    Ui.waitUntil("the new pattern is read", () -> hornGainDb() > 25);
    assertEquals(10 * Math.log10(602), hornGainDb(), 0.02);

    type("Rings", "Element count", "19");
    save();
    assertEquals(Horns.in(DESIGN), Files.readString(design));
    assertEquals(1, ExternalFiles.inWorkspace(design).getHistory(null).length);
    try (var files = Files.list(folder)) {
      assertEquals(2, files.count(), "nothing is left beside the user's files");
    }
  }

  @Test
  void outsideFilesOfEqualNameStayApart(@TempDir Path temporary) throws Exception {
    for (String side : new String[] {"left", "right"}) {
      Path folder = Files.createDirectories(temporary.resolve(side).resolve("designs"));
      DesignOpener.open(
          Ui.page(), Files.writeString(folder.resolve("a.antenna"), DESIGN.replace("Test", side)));
      assertEquals(side, session().current().name());
    }
    assertEquals(2, Ui.page().getEditorReferences().length);
  }

  private IFile openAndEdit() throws Exception {
    IFile file = write("design.antenna", DESIGN);
    open(file);
    type("System", "Name", "Mine");
    return file;
  }

  private static double hornGainDb() {
    var horn = session().current().antenna().orElseThrow().rings().get(0).element();
    return PatternFigures.of(horn).gainDb();
  }
}

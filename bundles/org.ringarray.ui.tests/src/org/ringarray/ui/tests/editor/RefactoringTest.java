package org.ringarray.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.ltk.core.refactoring.CheckConditionsOperation;
import org.eclipse.ltk.core.refactoring.PerformRefactoringOperation;
import org.eclipse.ltk.core.refactoring.RefactoringCore;
import org.eclipse.ltk.core.refactoring.RefactoringDescriptor;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.resource.DeleteResourcesDescriptor;
import org.eclipse.ltk.core.refactoring.resource.MoveResourcesDescriptor;
import org.eclipse.ltk.core.refactoring.resource.RenameResourceDescriptor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.ringarray.ui.Jobs;
import org.ringarray.ui.tests.support.Ui;

/** The Project Explorer's Rename, Move and Delete, through the refactorings that it runs. */
class RefactoringTest extends EditorFixture {
  private static final String LINKED =
      Horns.in(DESIGN)
          .replace("</antenna:", "  <radar couplingFile='data/a&amp;b.s2p'/>\n</antenna:");

  private IFile horn;
  private IFile design;

  @BeforeEach
  void writeFiles() throws CoreException {
    project.getFolder("data").create(true, true, null);
    project.getFolder("variants").create(true, true, null);
    write("data/a&b.s2p", "# GHz S DB R 50\n");
    horn = write(Horns.FILE, Horns.pattern(100));
    design = write("design.antenna", LINKED);
  }

  @Test
  void closedDesignsFollowAFileAndAFolderAndUndoTakesItBack() throws Exception {
    IFile broken = write("variants/broken.antenna", "<a><ring patternFile=\"..\\horn.csv\" <");
    rename(horn, "'new'.csv");
    rename(project.getFolder("data"), "measured");

    assertEquals(
        LINKED.replace("horn.csv", "'new'.csv").replace("data/", "measured/"), read(design));
    assertEquals("<a><ring patternFile=\"../'new'.csv\" <", read(broken));
    undoRefactoring();
    undoRefactoring();
    assertEquals(LINKED, read(design));
    assertTrue(horn.exists() && design.isSynchronized(IResource.DEPTH_ZERO));
  }

  @Test
  void aCleanEditorStaysClean() throws Exception {
    open(design);
    move("data", horn);

    assertEquals(LINKED.replace("horn.csv", "data/horn.csv"), text());
    assertEquals(text(), read(design));
    assertFalse(editor().isDirty());
    settle(session());
    assertTrue(session().current().antenna().isPresent());
  }

  @Test
  void aMovedDesignKeepsItsUnsavedEditsUnsaved() throws Exception {
    open(design);
    type("System", "Name", "Mine");
    IFile moved = project.getFile("variants/design.antenna");
    String followed = LINKED.replace("horn.csv", "../horn.csv").replace("data/", "../data/");

    move("variants", design);
    awaitEditorOf(moved);
    assertEquals(followed, read(moved));
    assertEquals(followed.replace("Test", "Mine"), text());
    assertTrue(session().current().antenna().isPresent());

    undoRefactoring();
    awaitEditorOf(design);
    assertEquals(LINKED, read(design));
    assertEquals(LINKED.replace("Test", "Mine"), text());

    RefactoringCore.getUndoManager().performRedo(null, new NullProgressMonitor());
    awaitEditorOf(moved);
    save();
    assertEquals(followed.replace("Test", "Mine"), read(moved));
  }

  @Test
  void whatMovesTogetherKeepsItsNames() throws Exception {
    move("variants", design, horn);
    String moved = LINKED.replace("data/", "../data/");
    assertEquals(moved, read(project.getFile("variants/design.antenna")));

    rename(project.getFolder("variants"), "old");
    assertEquals(moved, read(project.getFile("old/design.antenna")));

    move("data", project.getFolder("old"));
    assertEquals(LINKED.replace("data/", "../"), read(project.getFile("data/old/design.antenna")));
  }

  @Test
  void aDeletionNamesUnsavedChangesAndDesignsThatNeedTheFile() throws Exception {
    open(design);
    assertEquals("", warningsOfDeleting(design));
    type("System", "Name", "Mine");

    assertTrue(warningsOfDeleting(design).contains("design.antenna has unsaved changes"));
    assertTrue(warningsOfDeleting(project).contains("design.antenna has unsaved changes"));
    assertTrue(
        warningsOfDeleting(project.getFolder("data"))
            .contains("design.antenna needs data/a&b.s2p"));
  }

  private static void awaitEditorOf(IFile file) {
    Ui.waitUntil("the editor follows", () -> session().file().equals(Optional.of(pathOf(file))));
    settle(session());
  }

  private static void rename(IResource resource, String name) throws CoreException {
    var rename = new RenameResourceDescriptor();
    rename.setResourcePath(resource.getFullPath());
    rename.setNewName(name);
    perform(rename);
  }

  private void move(String folder, IResource... resources) throws CoreException {
    var move = new MoveResourcesDescriptor();
    move.setResourcesToMove(resources);
    move.setDestination(project.getFolder(folder));
    perform(move);
  }

  /** Off the UI thread, as the wizards do. */
  private static void perform(RefactoringDescriptor descriptor) throws CoreException {
    var operation =
        new PerformRefactoringOperation(
            descriptor.createRefactoring(new RefactoringStatus()),
            CheckConditionsOperation.ALL_CONDITIONS);
    Jobs.waitFor(
        monitor -> {
          ResourcesPlugin.getWorkspace().run(operation, null);
          return operation;
        });
    assertTrue(operation.getConditionStatus().isOK(), operation.getConditionStatus().toString());
  }

  private static void undoRefactoring() throws CoreException {
    RefactoringCore.getUndoManager().performUndo(null, new NullProgressMonitor());
  }

  private static String warningsOfDeleting(IResource resource) throws CoreException {
    var delete = new DeleteResourcesDescriptor();
    delete.setResources(new IResource[] {resource});
    RefactoringStatus status =
        delete
            .createRefactoring(new RefactoringStatus())
            .checkAllConditions(new NullProgressMonitor());
    return Stream.of(status.getEntries()).map(it -> it.getMessage()).collect(Collectors.joining());
  }
}

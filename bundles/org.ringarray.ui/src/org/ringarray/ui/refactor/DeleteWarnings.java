package org.ringarray.ui.refactor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.participants.CheckConditionsContext;
import org.eclipse.ltk.core.refactoring.participants.DeleteParticipant;
import org.eclipse.ltk.core.refactoring.participants.ISharableParticipant;
import org.eclipse.ltk.core.refactoring.participants.RefactoringArguments;
import org.ringarray.model.file.LinkedPaths;

/** Says before a deletion which unsaved changes go with it, and which designs lose a file. */
public final class DeleteWarnings extends DeleteParticipant implements ISharableParticipant {
  private final List<IResource> deleted = new ArrayList<>();

  @Override
  protected boolean initialize(Object element) {
    addElement(element, getArguments());
    return true;
  }

  @Override
  public void addElement(Object element, RefactoringArguments arguments) {
    deleted.add((IResource) element);
  }

  @Override
  public String getName() {
    return "Antenna designs";
  }

  @Override
  public RefactoringStatus checkConditions(
      IProgressMonitor monitor, CheckConditionsContext context) {
    RefactoringStatus warnings = new RefactoringStatus();
    try {
      for (IFile design : Designs.all()) {
        if (deleted.stream().anyMatch(it -> it.getFullPath().isPrefixOf(design.getFullPath()))) {
          warnOfChanges(design, warnings);
        } else {
          warnOfLinks(design, warnings);
        }
      }
    } catch (CoreException e) {
      warnings.addWarning("Cannot look for unsaved designs: " + e.getMessage());
    }
    return warnings;
  }

  private static void warnOfChanges(IFile design, RefactoringStatus warnings) {
    Designs.withEditors(
        List.of(design.getLocation().toPath()),
        editor -> {
          if (editor.isDirty()) {
            warnings.addWarning(
                design.getName()
                    + " has unsaved changes, which will be lost. To keep them, cancel and save.");
          }
        });
  }

  private void warnOfLinks(IFile design, RefactoringStatus warnings) {
    Path folder = design.getLocation().toPath().getParent();
    for (String name : new LinkedHashSet<>(Designs.linksOf(design))) {
      if (LinkedPaths.resolve(folder, name).filter(this::leavesTheDisk).isPresent()) {
        warnings.addWarning(design.getName() + " needs " + name + ", and will have an error.");
      }
    }
  }

  private boolean leavesTheDisk(Path file) {
    return deleted.stream()
        .filter(it -> !it.isLinked() && it.getLocation() != null)
        .filter(it -> !(it instanceof IProject) || getArguments().getDeleteProjectContents())
        .anyMatch(it -> file.startsWith(it.getLocation().toPath()));
  }

  @Override
  public Change createChange(IProgressMonitor monitor) {
    return null;
  }
}

package org.ringarray.ui.refactor;

import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.participants.CheckConditionsContext;
import org.eclipse.ltk.core.refactoring.participants.RenameParticipant;

/** Keeps the links of designs when a file, a folder or a project is renamed. */
public final class RenameLinks extends RenameParticipant {
  private IResource renamed;

  @Override
  protected boolean initialize(Object element) {
    renamed = (IResource) element;
    return true;
  }

  @Override
  public String getName() {
    return "Antenna designs";
  }

  @Override
  public RefactoringStatus checkConditions(
      IProgressMonitor monitor, CheckConditionsContext context) {
    return new RefactoringStatus();
  }

  @Override
  public Change createChange(IProgressMonitor monitor) throws CoreException {
    Moves moves = new Moves();
    moves.add(renamed, renamed.getParent(), getArguments().getNewName());
    return moves.relinking();
  }
}

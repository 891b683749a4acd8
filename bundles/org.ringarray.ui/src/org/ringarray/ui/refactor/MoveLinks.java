package org.ringarray.ui.refactor;

import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.participants.CheckConditionsContext;
import org.eclipse.ltk.core.refactoring.participants.ISharableParticipant;
import org.eclipse.ltk.core.refactoring.participants.MoveParticipant;
import org.eclipse.ltk.core.refactoring.participants.RefactoringArguments;

/** Keeps the links of designs when files or folders move, alone or together. */
public final class MoveLinks extends MoveParticipant implements ISharableParticipant {
  private final Moves moves = new Moves();

  @Override
  protected boolean initialize(Object element) {
    addElement(element, getArguments());
    return true;
  }

  @Override
  public void addElement(Object element, RefactoringArguments arguments) {
    if (element instanceof IResource moved
        && getArguments().getDestination() instanceof IContainer target) {
      moves.add(moved, target, moved.getName());
    }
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
    return moves.relinking();
  }
}

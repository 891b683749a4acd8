package org.ringarray.ui.source;

import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.ringarray.formats.io.LineIndex;
import org.ringarray.model.change.QuickFix;
import org.ringarray.ui.session.DesignSession;

/** Offers the quick fixes of the caret's line. */
record SourceFixes(DesignSession session) implements IQuickAssistProcessor {
  @Override
  public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
    int line = LineIndex.lineAt(session.document().get(), context.getOffset());
    return session.current().findings().stream()
        .filter(finding -> session.isSettled() && finding.line() == line)
        .flatMap(finding -> finding.fixes().stream())
        .map(fix -> new Proposal(session, fix))
        .toArray(ICompletionProposal[]::new);
  }

  @Override
  public boolean canFix(Annotation annotation) {
    return annotation instanceof FindingAnnotation;
  }

  @Override
  public boolean canAssist(IQuickAssistInvocationContext context) {
    return false;
  }

  @Override
  public String getErrorMessage() {
    return "There is no quick fix for this line.";
  }

  private record Proposal(DesignSession session, QuickFix fix) implements ICompletionProposal {
    @Override
    public void apply(IDocument document) {
      session.edit(fix.label(), fix::applyTo);
    }

    @Override
    public String getDisplayString() {
      return fix.label();
    }

    @Override
    public Point getSelection(IDocument document) {
      return null;
    }

    @Override
    public String getAdditionalProposalInfo() {
      return null;
    }

    @Override
    public Image getImage() {
      return null;
    }

    @Override
    public IContextInformation getContextInformation() {
      return null;
    }
  }
}

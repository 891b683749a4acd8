package org.ringarray.ui.source;

import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.IUndoManager;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.contentassist.IContentAssistant;
import org.eclipse.jface.text.hyperlink.IHyperlinkDetector;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.quickassist.IQuickAssistAssistant;
import org.eclipse.jface.text.quickassist.QuickAssistAssistant;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.editors.text.TextSourceViewerConfiguration;
import org.ringarray.ui.session.DesignSession;

/**
 * Colours, proposals, hovers and quick fixes, and no undo, spelling or web links of the viewer's
 * own.
 */
public final class SourceConfiguration extends TextSourceViewerConfiguration {
  private final DesignSession session;

  public SourceConfiguration(DesignSession session, IPreferenceStore preferences) {
    super(preferences);
    this.session = session;
  }

  @Override
  public String[] getConfiguredContentTypes(ISourceViewer viewer) {
    return new String[] {IDocument.DEFAULT_CONTENT_TYPE, XmlColoring.COMMENT};
  }

  @Override
  public IPresentationReconciler getPresentationReconciler(ISourceViewer viewer) {
    return XmlColoring.reconciler();
  }

  @Override
  public IQuickAssistAssistant getQuickAssistAssistant(ISourceViewer viewer) {
    QuickAssistAssistant assistant = new QuickAssistAssistant();
    assistant.setQuickAssistProcessor(new SourceFixes(session));
    return assistant;
  }

  @Override
  public IContentAssistant getContentAssistant(ISourceViewer viewer) {
    ContentAssistant assistant = new ContentAssistant();
    assistant.setContentAssistProcessor(new Completions(session), IDocument.DEFAULT_CONTENT_TYPE);
    assistant.enableAutoActivation(true);
    assistant.setInformationControlCreator(HelpHover.PLAIN);
    return assistant;
  }

  @Override
  public ITextHover getTextHover(ISourceViewer viewer, String contentType) {
    return new HelpHover(viewer);
  }

  @Override
  public IUndoManager getUndoManager(ISourceViewer viewer) {
    return null;
  }

  @Override
  public IReconciler getReconciler(ISourceViewer viewer) {
    return null;
  }

  @Override
  public IHyperlinkDetector[] getHyperlinkDetectors(ISourceViewer viewer) {
    return null;
  }
}

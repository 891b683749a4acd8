package org.ringarray.ui.source;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.operation.IRunnableContext;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.ui.texteditor.AbstractDocumentProvider;

/** Lends a text editor a document that someone else loads and saves. */
final class SessionDocumentProvider extends AbstractDocumentProvider {
  private final IDocument document;
  private final IAnnotationModel annotations;

  SessionDocumentProvider(IDocument document, IAnnotationModel annotations) {
    this.document = document;
    this.annotations = annotations;
    XmlColoring.partition(document);
  }

  @Override
  protected IDocument createDocument(Object element) {
    return document;
  }

  @Override
  protected IAnnotationModel createAnnotationModel(Object element) {
    return annotations;
  }

  @Override
  public boolean isModifiable(Object element) {
    return true;
  }

  @Override
  public boolean isReadOnly(Object element) {
    return false;
  }

  @Override
  public boolean canSaveDocument(Object element) {
    return false;
  }

  @Override
  protected void doSaveDocument(
      IProgressMonitor monitor, Object element, IDocument saved, boolean overwrite) {
    throw new UnsupportedOperationException("The design editor saves the document");
  }

  @Override
  protected IRunnableContext getOperationRunner(IProgressMonitor monitor) {
    return null;
  }
}

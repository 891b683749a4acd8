package org.ringarray.ui.source;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.AnnotationModel;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.texteditor.AbstractDecoratedTextEditor;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.ringarray.model.design.Design;
import org.ringarray.model.file.SourceMap;
import org.ringarray.model.validation.Finding;
import org.ringarray.model.xml.LooseTag;
import org.ringarray.ui.form.SelectedPart;
import org.ringarray.ui.session.DesignSession;

/** Edits the session's document as text. Saving and undo belong to the editor around it. */
public final class SourcePage extends AbstractDecoratedTextEditor {
  private static final int MOST_WRAPPED_LINES = 150;
  private static final int CARET_REST_MILLIS = 150;

  private final DesignSession session;
  private final AnnotationModel annotations = new AnnotationModel();
  private Annotation[] shown = {};
  private Design annotated;
  private Composite emptyPage;
  private final Runnable caretRested = this::selectPartAtCaret;

  public SourcePage(DesignSession session) {
    this.session = session;
    setDocumentProvider(new SessionDocumentProvider(session.document(), annotations));
    setSourceViewerConfiguration(new SourceConfiguration(session, getPreferenceStore()));
    setKeyBindingScopes(new String[] {"org.eclipse.ui.textEditorScope"});
  }

  @Override
  public void createPartControl(Composite parent) {
    emptyPage = parent;
  }

  /** Call before the page is shown. Until then, opening a design need not wait for its widgets. */
  public void createWidgets() {
    if (getSourceViewer() != null) {
      return;
    }
    super.createPartControl(emptyPage);
    emptyPage.layout();
    // Wrapping suits a narrow editor, but lays out every line again and again.
    setWordWrap(session.document().getNumberOfLines() <= MOST_WRAPPED_LINES);
    StyledText text = getSourceViewer().getTextWidget();
    text.addCaretListener(
        event -> {
          if (text.isVisible()) {
            text.getDisplay().timerExec(CARET_REST_MILLIS, caretRested);
          }
        });
    text.addDisposeListener(event -> event.display.timerExec(-1, caretRested));
  }

  /** Only while the user works here, since edits from elsewhere move the caret too. */
  private void selectPartAtCaret() {
    IWorkbenchPart active = getSite().getPage().getActivePart();
    if (active != null && active.getAdapter(DesignSession.class) == session) {
      LooseTag.Scan scan =
          LooseTag.scan(session.document().get(), getSourceViewer().getSelectedRange().x);
      session.selectPart(Schema.pathOf(scan.inside() != null ? scan.inside() : scan.around()));
    }
  }

  /** Selects the name in the tag of the selected object, or of its ring if the file lacks it. */
  public void revealSelectedPart() {
    String path = SelectedPart.of(session).nearestPath();
    LooseTag.scan(session.document().get(), 0).tags().stream()
        .filter(tag -> Schema.pathOf(tag).equals(path))
        .findFirst()
        .ifPresent(tag -> selectAndReveal(tag.start() + 1, tag.name().length()));
  }

  /** Underlines the findings. This reads the text again, so it is for a page that is shown. */
  public void annotate() {
    if (!session.isSettled() || session.current() == annotated) {
      return;
    }
    annotated = session.current();
    Map<Annotation, Position> fresh = new HashMap<>();
    if (!annotated.findings().isEmpty()) {
      SourceMap map = session.model().map(SourceMap::new).orElse(null);
      for (Finding finding : annotated.findings()) {
        fresh.put(new FindingAnnotation(finding), positionOf(finding, map));
      }
    }
    annotations.replaceAnnotations(shown, fresh);
    shown = fresh.keySet().toArray(Annotation[]::new);
  }

  /** Selects a line, counted from 1. */
  public void revealLine(int line) {
    Position position = line(line);
    selectAndReveal(position.getOffset(), position.getLength());
  }

  private Position positionOf(Finding finding, SourceMap map) {
    return session
        .model()
        .flatMap(finding.place()::objectIn)
        .map(object -> map.spanOf(object, finding.place().attribute()))
        .filter(span -> span.line() == finding.line())
        .map(span -> new Position(span.start(), span.end() - span.start()))
        .orElseGet(() -> line(finding.line()));
  }

  private Position line(int line) {
    try {
      int last = session.document().getNumberOfLines();
      IRegion region = session.document().getLineInformation(Math.max(1, Math.min(line, last)) - 1);
      return new Position(region.getOffset(), region.getLength());
    } catch (BadLocationException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  protected void createUndoRedoActions() {}

  @Override
  protected boolean isPrefQuickDiffAlwaysOn() {
    return false;
  }

  @Override
  protected void rulerContextMenuAboutToShow(IMenuManager menu) {
    addAction(menu, ITextEditorActionConstants.LINENUMBERS_TOGGLE);
  }

  @Override
  protected void editorContextMenuAboutToShow(IMenuManager menu) {
    addAction(menu, ITextEditorActionConstants.CUT);
    addAction(menu, ITextEditorActionConstants.COPY);
    addAction(menu, ITextEditorActionConstants.PASTE);
    menu.add(new Separator());
    addAction(menu, ITextEditorActionConstants.CONTENT_ASSIST);
    addAction(menu, ITextEditorActionConstants.QUICK_ASSIST);
    addAction(menu, ITextEditorActionConstants.FIND);
  }

  @Override
  protected boolean isEditorInputIncludedInContextMenu() {
    return false;
  }
}

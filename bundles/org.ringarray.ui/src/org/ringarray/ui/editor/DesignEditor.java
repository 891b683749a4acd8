package org.ringarray.ui.editor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IStorageEditorInput;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.forms.editor.FormEditor;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.ringarray.model.change.Place;
import org.ringarray.ui.UiThread;
import org.ringarray.ui.form.AntennaPage;
import org.ringarray.ui.form.DesignFormPage;
import org.ringarray.ui.form.ElementsPage;
import org.ringarray.ui.form.SpecificationPage;
import org.ringarray.ui.outline.DesignOutline;
import org.ringarray.ui.outline.DesignProperties;
import org.ringarray.ui.session.DesignSession;
import org.ringarray.ui.session.RequirementCheck;
import org.ringarray.ui.session.Selection;
import org.ringarray.ui.source.SourcePage;
import org.ringarray.ui.storage.Drafts;
import org.ringarray.ui.storage.FileLink;
import org.ringarray.ui.storage.StoredText;
import org.ringarray.ui.workspace.DesignMarkers;

/** Three form pages and a Source page over one {@link DesignSession}. */
public final class DesignEditor extends FormEditor implements IGotoMarker {
  private DesignSession session;
  private StoredText opened;
  private boolean recovered;
  private EditorFile file;
  private RequirementCheck requirements;
  private AntennaPage antennaPage;
  private ElementsPage elementsPage;
  private List<DesignFormPage> forms;
  private SourcePage source;
  private Header header;
  private ProblemBar problems;
  private ConflictBar conflicts;

  @Override
  public void init(IEditorSite site, IEditorInput given) throws PartInitException {
    IStorageEditorInput input;
    try {
      input = EditorInputs.resolve(given);
      opened = StoredText.read(input.getStorage());
    } catch (CoreException | IOException e) {
      setSite(site);
      throw new PartInitException("Cannot open " + given.getName() + ": " + e.getMessage());
    }
    super.init(site, input);
    IFile stored = EditorInputs.fileOf(input);
    setPartName(input.getName() + (stored == null ? " (copy)" : ""));
    Path path = stored == null ? null : stored.getLocation().toPath();
    session = new DesignSession(opened.content(), path, input.getName());
    requirements = new RequirementCheck();
    session.addListener(requirements);
    requirements.designChanged(session);
    file = new EditorFile(this, session, stored, this::showFile);
    Optional<String> draft = session.file().flatMap(Drafts::find);
    draft.ifPresent(text -> session.replaceText("Recover Unsaved Changes", text));
    recovered = session.isModified();
  }

  @Override
  protected Composite createPageContainer(Composite parent) {
    Composite body = super.createPageContainer(parent);
    body.setLayout(new FillLayout());
    Composite frame = getToolkit().createComposite(body);
    frame.setData("org.eclipse.e4.ui.css.id", "ringarray-editor");
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(frame);
    header = new Header(getToolkit(), frame, this::revealProblem);
    // The caller gives what is returned a layout of its own.
    Composite pages = getToolkit().createComposite(frame);
    GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(pages);
    conflicts = new ConflictBar(getToolkit(), frame, session, this::revealLine);
    problems = new ProblemBar(getToolkit(), frame, session, it -> reveal(it.place(), it.line()));
    return pages;
  }

  @Override
  protected void addPages() {
    antennaPage = new AntennaPage(this, session);
    elementsPage = new ElementsPage(this, session);
    forms = List.of(antennaPage, elementsPage, new SpecificationPage(this, session, requirements));
    source = new SourcePage(session);
    try {
      for (DesignFormPage page : forms) {
        addPage(page);
      }
      setPageText(addPage(source, getEditorInput()), "Source");
    } catch (PartInitException e) {
      throw new IllegalStateException("Cannot create the editor's pages", e);
    }
    requirements.addListener(this::showFindings);
    session.addListener(
        new DesignSession.Listener() {
          @Override
          public void textChanged(DesignSession changed) {
            conflicts.refresh();
          }

          @Override
          public void designChanged(DesignSession changed) {
            showFindings();
          }

          @Override
          public void selectionChanged(DesignSession changed) {
            followSelection(changed.selection());
          }
        });
  }

  @Override
  protected void createPages() {
    super.createPages();
    setActivePage(0);
    if (opened.damage().isPresent()) {
      problems.setNotice(
          opened.damage().get().getMessage() + ". What is unreadable shows as \uFFFD.");
      revealLine(opened.damage().get().line());
    } else if (session.model().isEmpty()) {
      revealLine(session.current().isReadable() ? 1 : session.current().findings().get(0).line());
    }
    if (recovered) {
      problems.setNotice("Changes that were not saved have been recovered. Undo discards them.");
    }
  }

  @Override
  protected void pageChange(int index) {
    if (index == forms.size()) {
      source.createWidgets();
    }
    super.pageChange(index);
    session.closeStep();
    showFindings();
  }

  private void showFindings() {
    if (session.isLoading()) {
      header.showLoading(session.fileName());
      return;
    }
    header.show(session.current(), requirements.result());
    conflicts.refresh();
    problems.refresh(conflicts.isShown() ? List.of() : session.current().findings());
    if (getActiveEditor() == source) {
      source.annotate();
    }
  }

  AntennaPage showDesignPage() {
    setActivePage(antennaPage.getId());
    return antennaPage;
  }

  private void revealProblem() {
    if (session.current().findings().isEmpty()) {
      setActivePage(forms.get(forms.size() - 1).getId());
    } else if (conflicts.isShown()) {
      conflicts.reveal();
    } else {
      problems.revealFinding();
    }
  }

  /** Only a click elsewhere turns the page; the user's own work in the editor never does. */
  private void followSelection(Selection selection) {
    if (getSite().getPage().getActivePart() == this) {
      return;
    }
    Place place = new Place(session.selectedPart(), "");
    if (getActiveEditor() == source) {
      source.revealSelectedPart();
    } else if (selection.isElement()) {
      setActivePage(elementsPage.getId());
    } else if (!place.equals(Place.ROOT) || getActivePageInstance() == antennaPage) {
      forms.stream()
          .filter(page -> page.edits(place))
          .findFirst()
          .ifPresent(
              page -> {
                setActivePage(page.getId());
                page.scrollTo(place.path());
              });
    }
  }

  @Override
  public void gotoMarker(IMarker marker) {
    reveal(DesignMarkers.placeOf(marker), marker.getAttribute(IMarker.LINE_NUMBER, 1));
  }

  /** Goes to the field, or to the line where there is none or the user works on the text. */
  private void reveal(Place place, int line) {
    if (getActiveEditor() != source && session.model().isPresent() && !place.equals(Place.ROOT)) {
      for (DesignFormPage page : forms) {
        if (page.edits(place) && setActivePage(page.getId()) != null && page.reveal(place)) {
          return;
        }
      }
    }
    revealLine(line);
  }

  private void revealLine(int line) {
    setActivePage(forms.size());
    source.revealLine(line);
  }

  @Override
  public void setFocus() {
    super.setFocus();
    UiThread.later(getContainer(), file::conflictArose);
  }

  @Override
  public boolean isDirty() {
    return file != null && file.isDirty();
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    if (file.save()) {
      problems.setNotice(null);
    } else if (monitor != null) {
      // This keeps the editor open if it was being closed.
      monitor.setCanceled(true);
    }
  }

  @Override
  public boolean isSaveAsAllowed() {
    return true;
  }

  @Override
  public void doSaveAs() {
    file.saveAs();
  }

  /** Saves under another name, and edits that file from now on. */
  public boolean saveAs(Path target) {
    return file.saveAs(target);
  }

  void revert() {
    file.revert();
  }

  private void showFile(IFile other) {
    setPartName(other.getName());
    setInputWithNotify(new FileEditorInput(other));
  }

  @Override
  public String getTitleToolTip() {
    return session == null
        ? super.getTitleToolTip()
        : session.file().map(Path::toString).orElseGet(super::getTitleToolTip);
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    if (session != null && type == FileLink.class) {
      return type.cast(file.link());
    }
    if (session != null && type == IContentOutlinePage.class) {
      return type.cast(new DesignOutline(session));
    }
    if (session != null && type == IPropertySheetPage.class) {
      return type.cast(new DesignProperties(session));
    }
    return type == DesignSession.class ? type.cast(session) : super.getAdapter(type);
  }

  @Override
  public void dispose() {
    if (session != null) {
      file.detach();
      requirements.cancel();
      session.dispose();
    }
    super.dispose();
  }
}

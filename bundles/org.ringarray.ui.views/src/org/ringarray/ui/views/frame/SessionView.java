package org.ringarray.ui.views.frame;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.IContributedContentsView;
import org.eclipse.ui.part.ViewPart;
import org.ringarray.model.design.Design;
import org.ringarray.ui.UiThread;
import org.ringarray.ui.WidgetText;
import org.ringarray.ui.session.DesignSession;
import org.ringarray.ui.session.UndoActions;

/** A view that follows the design in the active editor, with a status line at its foot. */
public abstract class SessionView extends ViewPart implements DesignSession.Listener {
  protected static final String NO_DESIGN =
      "Open a design, or start one with File > New, to see its results here.";

  private final IPartListener2 parts = new Parts();
  private IMemento saved;
  private Settings settings;
  private DesignSession session;
  private StatusLine status;
  private UndoActions undo;
  private boolean visible;

  /** Fills the view above its status line. The parent has a grid layout with one column. */
  protected abstract void createBody(Composite parent);

  /** The design has changed, or another is active, or the view was shown or hidden. */
  protected abstract void refresh();

  /** Whether the view has yet to catch up with the design. */
  public abstract boolean isBusy();

  /**
   * Whether the status line may grow, which would make a plot jump if its news came with each key.
   */
  protected boolean hasLongNews() {
    return false;
  }

  /** Another design has become active; {@link #refresh} follows. */
  protected void sessionChanged() {}

  @Override
  public final void init(IViewSite site, IMemento memento) throws PartInitException {
    super.init(site, memento);
    saved = memento;
  }

  @Override
  public final void saveState(IMemento memento) {
    if (settings != null && !isDisposed()) {
      settings.putAside(designKey());
      settings.save(memento);
    }
  }

  @Override
  public final void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    createBody(parent);
    status = new StatusLine(parent, hasLongNews());
    GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT).applyTo(status);
    undo = new UndoActions(getViewSite().getActionBars());
    settings = new Settings(parent);
    if (saved != null) {
      settings.restore(saved);
    }
    getSite().getPage().addPartListener(parts);
    // The page knows its active editor and its visible parts only once it is complete.
    UiThread.later(() -> followPage(!isDisposed() && getSite().getPage().isPartVisible(this)));
  }

  @Override
  public final void designChanged(DesignSession changed) {
    refresh();
  }

  @Override
  public void dispose() {
    getSite().getPage().removePartListener(parts);
    session().ifPresent(followed -> followed.removeListener(this));
    if (undo != null) {
      undo.follow(null);
    }
    super.dispose();
  }

  /** Keeps the Properties view on the design while this view is active. */
  @Override
  public <T> T getAdapter(Class<T> type) {
    IContributedContentsView editor = () -> getSite().getPage().getActiveEditor();
    return type == IContributedContentsView.class ? type.cast(editor) : super.getAdapter(type);
  }

  public final StatusLine status() {
    return status;
  }

  protected final Optional<DesignSession> session() {
    return Optional.ofNullable(session);
  }

  protected final boolean isVisible() {
    return visible;
  }

  protected final boolean isDisposed() {
    return status.isDisposed();
  }

  /** The design's first error, as a sentence. */
  protected static String firstError(Design design) {
    return WidgetText.sentence(design.errors().get(0).message());
  }

  private Optional<String> designKey() {
    return session().map(open -> open.file().map(Path::toString).orElse(open.fileName()));
  }

  private void followPage(boolean nowVisible) {
    if (isDisposed()) {
      return;
    }
    visible = nowVisible;
    DesignSession active = DesignSession.activeIn(getSite().getPage()).orElse(null);
    if (active != session) {
      session().ifPresent(followed -> followed.removeListener(this));
      settings.putAside(designKey());
      session = active;
      session().ifPresent(followed -> followed.addListener(this));
      undo.follow(session);
      settings.bringBack(designKey());
      sessionChanged();
    }
    refresh();
  }

  private final class Parts implements IPartListener2 {
    @Override
    public void partVisible(IWorkbenchPartReference part) {
      followPage(visible || isThis(part));
    }

    @Override
    public void partHidden(IWorkbenchPartReference part) {
      followPage(visible && !isThis(part));
    }

    @Override
    public void partActivated(IWorkbenchPartReference part) {
      followPage(visible);
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference part) {
      followPage(visible);
    }

    @Override
    public void partClosed(IWorkbenchPartReference part) {
      UiThread.later(() -> followPage(visible));
    }

    private boolean isThis(IWorkbenchPartReference part) {
      return part.getPart(false) == SessionView.this;
    }
  }
}

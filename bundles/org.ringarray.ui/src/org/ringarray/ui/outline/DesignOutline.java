package org.ringarray.ui.outline;

import java.net.URL;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.provider.AdapterFactoryItemDelegator;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.antenna.Radiator;
import org.ringarray.model.antenna.provider.AntennaItemProviderAdapterFactory;
import org.ringarray.model.change.Place;
import org.ringarray.ui.form.SelectedPart;
import org.ringarray.ui.session.DesignSession;
import org.ringarray.ui.session.UndoActions;

/**
 * The design's objects as a tree. Its nodes are paths, which outlast the model that they are of.
 */
public final class DesignOutline extends ContentOutlinePage implements DesignSession.Listener {
  private final DesignSession session;
  private final AntennaItemProviderAdapterFactory providers =
      new AntennaItemProviderAdapterFactory();
  private final AdapterFactoryItemDelegator items = new AdapterFactoryItemDelegator(providers);
  private UndoActions undo;
  private boolean following;

  /** The last model there was, so that the tree stays while the text is half typed. */
  private AntennaSystem system;

  public DesignOutline(DesignSession session) {
    this.session = session;
  }

  @Override
  protected int getTreeStyle() {
    return SWT.SINGLE | SWT.H_SCROLL | SWT.V_SCROLL;
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    TreeViewer tree = getTreeViewer();
    tree.setUseHashlookup(true);
    tree.setAutoExpandLevel(2);
    tree.setContentProvider(new Nodes());
    tree.setLabelProvider(
        new Labels(new LocalResourceManager(JFaceResources.getResources(), tree.getTree())));
    undo = new UndoActions(getSite().getActionBars());
    undo.follow(session);
    session.addListener(this);
    designChanged(session);
  }

  @Override
  public void designChanged(DesignSession changed) {
    AntennaSystem now = session.model().orElse(system);
    boolean first = system == null;
    if (now != system) {
      // The providers hold on to every object that they have described.
      providers.dispose();
      system = now;
    }
    following = true;
    if (first) {
      getTreeViewer().setInput(system == null ? null : session);
    } else {
      getTreeViewer().refresh();
    }
    selectionChanged(session);
  }

  @Override
  public void selectionChanged(DesignSession changed) {
    String path = SelectedPart.of(session).nearestPath();
    following = true;
    if (system != null
        && !getTreeViewer().getStructuredSelection().toList().equals(List.of(path))) {
      getTreeViewer().setSelection(new StructuredSelection(path), true);
    }
    following = false;
  }

  @Override
  public void selectionChanged(SelectionChangedEvent event) {
    super.selectionChanged(event);
    if (!following && event.getStructuredSelection().getFirstElement() instanceof String path) {
      session.selectPart(path);
    }
  }

  @Override
  public void dispose() {
    session.removeListener(this);
    if (undo != null) {
      undo.follow(null);
    }
    providers.dispose();
    super.dispose();
  }

  private static String pathOf(Object object) {
    return Place.of((EObject) object, "").path();
  }

  private Optional<EObject> objectAt(Object path) {
    return new Place((String) path, "").objectIn(system);
  }

  private final class Nodes implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object input) {
      return new Object[] {Place.ROOT.path()};
    }

    @Override
    public Object[] getChildren(Object path) {
      return objectAt(path).stream()
          .flatMap(it -> items.getChildren(it).stream())
          .map(DesignOutline::pathOf)
          .toArray();
    }

    @Override
    public Object getParent(Object path) {
      return objectAt(path).map(EObject::eContainer).map(DesignOutline::pathOf).orElse(null);
    }

    @Override
    public boolean hasChildren(Object path) {
      return objectAt(path).filter(items::hasChildren).isPresent();
    }
  }

  private final class Labels extends LabelProvider {
    private final ResourceManager images;

    Labels(ResourceManager images) {
      this.images = images;
    }

    /** A part need not repeat the name of what it stands under. */
    @Override
    public String getText(Object path) {
      String text = objectAt(path).map(items::getText).orElse("");
      if (objectAt(path).map(EObject::eContainer).filter(Radiator.class::isInstance).isEmpty()) {
        return text;
      }
      String own = text.replaceFirst("[^,]*, ", "");
      return Character.toUpperCase(own.charAt(0)) + own.substring(1);
    }

    @Override
    public Image getImage(Object path) {
      return objectAt(path)
          .map(it -> images.get(ImageDescriptor.createFromURL((URL) items.getImage(it))))
          .orElse(null);
    }
  }
}

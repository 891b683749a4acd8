package org.ringarray.ui.compare;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.compare.CompareConfiguration;
import org.eclipse.compare.CompareUI;
import org.eclipse.compare.IResourceProvider;
import org.eclipse.compare.IStreamContentAccessor;
import org.eclipse.compare.ITypedElement;
import org.eclipse.compare.IViewerCreator;
import org.eclipse.compare.structuremergeviewer.ICompareInput;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** What every Compare With shows for two designs, be they files, local history or commits. */
public final class DesignCompareViewer extends Viewer {
  /** Registered for the content type of designs. */
  public static final class Creator implements IViewerCreator {
    @Override
    public Viewer createViewer(Composite parent, CompareConfiguration configuration) {
      return new DesignCompareViewer(parent);
    }
  }

  private final ComparisonPane pane;
  private Object input;

  private DesignCompareViewer(Composite parent) {
    pane = new ComparisonPane(parent);
    pane.control().setData(CompareUI.COMPARE_VIEWER_TITLE, "Design Compare");
  }

  @Override
  public void refresh() {
    if (!(input instanceof ICompareInput sides)) {
      return;
    }
    ITypedElement left = sides.getLeft();
    ITypedElement right = sides.getRight();
    Optional<IResource> first = resourceOf(left);
    Optional<IResource> second = resourceOf(right);
    if (first.isPresent() && second.isPresent() && !first.equals(second)) {
      boolean sameName = left.getName().equals(right.getName());
      pane.show(
          version(nameOf(first.get(), sameName), left, first),
          version(nameOf(second.get(), sameName), right, second));
    } else {
      // The platform puts the newer version of one file on the left.
      Optional<IResource> file = first.or(() -> second);
      pane.show(version("Earlier", right, file), version("Later", left, file));
    }
  }

  private static String nameOf(IResource file, boolean withFolder) {
    IPath path = file.getFullPath().removeFileExtension();
    return withFolder ? path.makeRelative().toString() : path.lastSegment();
  }

  private static Optional<IResource> resourceOf(ITypedElement side) {
    return Optional.ofNullable(side instanceof IResourceProvider file ? file.getResource() : null);
  }

  private static Version version(String name, ITypedElement side, Optional<IResource> file) {
    Path path = file.map(IResource::getLocation).map(IPath::toPath).orElse(null);
    Version.Contents contents =
        () -> side instanceof IStreamContentAccessor stored ? stored.getContents() : null;
    return Version.of(name, contents, path);
  }

  @Override
  public Control getControl() {
    return pane.control();
  }

  @Override
  public Object getInput() {
    return input;
  }

  @Override
  public void setInput(Object other) {
    input = other;
    refresh();
  }

  @Override
  public ISelection getSelection() {
    return StructuredSelection.EMPTY;
  }

  @Override
  public void setSelection(ISelection selection, boolean reveal) {}
}

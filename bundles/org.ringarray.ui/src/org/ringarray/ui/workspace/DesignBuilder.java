package org.ringarray.ui.workspace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IResourceProxy;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.ringarray.model.file.DesignFiles;

/** Validates each design of a project when it, or one of its pattern files, changes. */
public final class DesignBuilder extends IncrementalProjectBuilder {
  public static final String ID = "org.ringarray.ui.builder";

  private final Map<IFile, List<Path>> linkedFiles = new HashMap<>();

  /** It changes markers alone, so a save need not wait for it. */
  @Override
  public ISchedulingRule getRule(int kind, Map<String, String> arguments) {
    return null;
  }

  @Override
  protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor)
      throws CoreException {
    IResourceDelta delta = kind == FULL_BUILD ? null : getDelta(getProject());
    Set<Path> changed = delta == null ? Set.of() : changedFiles(delta);
    List<IFile> designs = designsIn(getProject(), folder -> !folder.isDerived());
    linkedFiles.keySet().retainAll(new HashSet<>(designs));
    SubMonitor progress = SubMonitor.convert(monitor, "Validating designs", designs.size());
    for (IFile file : designs) {
      progress.split(1);
      List<Path> read = linkedFiles.get(file);
      if (delta == null
          || read == null
          || delta.findMember(file.getProjectRelativePath()) != null
          || read.stream().map(Path::normalize).anyMatch(changed::contains)) {
        validate(file);
      }
    }
    return null;
  }

  @Override
  protected void clean(IProgressMonitor monitor) throws CoreException {
    linkedFiles.clear();
    DesignMarkers.removeFrom(getProject());
  }

  private void validate(IFile file) throws CoreException {
    try {
      linkedFiles.put(file, DesignMarkers.update(file).linkedFiles());
    } catch (CoreException e) {
      // Without a scheduling rule, the file may be deleted at any moment.
      if (file.exists()) {
        throw e;
      }
    }
  }

  /** The designs on a local disk, in the folders that may be entered. */
  public static List<IFile> designsIn(IContainer root, Predicate<IResourceProxy> enter)
      throws CoreException {
    List<IFile> designs = new ArrayList<>();
    root.accept(
        (IResourceProxy proxy) -> {
          if (DesignFiles.isDesign(proxy.getName())
              && proxy.requestResource() instanceof IFile file
              && file.getLocation() != null) {
            designs.add(file);
          }
          return enter.test(proxy);
        },
        IResource.DEPTH_INFINITE,
        IContainer.DO_NOT_CHECK_EXISTENCE);
    return designs;
  }

  private static Set<Path> changedFiles(IResourceDelta delta) throws CoreException {
    Set<Path> changed = new HashSet<>();
    delta.accept(
        child -> {
          if (child.getResource() instanceof IFile file && file.getLocation() != null) {
            changed.add(file.getLocation().toPath());
          }
          return true;
        });
    return changed;
  }
}

package org.ringarray.ui.git;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.viewers.BaseLabelProvider;
import org.eclipse.jface.viewers.IDecoration;
import org.eclipse.jface.viewers.ILightweightLabelDecorator;
import org.eclipse.jface.viewers.LabelProviderChangedEvent;
import org.eclipse.team.core.RepositoryProvider;
import org.ringarray.base.UserException;
import org.ringarray.git.GitRepository;
import org.ringarray.git.WorkTree;
import org.ringarray.model.file.DesignFiles;
import org.ringarray.ui.UiThread;

/** Marks the designs that differ from the last commit. The platform asks from a job. */
public final class ChangeMarks extends BaseLabelProvider implements ILightweightLabelDecorator {
  private final Runnable refresh =
      () -> fireLabelProviderChanged(new LabelProviderChangedEvent(this));
  private final IResourceChangeListener saves =
      event -> {
        if (changesDesign(event.getDelta())) {
          UiThread.later(refresh);
        }
      };

  public ChangeMarks() {
    RepositoryChanges.add(refresh);
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(saves, IResourceChangeEvent.POST_CHANGE);
  }

  private static boolean changesDesign(IResourceDelta delta) {
    return DesignFiles.isDesign(delta.getResource().getName())
            && (delta.getFlags() & IResourceDelta.CONTENT) != 0
        || Stream.of(delta.getAffectedChildren()).anyMatch(ChangeMarks::changesDesign);
  }

  @Override
  public void decorate(Object element, IDecoration decoration) {
    // A team provider such as EGit marks its own files.
    if (element instanceof IFile file
        && file.getLocation() != null
        && (file.isLinked() || !RepositoryProvider.isShared(file.getProject()))) {
      Path path = file.getLocation().toPath();
      WorkTree.around(path)
          .map(tree -> markOf(tree, path))
          .filter(mark -> !mark.isEmpty())
          .ifPresent(mark -> decoration.addPrefix(mark + " "));
    }
  }

  private static String markOf(WorkTree tree, Path file) {
    try (var repository = new GitRepository(tree)) {
      return switch (repository.stateOf(tree.nameOf(file))) {
        case NEW -> "+";
        case CHANGED -> ">";
        case CONFLICTING -> "!";
        case UNCHANGED, IGNORED -> "";
      };
    } catch (IOException | UserException e) {
      // The history and a commit say what is wrong with the repository.
      return "?";
    }
  }

  @Override
  public void dispose() {
    RepositoryChanges.remove(refresh);
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(saves);
    super.dispose();
  }
}

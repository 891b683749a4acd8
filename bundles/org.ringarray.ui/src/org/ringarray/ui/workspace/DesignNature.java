package org.ringarray.ui.workspace;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IProjectNature;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;

/** Marks a project whose design files the {@link DesignBuilder} validates. */
public final class DesignNature implements IProjectNature {
  public static final String ID = "org.ringarray.ui.nature";

  private IProject project;

  /** Adds the nature to an open project, or removes it. */
  public static void enable(IProject project, boolean enabled) throws CoreException {
    // As one operation: a description that is read before another's change would drop the builder.
    ICoreRunnable change = monitor -> setNature(project, enabled);
    if (project.hasNature(ID) != enabled) {
      project.getWorkspace().run(change, null);
    }
  }

  private static void setNature(IProject project, boolean present) throws CoreException {
    IProjectDescription description = project.getDescription();
    List<String> natures = new ArrayList<>(List.of(description.getNatureIds()));
    natures.remove(ID);
    if (present) {
      natures.add(ID);
    }
    description.setNatureIds(natures.toArray(String[]::new));
    project.setDescription(description, null);
  }

  /** Creates and opens the project as far as needed, and gives it the nature. */
  public static IProject prepare(IProject project) throws CoreException {
    if (!project.exists()) {
      project.create(null);
    }
    project.open(null);
    enable(project, true);
    return project;
  }

  @Override
  public void configure() throws CoreException {
    setBuilder(true);
  }

  @Override
  public void deconfigure() throws CoreException {
    setBuilder(false);
    DesignMarkers.removeFrom(project);
  }

  private void setBuilder(boolean present) throws CoreException {
    IProjectDescription description = project.getDescription();
    List<ICommand> commands = new ArrayList<>(List.of(description.getBuildSpec()));
    commands.removeIf(command -> command.getBuilderName().equals(DesignBuilder.ID));
    if (present) {
      ICommand builder = description.newCommand();
      builder.setBuilderName(DesignBuilder.ID);
      commands.add(builder);
    }
    description.setBuildSpec(commands.toArray(ICommand[]::new));
    project.setDescription(description, null);
  }

  @Override
  public IProject getProject() {
    return project;
  }

  @Override
  public void setProject(IProject project) {
    this.project = project;
  }
}

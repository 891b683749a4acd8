package org.ringarray.ui.wizard;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.wizards.newresource.BasicNewProjectResourceWizard;
import org.ringarray.model.design.Design;
import org.ringarray.model.file.DesignText;
import org.ringarray.ui.ErrorDialogs;
import org.ringarray.ui.storage.WorkspaceFiles;
import org.ringarray.ui.workspace.DesignNature;
import org.ringarray.ui.workspace.DesignOpener;
import org.ringarray.ui.workspace.Examples;
import org.ringarray.ui.workspace.ExternalFiles;

/** Creates a design from an envelope, from two dishes or from an example, and opens it. */
public final class NewDesignWizard extends Wizard implements INewWizard, IExecutableExtension {
  static final String USUAL_PROJECT = "Designs";

  private IWorkbench workbench;
  private NewDesignPage page;
  private IConfigurationElement declaration;

  @Override
  public void setInitializationData(IConfigurationElement element, String property, Object data) {
    declaration = element;
  }

  @Override
  public void init(IWorkbench owner, IStructuredSelection selection) {
    workbench = owner;
    page =
        new NewDesignPage(folderOf(Adapters.adapt(selection.getFirstElement(), IResource.class)));
    setWindowTitle("New Design");
  }

  @Override
  public void addPages() {
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    IFile file = page.file();
    try {
      DesignNature.prepare(file.getProject());
      Path path = WorkspaceFiles.pathOf(file);
      Files.createDirectories(path.getParent());
      // Only an example names other files, and they come with it.
      for (Path pattern : Design.parse(page.text(), path).linkedFiles()) {
        String name = IPath.fromPath(path.getParent().relativize(pattern)).toString();
        Examples.copy(name, path.getParent());
        WorkspaceFiles.refresh(pattern);
      }
      WorkspaceFiles.write(file, DesignText.of(page.text()).bytes());
      // Offers to switch to our perspective, where the views are.
      BasicNewProjectResourceWizard.updatePerspective(declaration);
      DesignOpener.open(workbench.getActiveWorkbenchWindow().getActivePage(), file);
      return true;
    } catch (CoreException | IOException e) {
      ErrorDialogs.show("Cannot create " + file.getName(), e);
      return false;
    }
  }

  /** The user's own work stays apart from the examples and the links. */
  private static IPath folderOf(IResource selected) {
    String project = selected == null ? "" : selected.getFullPath().segment(0);
    if (selected == null
        || selected.getProject() == null
        || project.equals(Examples.PROJECT)
        || project.equals(ExternalFiles.PROJECT)) {
      return IPath.forPosix("/" + USUAL_PROJECT);
    }
    return (selected instanceof IFile ? selected.getParent() : selected).getFullPath();
  }
}

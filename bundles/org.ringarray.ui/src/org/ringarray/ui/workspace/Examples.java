package org.ringarray.ui.workspace;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;
import org.ringarray.formats.io.AtomicFiles;
import org.ringarray.model.file.DesignFiles;

/** The example designs and their pattern files, which the build copies into this bundle. */
public final class Examples {
  public static final String PROJECT = "Examples";

  private static final String FOLDER = "examples/";
  private static final String FIRST = "cloud-radar.antenna";

  private Examples() {}

  /** The file names of the designs, with the one to begin with in front. */
  public static List<String> designs() {
    return names().stream()
        .filter(DesignFiles::isDesign)
        .sorted(Comparator.comparing(name -> !name.equals(FIRST)))
        .toList();
  }

  public static byte[] read(String name) throws IOException {
    try (InputStream in = Examples.class.getResourceAsStream("/" + FOLDER + name)) {
      if (in == null) {
        throw new IOException("the example " + name + " is missing from this installation");
      }
      return in.readAllBytes();
    }
  }

  /** Creates the example project. Files that exist already are left alone. */
  public static void createProject() throws CoreException, IOException {
    IProject project = DesignNature.prepare(project());
    for (String name : names()) {
      copy(name, project.getLocation().toPath());
    }
    project.refreshLocal(IResource.DEPTH_INFINITE, null);
  }

  /** Copies an example file to the same relative path under a folder, unless it is there. */
  public static void copy(String name, Path folder) throws IOException {
    Path target = folder.resolve(name);
    if (Files.notExists(target)) {
      Files.createDirectories(target.getParent());
      AtomicFiles.write(target, read(name));
    }
  }

  /** The design that a first start opens. */
  public static IFile first() {
    return project().getFile(designs().get(0));
  }

  private static IProject project() {
    return ResourcesPlugin.getWorkspace().getRoot().getProject(PROJECT);
  }

  private static List<String> names() {
    int options = BundleWiring.LISTRESOURCES_LOCAL | BundleWiring.LISTRESOURCES_RECURSE;
    BundleWiring wiring = FrameworkUtil.getBundle(Examples.class).adapt(BundleWiring.class);
    return wiring.listResources(FOLDER, "*", options).stream()
        .filter(name -> !name.endsWith("/"))
        .map(name -> name.substring(FOLDER.length()))
        .sorted()
        .toList();
  }
}

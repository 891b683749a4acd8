package org.ringarray.ui.workspace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.PlatformUI;
import org.ringarray.model.change.Place;
import org.ringarray.model.design.Design;
import org.ringarray.model.validation.Finding;
import org.ringarray.ui.Jobs;
import org.ringarray.ui.WidgetText;

/** Findings in the Problems view: of the editor's text while a file is open, else of the file. */
public final class DesignMarkers {
  public static final String TYPE = "org.ringarray.ui.problem";

  private static final String PATH = "path";
  private static final String ATTRIBUTE = "attribute";
  private static final String FIXABLE = "fixable";
  private static final int MOST_MARKERS = 200;
  private static final long TYPING_PAUSE_MILLIS = 150;
  private static final Map<IFile, Design> OPEN = new ConcurrentHashMap<>();
  private static final Set<IFile> OUTDATED = ConcurrentHashMap.newKeySet();
  private static final Job UPDATE =
      Jobs.system("Update design problems", monitor -> updateOutdated());

  private DesignMarkers() {}

  /** Shows the findings of an editor's design; with null, those of the file again. */
  public static void follow(IFile file, Design edited) {
    if (edited == null) {
      OPEN.remove(file);
    } else {
      OPEN.put(file, edited);
    }
    OUTDATED.add(file);
    UPDATE.schedule(TYPING_PAUSE_MILLIS);
  }

  /** The design that the file's markers are about. */
  public static Design designOf(IFile file) {
    Design edited = OPEN.get(file);
    return edited != null ? edited : Design.load(file.getLocation().toPath());
  }

  /** Takes the markers of both kinds from a project. */
  static void removeFrom(IProject project) throws CoreException {
    for (String type : List.of(TYPE, RequirementMarkers.TYPE)) {
      project.deleteMarkers(type, false, IResource.DEPTH_INFINITE);
    }
  }

  public static Place placeOf(IMarker marker) {
    return new Place(marker.getAttribute(PATH, ""), marker.getAttribute(ATTRIBUTE, ""));
  }

  static boolean isFixable(IMarker marker) {
    return marker.getAttribute(FIXABLE, false);
  }

  /** Whether the marker stands for the finding. */
  static boolean shows(IMarker marker, Finding finding) {
    return placeOf(marker).equals(finding.place())
        && WidgetText.sentence(finding.message()).equals(marker.getAttribute(IMarker.MESSAGE, ""));
  }

  /** Brings the file's markers up to date, and returns the design that they are about. */
  static Design update(IFile file) throws CoreException {
    Design design = designOf(file);
    change(
        monitor -> {
          // An editor may have opened or changed the design while the file was being read.
          Design newest = OPEN.getOrDefault(file, design);
          reconcile(
              file,
              TYPE,
              newest.findings().stream()
                  .limit(MOST_MARKERS)
                  .map(DesignMarkers::attributes)
                  .toList());
          RequirementMarkers.request(file, newest, OPEN.containsKey(file));
        });
    return design;
  }

  private static void updateOutdated() throws CoreException {
    for (IFile file : List.copyOf(OUTDATED)) {
      if (PlatformUI.getWorkbench().isClosing()) {
        // The workspace is being saved for the last time.
        return;
      }
      OUTDATED.remove(file);
      try {
        if (OPEN.containsKey(file) || file.getProject().hasNature(DesignNature.ID)) {
          update(file);
        } else {
          clear(file);
        }
      } catch (CoreException e) {
        if (file.exists()) {
          throw e;
        }
      }
    }
  }

  /** Changes markers as one event, and one thread at a time. */
  static void change(ICoreRunnable work) throws CoreException {
    ICoreRunnable alone =
        monitor -> {
          synchronized (DesignMarkers.class) {
            work.run(monitor);
          }
        };
    ResourcesPlugin.getWorkspace().run(alone, null, IWorkspace.AVOID_UPDATE, null);
  }

  private static void clear(IFile file) throws CoreException {
    change(
        monitor -> {
          reconcile(file, TYPE, List.of());
          RequirementMarkers.clear(file);
        });
  }

  /** Markers that still hold are left alone, so that they stay selected in the Problems view. */
  static void reconcile(IFile file, String type, List<Map<String, Object>> wanted)
      throws CoreException {
    if (!file.exists()) {
      return;
    }
    List<Map<String, Object>> lacking = new ArrayList<>(wanted);
    for (IMarker marker : file.findMarkers(type, false, IResource.DEPTH_ZERO)) {
      if (!lacking.remove(new HashMap<>(marker.getAttributes()))) {
        marker.delete();
      }
    }
    for (Map<String, Object> attributes : lacking) {
      file.createMarker(type, attributes);
    }
  }

  static Map<String, Object> attributes(Finding finding) {
    return Map.of(
        IMarker.SEVERITY,
        finding.isError() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING,
        IMarker.MESSAGE,
        WidgetText.sentence(finding.message()),
        IMarker.LINE_NUMBER,
        finding.line(),
        PATH,
        finding.place().path(),
        ATTRIBUTE,
        finding.place().attribute(),
        FIXABLE,
        !finding.fixes().isEmpty());
  }
}

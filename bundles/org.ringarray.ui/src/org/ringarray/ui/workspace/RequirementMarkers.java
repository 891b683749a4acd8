package org.ringarray.ui.workspace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.PlatformUI;
import org.ringarray.base.Monitor;
import org.ringarray.base.UserException;
import org.ringarray.engine.figure.Figure;
import org.ringarray.engine.figure.Verdict;
import org.ringarray.model.design.Design;
import org.ringarray.model.validation.Severity;
import org.ringarray.operations.CheckRequest;
import org.ringarray.report.content.Verdicts;
import org.ringarray.ui.Jobs;
import org.ringarray.ui.session.RequirementCheck;

/**
 * Missed requirements in the Problems view. They take a whole analysis, so no build waits for them:
 * one job judges the designs, open ones first and then the smallest. Their yields follow when all
 * else is done.
 */
public final class RequirementMarkers {
  public static final String TYPE = "org.ringarray.ui.requirement";

  private static final String FIGURE = "figure";
  private static final String LIMIT = "limit";
  private static final String ACTUAL = "actual";

  /** The last verdicts stay this long, so that they do not flicker with each key. */
  private static final long GRACE_MILLIS = 1000;

  private static final int POLL_MILLIS = 20;
  private static final int CLOSED_PAUSES = 5;
  private static final Map<IFile, Case> WAITING = new HashMap<>();
  private static final Job JUDGE = Jobs.system("Check requirements", RequirementMarkers::judgeAll);
  private static final Job EXPIRE = Jobs.system("Remove old verdicts", monitor -> expire());
  private static volatile Case first;

  private record Case(
      IFile file, Design design, CheckRequest request, boolean open, boolean trials) {}

  private RequirementMarkers() {}

  /** The verdict that a marker of this type stands for. */
  public static Verdict verdictOf(IMarker marker) {

    return new Verdict(
        Figure.valueOf(marker.getAttribute(FIGURE, Figure.SYSTEM_GAIN.name())),
        Double.parseDouble(marker.getAttribute(LIMIT, "NaN")),
        Double.parseDouble(marker.getAttribute(ACTUAL, "NaN")),
        Double.NaN);
  }

  /**
   * Has the design judged soon. Call it within {@link DesignMarkers#change}, like all that marks.
   */
  static void request(IFile file, Design design, boolean open) throws CoreException {
    if (design.requirements().isEmpty() || design.antenna().isEmpty()) {
      clear(file);
      return;
    }
    Case wanted = new Case(file, design, CheckRequest.of(design), open, false);
    WAITING.put(file, wanted);
    chooseFirst();
    JUDGE.schedule();
    EXPIRE.schedule(GRACE_MILLIS);
  }

  static void clear(IFile file) throws CoreException {
    WAITING.remove(file);
    chooseFirst();
    DesignMarkers.reconcile(file, TYPE, List.of());
  }

  private static void chooseFirst() {
    first =
        WAITING.values().stream()
            .min(
                Comparator.comparing(Case::trials)
                    .thenComparing(each -> !each.open())
                    .thenComparingInt(each -> each.request().antenna().elementCount()))
            .orElse(null);
  }

  private static void judgeAll(IProgressMonitor monitor) throws CoreException {
    for (Case next = first; next != null && !monitor.isCanceled() && !isClosing(); next = first) {
      judge(next, monitor);
    }
  }

  private static void judge(Case taken, IProgressMonitor monitor) throws CoreException {
    List<Map<String, Object>> markers = new ArrayList<>();
    boolean overtaken = false;
    try {
      Monitor stop = () -> monitor.isCanceled() || isOvertaken(taken);
      CheckRequest request = taken.request();
      markers.addAll(
          markers(
              taken.design(),
              taken.trials() ? request.last(afterPause(taken, stop)) : request.first(stop)));
    } catch (CancellationException e) {
      overtaken = true;
    } catch (UserException e) {
      // A design without figures has no verdicts; the views say why.
      markers.clear();
    } finally {
      if (!overtaken && !isClosing()) {
        DesignMarkers.change(
            unused -> {
              if (WAITING.remove(taken.file(), taken)) {
                if (!taken.trials() && taken.request().hasSecondStage()) {
                  WAITING.put(
                      taken.file(),
                      new Case(taken.file(), taken.design(), taken.request(), taken.open(), true));
                }
                chooseFirst();
                DesignMarkers.reconcile(taken.file(), TYPE, markers);
              }
            });
      }
    }
  }

  /** Trials take all cores, so they wait until the typing, or the workbench's start, is over. */
  private static Monitor afterPause(Case taken, Monitor stop) {
    int millis = RequirementCheck.PAUSE_MILLIS * (taken.open() ? 1 : CLOSED_PAUSES);
    for (int waited = 0; waited < millis; waited += POLL_MILLIS) {
      stop.checkCancelled();
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
    }
    return stop;
  }

  /** A save or a new comment asks the same again, which must not restart a long analysis. */
  private static boolean isOvertaken(Case taken) {
    Case urgent = first;
    return urgent == null
        || isClosing()
        || urgent != taken && !urgent.request().equals(taken.request());
  }

  private static boolean isClosing() {
    return !PlatformUI.isWorkbenchRunning() || PlatformUI.getWorkbench().isClosing();
  }

  private static void expire() throws CoreException {
    if (first != null && !isClosing()) {
      DesignMarkers.change(
          unused -> {
            for (IFile file : List.copyOf(WAITING.keySet())) {
              if (!file.exists()) {
                clear(file);
              } else if (!WAITING.get(file).trials()) {
                DesignMarkers.reconcile(file, TYPE, List.of());
              }
            }
          });
    }
  }

  private static List<Map<String, Object>> markers(Design design, CheckRequest.Result result) {
    List<Map<String, Object>> markers = new ArrayList<>();
    for (Verdict missed :
        Stream.concat(result.verdicts().stream(), result.lowYield().stream())
            .filter(verdict -> !verdict.passed())
            .toList()) {
      String message =
          result.lowYield().isPresent() ? Verdicts.warning(missed) : Verdicts.sentence(missed);
      Map<String, Object> marker =
          new HashMap<>(
              DesignMarkers.attributes(design.finding(missed, Severity.WARNING, message)));
      marker.put(FIGURE, missed.figure().name());
      marker.put(LIMIT, Double.toString(missed.limit()));
      marker.put(ACTUAL, Double.toString(missed.actual().orElse(Double.NaN)));
      markers.add(marker);
    }
    return markers;
  }
}

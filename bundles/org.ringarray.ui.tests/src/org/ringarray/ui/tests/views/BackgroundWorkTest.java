package org.ringarray.ui.tests.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.ringarray.base.Memo;
import org.ringarray.base.Monitor;
import org.ringarray.ui.LatestJob;
import org.ringarray.ui.tests.support.Ui;

class BackgroundWorkTest {
  private final List<String> reports = new ArrayList<>();
  private final LatestJob job = new LatestJob("Test", reports::add);
  private final CompletableFuture<Monitor> started = new CompletableFuture<>();
  private final CompletableFuture<String> first = new CompletableFuture<>();

  @Test
  void aReplacedRequestIsCancelledAndNeverReports() {
    startFirst();

    job.replace(monitor -> "second", reports::add);
    assertThrows(CancellationException.class, started.join()::checkCancelled);

    assertEquals(List.of("second"), finishFirst());
  }

  @Test
  void followingKeepsTheOrderAndSkipsWhatIsOvertaken() {
    startFirst();

    job.follow(monitor -> "second", reports::add);
    job.follow(monitor -> "third", reports::add);

    assertEquals(List.of("first", "third"), finishFirst());
  }

  @Test
  void aMemoComputesOnceButForgetsACancelledAttemptAndOldKeys() {
    AtomicInteger calls = new AtomicInteger();
    Memo<String, Integer> memo =
        new Memo<>(
            2,
            (key, monitor) -> {
              monitor.checkCancelled();
              return calls.incrementAndGet();
            });

    assertThrows(CancellationException.class, () -> memo.get("a", () -> true));

    List<String> keys = List.of("a", "b", "a", "c", "a", "b");
    assertEquals(
        List.of(1, 2, 1, 3, 1, 4), keys.stream().map(k -> memo.get(k, Monitor.NONE)).toList());
  }

  @Test
  void whoWaitsForAMemoSeesTheProgressOfWhoComputes() {
    Memo<String, String> memo =
        new Memo<>(
            1,
            (key, monitor) -> {
              monitor.progress(0.25);
              started.complete(monitor);
              return first.join();
            });
    CompletableFuture.runAsync(() -> memo.get("a", Monitor.NONE));
    Ui.waitUntil("the work has begun", started::isDone);

    job.replace(monitor -> memo.get("a", monitor), reports::add);

    Ui.waitUntil("the job shows that progress", () -> job.progress() == 0.25);
    assertEquals(List.of("first"), finishFirst());
  }

  /** The first request ignores its cancellation, as a slow step would. */
  private void startFirst() {
    job.replace(
        monitor -> {
          started.complete(monitor);
          return first.join();
        },
        reports::add);
    Ui.waitUntil("the job runs", started::isDone);
  }

  private List<String> finishFirst() {
    first.complete("first");
    Ui.waitUntil("the job ends", () -> !job.isBusy());
    return reports;
  }
}

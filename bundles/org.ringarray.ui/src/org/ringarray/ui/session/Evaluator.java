package org.ringarray.ui.session;

import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import org.eclipse.core.runtime.jobs.Job;
import org.ringarray.model.design.Design;
import org.ringarray.model.file.DesignText;
import org.ringarray.ui.Jobs;
import org.ringarray.ui.UiThread;

/** Turns text into snapshots off the UI thread. It skips what is overtaken, and keeps the order. */
final class Evaluator {
  private record Request(DesignText text, Path file) {}

  private final AtomicReference<Request> waiting = new AtomicReference<>();
  private final Job job = Jobs.system("Validate design", monitor -> evaluate());
  private final BiConsumer<Design, Boolean> receiver;
  private Request newest;
  private boolean disposed;

  /** The receiver gets each snapshot on the UI thread, and whether it is of the newest request. */
  Evaluator(BiConsumer<Design, Boolean> receiver) {
    this.receiver = receiver;
    job.setPriority(Job.INTERACTIVE);
  }

  void request(DesignText text, Path file) {
    newest = new Request(text, file);
    waiting.set(newest);
    job.schedule();
  }

  void dispose() {
    disposed = true;
    job.cancel();
  }

  private void evaluate() {
    Request request = waiting.getAndSet(null);
    if (request != null) {
      Design design = Design.parse(request.text(), request.file());
      UiThread.later(
          () -> {
            if (!disposed) {
              receiver.accept(design, request == newest);
            }
          });
    }
  }
}

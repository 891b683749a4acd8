package org.ringarray.ui.views.frame;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.ringarray.base.Monitor;

/**
 * How a view's content is computed.
 *
 * @param work runs in a job, and so may touch no widget
 * @param inputs all that the work depends on; while they stay equal it is not repeated
 */
public record Task(Function<Monitor, Content> work, List<Object> inputs) {
  public static Task of(Function<Monitor, Content> work, Object... inputs) {
    return new Task(work, Arrays.asList(inputs));
  }
}

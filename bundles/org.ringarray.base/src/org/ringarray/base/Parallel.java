package org.ringarray.base;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Runs independent pieces of work on all cores. */
public final class Parallel {
  private Parallel() {}

  /** The results for 0 to {@code count} − 1, in order, with progress and cancellation. */
  public static <T> List<T> map(int count, IntFunction<T> work, Monitor monitor) {
    var done = new AtomicInteger();
    return IntStream.range(0, count)
        .parallel()
        .mapToObj(
            i -> {
              monitor.checkCancelled();
              T result = work.apply(i);
              monitor.progress((double) done.incrementAndGet() / count);
              return result;
            })
        .toList();
  }
}

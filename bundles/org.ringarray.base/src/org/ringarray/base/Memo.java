package org.ringarray.base;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BiFunction;

/**
 * Remembers the last few results of a costly function, for jobs to share. The first job to ask
 * computes, and the others wait; if it is cancelled, the next one takes over.
 */
public final class Memo<K, V> {
  private static final int CANCEL_CHECK_MILLIS = 20;

  private final int capacity;
  private final BiFunction<K, Monitor, V> function;
  private final Map<K, Slot<V>> slots = new LinkedHashMap<>(16, 0.75f, true);

  private static final class Slot<V> {
    final Lock lock = new ReentrantLock();
    V value;
    volatile double progress;
    volatile double stepProgress;

    /** Lets those who wait follow the work too. */
    Monitor sharing(Monitor own) {
      return new Monitor() {
        @Override
        public boolean isCancelled() {
          return own.isCancelled();
        }

        @Override
        public void progress(double fraction) {
          progress = fraction;
          own.progress(fraction);
        }

        @Override
        public void stepProgress(double fraction) {
          stepProgress = fraction;
          own.stepProgress(fraction);
        }
      };
    }
  }

  public Memo(int capacity, BiFunction<K, Monitor, V> function) {
    this.capacity = capacity;
    this.function = function;
  }

  /** Never call this on the UI thread. */
  public V get(K key, Monitor monitor) {
    Slot<V> slot = slot(key);
    try {
      while (!slot.lock.tryLock(CANCEL_CHECK_MILLIS, TimeUnit.MILLISECONDS)) {
        monitor.checkCancelled();
        monitor.progress(slot.progress);
        monitor.stepProgress(slot.stepProgress);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
    try {
      if (slot.value == null) {
        slot.value = function.apply(key, slot.sharing(monitor));
      }
      return slot.value;
    } finally {
      slot.lock.unlock();
    }
  }

  private synchronized Slot<V> slot(K key) {
    Slot<V> slot = slots.computeIfAbsent(key, absent -> new Slot<>());
    if (slots.size() > capacity) {
      slots.remove(slots.keySet().iterator().next());
    }
    return slot;
  }
}

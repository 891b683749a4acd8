package org.ringarray.engine;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class MonitorTest {
  @Test
  void cancellingThrows() {
    Monitor cancelled = () -> true;
    assertThrows(CancellationException.class, cancelled::checkCancelled);
  }
}

package org.ringarray.ui.tests.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.junit.jupiter.api.Test;
import org.ringarray.charts.Chart;
import org.ringarray.ui.session.DesignSession;
import org.ringarray.ui.tests.support.Ui;

/** How the views follow the editor. */
class FollowingTest extends ViewFixture {
  private static final double BEST_GAIN_DB = 84.460284;
  private static final double FAILED_AMPLIFIER_DB = 84.142856;

  @Test
  void everyViewSaysWhyItIsEmptyAndThenFills() throws CoreException {
    List<String> names =
        List.of(
            "figures",
            "layout",
            "map",
            "cuts",
            "studies",
            "radar",
            "tolerance",
            "band",
            "apertures");
    for (String name : names) {
      show(name);
      assertTrue(plot().message().startsWith("Open a design"), name);

      DesignSession session = open(BEST_GAIN.replace("24.644 lambda", "24.644 parsec"));
      settle();
      assertTrue(plot().message().contains("parsec"), name + ": " + plot().message());

      retype(session, "parsec", "lambda");
      assertFalse(plot().message().contains("parsec"), name);
      assertTrue(plot().chart().isPresent() || !(plot().message() + tables()).isEmpty(), name);
      Ui.page().closeAllEditors(false);
      settle();
      assertTrue(plot().message().startsWith("Open a design"), name);
      closeView();
    }
  }

  @Test
  void showsTheActiveEditorsDesign() throws CoreException {
    var first = write("first.antenna", BEST_GAIN);
    open(first);
    show("cuts");
    toggle("dBi");

    open(write("second.antenna", FAILED_AMPLIFIER));
    settle();
    assertEquals(FAILED_AMPLIFIER_DB, peakDb(), 0.002);
    open(first);
    settle();
    assertEquals(BEST_GAIN_DB, peakDb(), 0.001);
  }

  @Test
  void aSlowResultNeverReplacesANewerOne() throws CoreException {
    DesignSession session = open(FAILED_AMPLIFIER);
    show("cuts");
    toggle("dBi");

    session.replaceText(
        "Type", FAILED_AMPLIFIER.replace("215 mm", "30 m").replace("count=\"16\"", ""));
    settle(session);
    assertTrue(view.isBusy(), "the large design is still being computed");
    session.replaceText("Type", BEST_GAIN);
    settle();

    assertEquals(BEST_GAIN_DB, peakDb(), 0.001);
  }

  @Test
  void theLastPlotStaysMarkedWhileANumberIsHalfTyped() throws CoreException {
    DesignSession session = open(BEST_GAIN);
    show("cuts");
    Chart before = drawn();

    retype(session, "0.1", "0.2e");

    assertSame(before, drawn());
    assertTrue(view.status().text().startsWith("Out of date"), view.status().text());
    retype(session, "0.2e", "0.2e0");
    assertEquals("Ideal apertures. Pattern in the plane φ = 0°", view.status().text());
  }

  @Test
  void anOverlapIsShownButCalledInvalid() throws CoreException {
    DesignSession session = open(BEST_GAIN);
    show("cuts");

    retype(session, "count=\"18\"", "count=\"20\"");

    assertTrue(view.status().text().matches("Not valid .*overlap.*"), view.status().text());
  }

  @Test
  void aHiddenViewComputesNothingUntilItIsShown() throws CoreException {
    DesignSession session = open(FAILED_AMPLIFIER);
    show("cuts");
    toggle("dBi");
    Chart before = drawn();
    var cover = bringUp("apertures");

    session.replaceText("Type", BEST_GAIN);
    settle();
    assertSame(before, drawn());

    show("cuts");
    assertEquals(BEST_GAIN_DB, peakDb(), 0.001);
    Ui.page().hideView(cover);
  }

  private double peakDb() {
    return Arrays.stream(series("Two-way").y()).max().orElseThrow();
  }
}

package org.ringarray.ui.tests.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.Predicate;
import org.eclipse.core.runtime.CoreException;
import org.junit.jupiter.api.Test;
import org.ringarray.charts.LayoutDrawing;
import org.ringarray.charts.LayoutDrawing.Disc;
import org.ringarray.charts.SectionDrawing;
import org.ringarray.ui.session.DesignSession;
import org.ringarray.ui.session.Selection;

class LayoutViewTest extends ViewFixture {
  @Test
  void aClickSelectsTheElementOrTheReceiver() throws CoreException {
    DesignSession session = open(FAILED_AMPLIFIER);
    show("layout");
    double radius = 215 + 2 + 45;
    double azimuth = Math.toRadians(11.25 + 5 * 360.0 / 16);

    click(radius * Math.cos(azimuth), radius * Math.sin(azimuth));
    assertEquals(new Selection(0, 5), session.selection());
    click(0, 0);
    assertEquals(Selection.RECEIVER, session.selection());
  }

  @Test
  void theCentreHornIsSelectedAndTurnsRedOutsideItsShadow() throws CoreException {
    String horn = "<centre elementRadius=\"4 lambda\" taper=\"0\"/>";
    DesignSession session = open(withPart(BEST_GAIN, horn));
    show("layout");
    click(0, 0);
    assertEquals(Selection.CENTRE, session.selection());
    assertEquals(1, count(Disc::faulty));

    retype(session, "<receiver", "<receiver blockageRadius=\"4 lambda\"");
    assertEquals(0, count(Disc::faulty));
  }

  @Test
  void overlapsAppearAsTheyAreTyped() throws CoreException {
    DesignSession session = open(BEST_GAIN);
    show("layout");
    assertEquals(0, count(Disc::faulty));

    retype(session, "count=\"18\"", "count=\"19\"");

    assertEquals(19, count(Disc::faulty));
  }

  @Test
  void drawsADesignThatCannotBeComputed() throws CoreException {
    open(BEST_GAIN.replace("taper=\"0.1\"", "taper=\"7\""));
    show("layout");

    assertEquals(18, count(Disc::isItem));
  }

  @Test
  void drawsTheTwoDishesOnRequest() throws CoreException {
    open(BEST_GAIN);
    show("layout");

    toggle("Dishes");

    assertEquals(2, count(disc -> disc.kind() == LayoutDrawing.Kind.GHOST));
  }

  @Test
  void theSectionFollowsADimensionAndHasNothingToDrag() throws CoreException {
    DesignSession session = open(METAL);
    show("layout");
    choose("Section");
    try {
      retype(session, "\"5 lambda\"", "\"6 lambda\"");
      assertTrue(
          ((SectionDrawing) drawn())
              .dimensions().stream()
                  .anyMatch(it -> it.name().equals("Dish depth") && it.size().equals("1.5 λ")));
      click(6, 0);
      assertEquals(Selection.NONE, session.selection());
    } finally {
      choose("Front");
    }
  }

  private long count(Predicate<Disc> kind) {
    return ((LayoutDrawing) drawn()).discs().stream().filter(kind).count();
  }
}

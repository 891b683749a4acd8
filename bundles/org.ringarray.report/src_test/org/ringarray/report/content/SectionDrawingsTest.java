package org.ringarray.report.content;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.ringarray.charts.SectionDrawing;
import org.ringarray.charts.SectionDrawing.Kind;
import org.ringarray.charts.SectionDrawing.Outline;
import org.ringarray.charts.Theme;
import org.ringarray.charts.paint.ChartPainter;
import org.ringarray.charts.paint.Scene;
import org.ringarray.charts.paint.Typeface;
import org.ringarray.metal.shape.Assembly;
import org.ringarray.metal.shape.Body;
import org.ringarray.metal.shape.HornShape;
import org.ringarray.metal.shape.Point;
import org.ringarray.metal.shape.UsualHorns;
import org.ringarray.report.Designs;

class SectionDrawingsTest {
  private static final SectionDrawing METAL = SectionDrawings.of(Designs.of(Designs.METAL));

  private static List<String> labels(SectionDrawing drawing) {
    return drawing.dimensions().stream().map(it -> it.name() + " " + it.size()).toList();
  }

  private static List<Outline> outlines(SectionDrawing drawing, String part) {
    return drawing.outlines().stream().filter(it -> it.part().equals(part)).toList();
  }

  @Test
  void theDimensionsAreThoseOfTheDesign() {
    assertEquals(
        List.of(
            "Overall Ø 20 λ",
            "Dish Ø 12 λ",
            "Dish depth 1.8 λ",
            "Feed Ø 1.4 λ",
            "To feed 5 λ",
            "Horn Ø 3.8 λ",
            "Horn 8 λ",
            "Ring 1, 10 elements on Ø 16 λ",
            "Overall 15 λ"),
        labels(METAL));
  }

  @Test
  void aReflectorIsItsParabolaWithItsThicknessBehind() {
    List<Outline> halves = outlines(METAL, "Reflector");
    assertEquals(List.of(Kind.CUT, Kind.CUT), halves.stream().map(Outline::kind).toList());
    for (Outline half : halves) {
      for (int i = 0; i < half.vertices().size(); i++) {
        var at = half.vertices().get(i);
        assertEquals(
            at.x() * at.x() / 20 - (2 * i < half.vertices().size() ? 1.8 : 2), at.y(), 1e-9);
      }
    }
  }

  @Test
  void idealAperturesAreMarksInTheUnitOfTheDesign() {
    SectionDrawing ideal = SectionDrawings.of(Designs.failedAmplifier());
    assertEquals(
        List.of(
            "Overall Ø 614 mm", "Dish Ø 430 mm", "Horn Ø 90 mm", "Ring 1, 16 elements on Ø 524 mm"),
        labels(ideal));
    assertEquals(
        List.of(Kind.MARK, Kind.MARK),
        outlines(ideal, "Ideal horn").stream().map(Outline::kind).toList());
  }

  @Test
  void everyHornsWallFillsItsRoomAndLeavesTheInsideFree() {
    Random random = new Random(1);
    for (int i = 0; i < 40; i++) {
      double room = 1.5 + 3 * random.nextDouble();
      HornShape horn =
          UsualHorns.within(UsualHorns.Kind.values()[i % 4], room, 5 + 15 * random.nextDouble());
      Assembly shape = new Assembly(horn, 0);
      Path2D metal = new Path2D.Double();
      List<Point> contour = Body.horn(shape.metal(), horn.wall(), horn.wall(), room).contour();
      metal.moveTo(contour.get(0).r(), contour.get(0).z());
      contour.forEach(at -> metal.lineTo(at.r(), at.z()));
      assertEquals(horn.outerRadius(), metal.getBounds2D().getMaxX(), 1e-9);
      List<Point> wall = shape.metal().horn();
      for (int k = 1; k < wall.size(); k++) {
        Point middle = wall.get(k - 1).towards(wall.get(k), 0.5);
        if (wall.get(k).z() - wall.get(k - 1).z() > 0.01) {
          assertTrue(metal.contains(middle.r() + horn.wall() / 2, middle.z()), horn::toString);
          assertFalse(metal.contains(middle.r() - 0.01, middle.z()), horn::toString);
        }
      }
    }
  }

  @Test
  void noLabelMeetsAnotherOrLeavesThePicture() {
    Random random = new Random(3);
    for (int i = 0; i < 40; i++) {
      int width = 280 + random.nextInt(700);
      int height = 200 + random.nextInt(500);
      List<Rectangle2D> taken = new ArrayList<>();
      for (Scene.Item item : new ChartPainter(Theme.LIGHT).scene(METAL, width, height).items()) {
        if (item instanceof Scene.Text text) {
          double length = Typeface.width(text.text(), text.size());
          Rectangle2D box =
              text.angleDeg() == 0
                  ? new Rectangle2D.Double(text.x(), text.y() - 8, length, 9)
                  : new Rectangle2D.Double(text.x() - 8, text.y() - length, 9, length);
          assertTrue(new Rectangle2D.Double(0, 0, width, height).contains(box), text::toString);
          assertTrue(taken.stream().noneMatch(box::intersects), text::toString);
          taken.add(box);
        }
      }
      assertTrue(taken.size() > 5);
    }
  }
}

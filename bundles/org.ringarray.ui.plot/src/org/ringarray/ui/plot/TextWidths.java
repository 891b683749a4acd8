package org.ringarray.ui.plot;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Control;
import org.ringarray.ui.plot.TableTypesetter.Face;

/** Measures text. That is slow, and most of a table stays the same from one key to the next. */
final class TextWidths {
  private static final int MOST_REMEMBERED = 5000;

  private record Text(String words, Face face) {}

  private final Control control;
  private final Map<Face, Font> fonts;
  private final Map<Text, Integer> widths = new HashMap<>();

  TextWidths(Control control) {
    this.control = control;
    fonts =
        Map.of(
            Face.TITLE, JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT),
            Face.NORMAL, control.getFont(),
            Face.SMALL, SwtGraphics.smallFont(control));
  }

  Font font(Face face) {
    return fonts.get(face);
  }

  int width(String words, Face face) {
    if (widths.size() > MOST_REMEMBERED) {
      widths.clear();
    }
    return widths.computeIfAbsent(new Text(words, face), this::measure);
  }

  private int measure(Text text) {
    GC gc = new GC(control);
    gc.setFont(font(text.face()));
    int width = gc.stringExtent(text.words()).x;
    gc.dispose();
    return width;
  }
}

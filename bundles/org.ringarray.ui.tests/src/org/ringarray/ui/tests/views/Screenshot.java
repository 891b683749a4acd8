package org.ringarray.ui.tests.views;

import java.util.stream.IntStream;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Control;

/** The pixels that a control paints. */
record Screenshot(ImageData pixels) {
  private static final int REACH = 2;

  /** A thin line is never quite its own colour, since it is blended with the background. */
  private static final int COLOR_TOLERANCE = 75;

  static Screenshot of(Control control) {
    Image image = new Image(control.getDisplay(), control.getSize().x, control.getSize().y);
    GC gc = new GC(image);
    control.print(gc);
    gc.dispose();
    ImageData pixels = image.getImageData();
    image.dispose();
    return new Screenshot(pixels);
  }

  /** For each column from the left, "#" if its colour varies between the rows, and else a space. */
  String inkByColumn(int columns, int top, int bottom) {
    StringBuilder ink = new StringBuilder();
    for (int x = 0; x < columns; x++) {
      int column = x;
      ink.append(
          IntStream.range(top, bottom).map(y -> pixels.getPixel(column, y)).distinct().count() > 1
              ? '#'
              : ' ');
    }
    return ink.toString();
  }

  boolean hasNear(int x, int y, int rgb) {
    for (int dx = -REACH; dx <= REACH; dx++) {
      for (int dy = -REACH; dy <= REACH; dy++) {
        RGB found = pixels.palette.getRGB(pixels.getPixel(x + dx, y + dy));
        if (Math.abs(found.red - (rgb >> 16)) < COLOR_TOLERANCE
            && Math.abs(found.green - (rgb >> 8 & 0xff)) < COLOR_TOLERANCE
            && Math.abs(found.blue - (rgb & 0xff)) < COLOR_TOLERANCE) {
          return true;
        }
      }
    }
    return false;
  }
}

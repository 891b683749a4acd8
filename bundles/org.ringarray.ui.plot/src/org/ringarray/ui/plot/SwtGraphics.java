package org.ringarray.ui.plot;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.ByteBuffer;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.ringarray.charts.Theme;

/** Brings the toolkit-free colours and pictures to SWT. */
public final class SwtGraphics {
  private static final PaletteData RGB = new PaletteData(0xff0000, 0xff00, 0xff);

  private static final String SCALE = SwtGraphics.class.getName() + ".scale";
  private static final float SMALL = 0.84f;

  private SwtGraphics() {}

  public static Color color(int rgb) {
    return new Color(RGB.getRGB(rgb));
  }

  /** The theme that suits the background which the system or the workbench gave a control. */
  public static Theme themeOf(Control control) {
    return control.getBackground().getRGB().getHSB()[2] < 0.5 ? Theme.DARK : Theme.LIGHT;
  }

  /** Keeps the workbench's style sheets from setting the control's colours. */
  public static void exemptFromTheme(Control control) {
    control.setData("org.eclipse.e4.ui.css.disabled", true);
  }

  /** A shared font that is a little smaller than the control's. */
  public static Font smallFont(Control control) {
    FontData small = control.getFont().getFontData()[0];
    small.setHeight(Math.round(small.getHeight() * SMALL));
    String key = SwtGraphics.class.getName() + small;
    if (!JFaceResources.getFontRegistry().hasValueFor(key)) {
      JFaceResources.getFontRegistry().put(key, new FontData[] {small});
    }
    return JFaceResources.getFont(key);
  }

  /** Screen pixels for each point. Asking the window system is slow, so each window remembers. */
  public static double scaleOf(Control control) {
    Shell shell = control.getShell();
    if (shell.getData(SCALE) == null) {
      Listener measure = event -> shell.setData(SCALE, shell.getMonitor().getZoom() / 100.0);
      for (int change : new int[] {SWT.Move, SWT.Resize, SWT.ZoomChanged}) {
        shell.addListener(change, measure);
      }
      measure.handleEvent(null);
    }
    return (Double) shell.getData(SCALE);
  }

  /** Converts an image of {@code TYPE_INT_RGB} or {@code TYPE_INT_ARGB}, on any thread. */
  public static ImageData pixels(BufferedImage image) {
    int[] argb = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    ByteBuffer bytes = ByteBuffer.allocate(4 * argb.length);
    bytes.asIntBuffer().put(argb);
    ImageData pixels =
        new ImageData(image.getWidth(), image.getHeight(), 32, RGB, 4, bytes.array());
    if (image.getColorModel().hasAlpha()) {
      pixels.alphaData = new byte[argb.length];
      for (int i = 0; i < argb.length; i++) {
        pixels.alphaData[i] = (byte) (argb[i] >>> 24);
      }
    }
    return pixels;
  }

  /** An image of the given size in points, which the caller disposes of. */
  public static Image image(Control control, ImageData pixels, int width, int height) {
    ImageDataProvider provider =
        zoom -> {
          int across = Math.max(1, Math.round(width * zoom / 100f));
          int down = Math.max(1, Math.round(height * zoom / 100f));
          return across == pixels.width && down == pixels.height
              ? pixels
              : pixels.scaledTo(across, down);
        };
    return new Image(control.getDisplay(), provider);
  }
}

package org.ringarray.ui.views.frame;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.ringarray.charts.Cell;
import org.ringarray.charts.TableText;
import org.ringarray.charts.Theme;
import org.ringarray.charts.Tone;
import org.ringarray.ui.WidgetText;
import org.ringarray.ui.plot.SwtGraphics;

/** A line below a view. It is always there, so that plots do not jump when it has news. */
public final class StatusLine extends Composite {
  private static final int MARGIN = 6;

  private static final int MOST_LINES = 6;

  private final Canvas canvas;
  private final int lineHeight;
  private final boolean wraps;
  private final Link link;
  private String text = "";
  private Cell.Status status = Cell.Status.MUTED;
  private double progress;
  private Runnable offered;

  StatusLine(Composite parent, boolean wraps) {
    super(parent, SWT.NONE);
    this.wraps = wraps;
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(this);
    canvas = new Canvas(this, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
    link = new Link(this, SWT.NONE);
    link.addListener(SWT.Selection, event -> offered.run());
    link.setText("<a>Stop</a>");
    lineHeight = link.computeSize(SWT.DEFAULT, SWT.DEFAULT).y + 2;
    link.setText("");
    GridDataFactory.fillDefaults().grab(true, false).hint(0, lineHeight).applyTo(canvas);
    GridDataFactory.swtDefaults().applyTo(link);
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
    canvas.addListener(SWT.Resize, event -> fitHeight());
  }

  private void fitHeight() {
    GC gc = new GC(canvas);
    int height = lineHeight + (lines(gc).size() - 1) * gc.getFontMetrics().getHeight();
    gc.dispose();
    GridData data = (GridData) canvas.getLayoutData();
    if (data.heightHint != height) {
      data.heightHint = height;
      canvas.requestLayout();
    }
  }

  public void show(String sentence, Cell.Status kind) {
    set(sentence, kind, 0);
    offer("", null);
  }

  /** Shows a bar for the share that is done, and a link that stops the work. */
  public void showProgress(String sentence, double share, Runnable stop) {
    set(sentence, Cell.Status.PLAIN, share);
    offer("Stop", stop);
  }

  /** Adds a link, which stays until the next news. */
  public void offer(String label, Runnable action) {
    offered = action;
    String markup = label.isEmpty() ? "" : " <a>" + label + "</a>  ";
    if (!markup.equals(link.getText())) {
      link.setText(markup);
      layout(true);
    }
  }

  public String text() {
    return text;
  }

  private void set(String sentence, Cell.Status kind, double share) {
    if (!sentence.equals(text) || kind != status || share != progress) {
      text = sentence;
      status = kind;
      progress = share;

      fitHeight();
      canvas.redraw();
    }
  }

  private void paint(GC gc) {
    Theme theme = SwtGraphics.themeOf(this);
    Rectangle area = canvas.getClientArea();
    gc.setBackground(SwtGraphics.color(theme.tint(Tone.BLUE, 0.25)));
    gc.fillRectangle(0, 0, (int) (progress * area.width), area.height);
    gc.setForeground(SwtGraphics.color(theme.rgb(status)));
    List<String> lines = lines(gc);
    int pitch = gc.getFontMetrics().getHeight();
    for (int i = 0; i < lines.size(); i++) {
      gc.drawString(lines.get(i), MARGIN, (lineHeight - pitch) / 2 + i * pitch, true);
    }
    canvas.setToolTipText(String.join(" ", lines).equals(text) ? null : WidgetText.literal(text));
  }

  private List<String> lines(GC gc) {
    int room = canvas.getClientArea().width - MARGIN;
    List<String> lines =
        wraps && room > 0
            ? TableText.wrap(text, line -> gc.stringExtent(line).x <= room)
            : List.of(text);
    int last = Math.min(lines.size(), MOST_LINES) - 1;
    String rest = String.join(" ", lines.subList(last, lines.size()));
    return Stream.concat(lines.stream().limit(last), Stream.of(rest))
        .map(line -> shortened(line, gc, room))
        .toList();
  }

  private static String shortened(String line, GC gc, int room) {
    String shown = line;
    for (int width = gc.stringExtent(shown).x; width > room && shown.length() > 1; ) {
      shown = shown.substring(0, Math.max(0, (shown.length() - 1) * room / width - 1)) + "…";
      width = gc.stringExtent(shown).x;
    }
    return shown;
  }
}

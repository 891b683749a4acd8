package org.ringarray.ui.nebula;

import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.nebula.visualization.xygraph.figures.Axis;
import org.eclipse.nebula.visualization.xygraph.figures.IAxesFactory;
import org.eclipse.nebula.visualization.xygraph.linearscale.ITicksProvider;
import org.eclipse.nebula.visualization.xygraph.linearscale.LinearScaleTickLabels;

/** An axis with {@link RoundTicks}, whose title gives way where the plot is small. */
final class ChartAxis extends Axis {
  static final IAxesFactory FACTORY =
      new IAxesFactory() {
        @Override
        public Axis createXAxis() {
          return new ChartAxis(false);
        }

        @Override
        public Axis createYAxis() {
          return new ChartAxis(true);
        }
      };

  private String fullTitle = "";
  private org.ringarray.charts.Axis described;

  ChartAxis(boolean vertical) {
    super("", vertical);
  }

  @Override
  protected LinearScaleTickLabels createLinearScaleTickLabels() {
    return new LinearScaleTickLabels(this, new RoundTicks(this)) {
      /** Aligns the numbers with the axis; Nebula aligns them to the left. */
      @Override
      protected void drawYTick(Graphics graphics) {
        ITicksProvider ticks = getTicksProvider();
        for (int i = 0; i < ticks.getPositions().size(); i++) {
          Dimension size = getDimension(ticks.getLabel(i));
          int x = isOnPrimarySide() ? getBounds().width - size.width : 0;
          graphics.drawText(
              ticks.getLabel(i), x, getLength() - ticks.getPosition(i) - size.height / 2);
        }
      }
    };
  }

  /** What the ticks go by. Nebula asks for them before the constructor has ended. */
  org.ringarray.charts.Axis described() {
    return described == null ? org.ringarray.charts.Axis.of("", "") : described;
  }

  void describe(org.ringarray.charts.Axis description) {
    described = description;
  }

  @Override
  public void setTitle(String title) {
    fullTitle = title;
    fitTitle();
  }

  @Override
  protected void layout() {
    super.layout();
    fitTitle();
  }

  /** Drops the last words, but never the unit. */
  private void fitTitle() {
    String title = fullTitle;
    for (String longer = ""; !title.equals(longer) && getDimension(title).width > getLength(); ) {
      longer = title;
      title = title.replaceFirst(" [^ (]+( \\(.*\\))?$", "…$1");
    }
    if (!title.equals(getTitle())) {
      super.setTitle(title);
    }
  }
}

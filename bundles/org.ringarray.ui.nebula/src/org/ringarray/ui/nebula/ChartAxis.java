package org.ringarray.ui.nebula;

import org.eclipse.nebula.visualization.xygraph.figures.Axis;
import org.eclipse.nebula.visualization.xygraph.figures.IAxesFactory;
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

  ChartAxis(boolean vertical) {
    super("", vertical);
  }

  @Override
  protected LinearScaleTickLabels createLinearScaleTickLabels() {
    return new LinearScaleTickLabels(this, new RoundTicks(this));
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

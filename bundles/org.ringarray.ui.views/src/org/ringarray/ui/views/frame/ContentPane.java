package org.ringarray.ui.views.frame;

import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.ringarray.ui.plot.Plot;
import org.ringarray.ui.plot.TablePane;

/** Shows {@link Content}, or a sentence that says why there is none. */
public final class ContentPane extends Split {
  private final Plot plot;
  private final TablePane tables;

  public ContentPane(Composite parent) {
    super(parent, 0.5);
    plot = new Plot(this);
    tables = new TablePane(this);

    setMaximizedControl(plot);
  }

  public void show(Content content) {
    maximize(content.chart().isEmpty() ? tables : content.tables().isEmpty() ? plot : null);
    content.chart().ifPresentOrElse(plot::show, () -> plot.showMessage(""));
    tables.show(content.tables());
    want(tables.preferredWidth());
  }

  public void showMessage(String sentence) {
    maximize(plot);
    plot.showMessage(sentence);
    tables.show(List.of());
  }

  public void setStale(boolean stale) {
    plot.setStale(stale);
    tables.setStale(stale);
  }

  public Plot plot() {
    return plot;
  }

  public TablePane tables() {
    return tables;
  }

  private void maximize(Control only) {
    if (getMaximizedControl() != only) {
      setMaximizedControl(only);
    }
  }
}

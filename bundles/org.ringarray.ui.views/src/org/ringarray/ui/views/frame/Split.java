package org.ringarray.ui.views.frame;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;

/** Two controls side by side, of which the second gets the width that its columns need. */
public class Split extends SashForm {

  /** Digits come and go as the user types; that should not move the sash. */
  private static final int SLACK = 24;

  private final double mostShare;
  private int wanted;

  /** The second control takes at most the given share of the width. */
  public Split(Composite parent, double mostShare) {
    super(parent, SWT.HORIZONTAL);
    this.mostShare = mostShare;
    addListener(SWT.Resize, event -> share());
  }

  /** Sets the width of the second control, as far as there is room for it. */
  public void want(int width) {
    if (width > wanted || width < wanted - 2 * SLACK) {
      wanted = width + SLACK / 2;
      share();
    }
  }

  /** One above the other, both get half. */
  @Override
  public void setOrientation(int orientation) {
    if (orientation != getOrientation()) {
      super.setOrientation(orientation);
      setWeights(1, 1);
      share();
    }
  }

  private void share() {
    int total = getSize().x;
    if (wanted > 0 && total > 1 && getOrientation() == SWT.HORIZONTAL) {
      int second = (int) Math.min(wanted, mostShare * total);
      setWeights(total - second, second);
    }
  }
}

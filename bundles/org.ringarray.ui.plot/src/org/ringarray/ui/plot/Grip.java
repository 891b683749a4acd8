package org.ringarray.ui.plot;

/** Something in a chart that the user can drag. One grip serves one drag. */
public interface Grip {
  /** One of SWT's CURSOR constants. */
  int cursor();

  /** The pointer is at these values of the axes; it snaps unless Ctrl is held. */
  void moveTo(double x, double y, boolean snaps);

  /** Ends a drag that has moved. What it did is kept, or else taken back. */
  void release(boolean keep);
}

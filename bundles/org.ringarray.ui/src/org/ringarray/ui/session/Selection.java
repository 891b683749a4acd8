package org.ringarray.ui.session;

import org.ringarray.engine.geometry.Element;

/**
 * What is selected in a design: an element, a whole ring, the centre horn, the receiver or nothing.
 */
public record Selection(int ring, int index) {
  public static final Selection NONE = new Selection(-2, -1);
  public static final Selection RECEIVER = new Selection(-1, -1);
  public static final Selection CENTRE = new Selection(Element.CENTRE, 0);

  /** A whole ring, counted from 0. */
  public static Selection ofRing(int ring) {
    return new Selection(ring, -1);
  }

  /** Whether this is a ring or one of its elements. */
  public boolean isInRing() {
    return ring >= 0;
  }

  public boolean isElement() {
    return ring >= 0 && index >= 0;
  }
}

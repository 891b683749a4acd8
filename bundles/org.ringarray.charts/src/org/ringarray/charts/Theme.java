package org.ringarray.charts;

/** The colours of a light or a dark page, each as 0xRRGGBB. */
public enum Theme {
  LIGHT(0xffffff, 0x1f2933, 0x5b6672, 0xe2e6eb),
  DARK(0x1f2226, 0xe4e8ec, 0xa3adb8, 0x383e45);

  private final int background;
  private final int foreground;
  private final int muted;
  private final int grid;

  Theme(int background, int foreground, int muted, int grid) {
    this.background = background;
    this.foreground = foreground;
    this.muted = muted;
    this.grid = grid;
  }

  public int background() {
    return background;
  }

  public int foreground() {
    return foreground;
  }

  /** For axes and text of second rank. */
  public int muted() {
    return muted;
  }

  public int grid() {
    return grid;
  }

  public int rgb(Tone tone) {
    return this == LIGHT ? tone.light : tone.dark;
  }

  /** The colour of a table cell's text. */
  public int rgb(Cell.Status status) {
    return switch (status) {
      case PLAIN -> foreground;
      case MUTED -> muted;
      case GOOD -> rgb(Tone.GREEN);
      case WARNING -> rgb(Tone.ORANGE);
      case BAD -> rgb(Tone.RED);
    };
  }

  /** A tone faded into the background: a strength of 0 is the background, 1 the tone. */
  public int tint(Tone tone, double strength) {
    return ColorScale.blend(background, rgb(tone), strength);
  }
}

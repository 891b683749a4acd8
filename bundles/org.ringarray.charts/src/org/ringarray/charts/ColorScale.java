package org.ringarray.charts;

/** Turns a number from 0 to 1 into a colour, as 0xRRGGBB. */
public enum ColorScale {
  /** Dark to light, so that it still reads in grey and with colour blindness. */
  INTENSITY(0x14123a, 0x38307f, 0x2c66a0, 0x1e9795, 0x52bf6c, 0xc4dd3c, 0xfff7b0),
  /** Pale to strong blue; it leaves red to the overlaps. */
  AMPLITUDE(0xe6f0f9, 0x8fbfe6, 0x2f7fc8),
  /** Equal at both ends, as −180° and 180° are. */
  PHASE(0xe0b341, 0xa27bd0, 0x2f7fc8, 0x4dbd96, 0xe0b341);

  private final int[] stops;

  ColorScale(int... stops) {
    this.stops = stops;
  }

  /** Values beyond 0 and 1 take the colour of the nearer end. */
  public int rgb(double fraction) {
    double position = Math.max(0, Math.min(1, fraction)) * (stops.length - 1);
    int below = Math.min((int) position, stops.length - 2);
    return blend(stops[below], stops[below + 1], position - below);
  }

  static int blend(int from, int to, double share) {
    int rgb = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      int start = from >> shift & 0xff;
      int end = to >> shift & 0xff;
      rgb |= (int) Math.round(start + share * (end - start)) << shift;
    }
    return rgb;
  }
}

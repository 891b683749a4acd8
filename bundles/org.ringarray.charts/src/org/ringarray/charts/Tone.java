package org.ringarray.charts;

/** The palette. A {@link Theme} turns a tone into a colour that suits its background. */
public enum Tone {
  BLUE(0x1464b4, 0x5fb0f5),
  ORANGE(0xdd6b10, 0xffa24d),
  GREEN(0x14875f, 0x48cf9c),
  PURPLE(0x8450b8, 0xc09af0),
  GOLD(0xb08c00, 0xe8cf4f),
  TEAL(0x1a9fb5, 0x62dbe8),
  PINK(0xcc5591, 0xf590c0),
  BROWN(0x85593c, 0xc9a288),
  GREY(0x6f7a86, 0x9ea8b3),
  /** Kept for faults and limits. */
  RED(0xd1242f, 0xff6b6b);

  final int light;
  final int dark;

  Tone(int light, int dark) {
    this.light = light;
    this.dark = dark;
  }

  /** The tone of a family's curve; the sequence repeats, and holds neither grey nor red. */
  public static Tone series(int index) {
    return values()[Math.floorMod(index, GREY.ordinal())];
  }
}

package org.ringarray.formats;

import java.util.Random;

/** Damages a text at random, for fuzzing. */
public final class Mutations {
  /** Raise it with -Dringarray.fuzz=100000 for a long run. */
  public static final int ROUNDS = Integer.getInteger("ringarray.fuzz", 800);

  private static final String[] PIECES = {
    "",
    ",",
    ";",
    "\t",
    " ",
    "\n",
    "\r",
    "\"",
    "-",
    ".",
    "0",
    "9",
    "e99",
    "e-99",
    "1e308",
    "NaN",
    "-inf",
    "[",
    "(",
    "#",
    "dB",
    "λ",
    "360",
    "99999999999",
    "Frequencies 3\n",
    "Phi=1"
  };

  private Mutations() {}

  public static String of(String text, Random random) {
    StringBuilder damaged = new StringBuilder(text);
    for (int edits = 1 + random.nextInt(3); edits > 0 && !damaged.isEmpty(); edits--) {
      // Headers decide the most, so half of the damage goes to the start.
      int start =
          random.nextInt(random.nextBoolean() ? damaged.length() : Math.min(150, damaged.length()));
      int end = Math.min(damaged.length(), start + random.nextInt(random.nextInt(8) == 0 ? 80 : 3));
      switch (random.nextInt(12)) {
        case 0 -> damaged.setLength(start);
        case 1 -> damaged.insert(random.nextInt(damaged.length()), damaged.substring(start, end));
        default -> damaged.replace(start, end, PIECES[random.nextInt(PIECES.length)]);
      }
    }
    return damaged.toString();
  }
}

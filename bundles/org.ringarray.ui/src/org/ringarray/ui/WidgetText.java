package org.ringarray.ui;

/** Small adjustments of text for widgets. */
public final class WidgetText {
  private WidgetText() {}

  /** Keeps a label from reading an ampersand as a mnemonic. */
  public static String literal(String text) {
    return text.replace("&", "&&");
  }

  /** Capitalises a message that was written to follow "error:". Symbols such as τ stay. */
  public static String sentence(String text) {
    boolean word = text.matches("(?s)[a-z-]+:? .*");
    return word ? Character.toUpperCase(text.charAt(0)) + text.substring(1) : text;
  }
}

package org.ringarray.report.content;

/** How the product names itself in reports and on the command line. */
public final class Product {
  public static final String NAME = "Ring Array Designer";

  /** The bundles' version without its qualifier, which would make each build's reports differ. */
  public static final String VERSION = "0.1.0";

  public static final String NAME_AND_VERSION = NAME + " " + VERSION;

  private Product() {}
}

package org.ringarray.cli;

import java.util.List;
import org.ringarray.cli.support.BaseCommand;

/** The commands, in the order of the help. */
final class Commands {
  static final List<String> NAMES = List.of("ide");

  private Commands() {}

  static BaseCommand create(String name) {
    return switch (name) {
      case "ide" -> new IdeCommand();
      default -> throw new IllegalArgumentException("No command is named " + name);
    };
  }
}

package org.ringarray.report.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import org.ringarray.base.UserException;
import org.ringarray.charts.Table;
import org.ringarray.formats.io.FileReadings;
import org.ringarray.formats.io.InputException;
import org.ringarray.formats.io.InputFiles;
import org.ringarray.model.design.Design;
import org.ringarray.report.content.Product;

/** The SHA-256 of every file that a report is made from, as {@code sha256sum} gives it. */
record Checksums(String design, List<Linked> linked) {
  private static final int MARK_DIGITS = 12;

  record Linked(String name, String checksum) {}

  static Checksums of(Design design) {
    return new Checksums(
        sha256(design.text().replace("\r\n", "\n").getBytes(UTF_8)),
        design.linkedFiles().stream().map(Checksums::read).toList());
  }

  private static Linked read(Path file) {
    try {
      byte[] bytes =
          InputFiles.read(file, FileReadings.LIMIT_MEGABYTES, "a file that a design names");
      return new Linked(String.valueOf(file.getFileName()), sha256(bytes));
    } catch (InputException e) {
      throw new UserException(file + ": " + e.getMessage());
    }
  }

  /** The one checksum that changes with any of the files. */
  String overall() {
    StringBuilder lines = new StringBuilder(design + "\n");
    linked.forEach(file -> lines.append(file.checksum()).append('\n'));
    return linked.isEmpty() ? design : sha256(lines.toString().getBytes(UTF_8));
  }

  /** In groups, so that nobody takes it for a commit. */
  String mark() {
    return "SHA-256 " + overall().substring(0, MARK_DIGITS).replaceAll("(.{4})(?!$)", "$1 ") + "…";
  }

  Table table(OriginText origin) {
    Table.Builder table =
        Table.builder("Origin of this report").text("", "").row("Tool", Product.NAME_AND_VERSION);
    origin.addTo(table);
    table
        .row("SHA-256 of the design", design)
        .note("The design's checksum is that of its file in UTF-8 with Unix line ends.");
    if (!linked.isEmpty()) {
      linked.forEach(file -> table.row("SHA-256 of " + file.name(), file.checksum()));
      table
          .row("SHA-256 of all", overall())
          .note(
              "Any other file's is that of its bytes. That of all, which marks this report, comes from the files in the order above: sha256sum FILE... | cut -c1-64 | sha256sum");
    }
    return table.build();
  }

  private static String sha256(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256", e);
    }
  }
}

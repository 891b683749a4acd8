package org.ringarray.report.document;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.ringarray.base.Monitor;
import org.ringarray.charts.Cell;
import org.ringarray.charts.Table;
import org.ringarray.charts.TableColumns;
import org.ringarray.formats.io.Excerpts;
import org.ringarray.model.design.Design;
import org.ringarray.operations.Comparison;
import org.ringarray.operations.DesignFigures;
import org.ringarray.operations.git.Variant;
import org.ringarray.report.content.ComparisonContent;
import org.ringarray.report.content.Wording;
import org.ringarray.report.document.Document.Section;

/** The section of a report that sets other designs beside its own. */
final class VariantSection {
  /** With the design itself and the names of the rows, so many fill the width of a page. */
  private static final int VARIANTS_IN_A_TABLE = 3;

  private static final int REPEATED_COLUMNS = 2;
  private static final int MOST_CHANGES = 20;

  private VariantSection() {}

  static Section of(Variant own, List<Variant> others, Monitor monitor) {
    var section = new Section("Variants");
    if (others.isEmpty()) {
      return section;
    }
    List<Variant> all = Stream.concat(Stream.of(own), others.stream()).toList();
    List<String> names = names(all);
    List<DesignFigures> figures =
        all.stream().map(it -> it.figuresBeside(own.design(), monitor)).toList();
    section.table(
        TableColumns.of("", all.size())
            .text("", names::get)
            .styledText("", i -> description(all.get(i), names.get(i)))
            .build());
    split(ComparisonContent.sideBySide("Side by side", names, figures)).forEach(section::table);
    for (int i = 1; i < all.size(); i++) {
      String title = "What differs in " + names.get(i);
      var comparison = Comparison.of(own.design(), all.get(i).design(), false, monitor);
      new ComparisonContent(comparison, names.get(0), names.get(i))
          .parameters()
          .ifPresent(it -> section.table(brief(title, it)));
    }
    return section;
  }

  private static Table brief(String title, Table changes) {
    int count = changes.rows().size();
    if (count <= MOST_CHANGES) {
      return new Table(title, changes.columns(), changes.rows(), changes.notes());
    }
    String rest =
        "These are the first " + MOST_CHANGES + " of " + count + "; 'ringarray compare' lists all.";
    return new Table(
        title, changes.columns(), changes.rows().subList(0, MOST_CHANGES), List.of(rest));
  }

  private static Cell description(Variant variant, String heading) {
    Design design = variant.design();
    String text =
        (design.name().isBlank() || design.name().equals(heading) ? "" : design.name() + ": ")
            + Wording.outline(design.antenna().orElseThrow())
            + ". "
            + new OriginText(variant.origin()).sentences();
    return design.isValid()
        ? Cell.of(text)
        : Cell.of("Invalid: " + design.errors().get(0).message() + ". " + text).as(Cell.Status.BAD);
  }

  /** No two are the same. A file's name serves only where the design's name does not tell. */
  private static List<String> names(List<Variant> all) {
    List<String> stated = all.stream().map(it -> it.design().name()).toList();
    List<String> names = new ArrayList<>(List.of("This design"));
    for (Variant variant : all.subList(1, all.size())) {
      Design design = variant.design();
      String name = design.name();
      if (!variant.revision().isEmpty()) {
        name = "Revision " + variant.revision();
      } else if (name.isBlank() || Collections.frequency(stated, name) > 1) {
        name = design.file().map(Path::getFileName).map(Path::toString).orElse("Variant");
      }
      name = Excerpts.shorten(name) + (design.isValid() ? "" : " (invalid)");
      names.add(names.contains(name) ? name + " (" + names.size() + ")" : name);
    }
    return names;
  }

  /** Each part repeats the design itself, and the last has the notes. */
  private static List<Table> split(Table wide) {
    List<Table> parts = new ArrayList<>();
    int count = wide.columns().size();
    for (int from = REPEATED_COLUMNS; from < count; from += VARIANTS_IN_A_TABLE) {
      int first = from;
      parts.add(
          new Table(
              wide.title() + (parts.isEmpty() ? "" : ", continued"),
              part(wide.columns(), first),
              wide.rows().stream()
                  .map(row -> part(row, first))
                  .filter(row -> !row.stream().skip(1).allMatch(Cell.ABSENT::equals))
                  .toList(),
              first + VARIANTS_IN_A_TABLE < count ? List.of() : wide.notes()));
    }
    return parts;
  }

  private static <T> List<T> part(List<T> row, int first) {
    return Stream.concat(
            row.stream().limit(REPEATED_COLUMNS),
            row.stream().skip(first).limit(VARIANTS_IN_A_TABLE))
        .toList();
  }
}

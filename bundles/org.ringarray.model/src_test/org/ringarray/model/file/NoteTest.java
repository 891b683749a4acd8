package org.ringarray.model.file;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ringarray.model.Designs;
import org.ringarray.model.design.Design;

class NoteTest {
  private static List<String> notes(String text) {
    return Note.allOf(Design.parse(text, null).model()).stream()
        .map(note -> note.part() + ": " + note.text())
        .toList();
  }

  @Test
  void eachStandsByItsPartInTheOrderOfTheFile() {
    String text =
        Designs.text(
            "frequency='35 GHz'",
            "<!-- first -->",
            "<ring elementRadius='4 lambda'> <!-- beside the tag -->",
            "  <!-- dead -->",
            "  <element index='3' amplitude='0'/>",
            "  <!-- within -->",
            "</ring>",
            Designs.RECEIVER + " <!-- bought -->",
            "<!-- last -->");
    assertEquals(
        List.of(
            "System: top",
            "Ring 1: first",
            "Ring 1: beside the tag",
            "Ring 1, element 3: dead",
            "Ring 1: within",
            "Receiver: bought",
            "System: last"),
        notes(text.replace("?>", "?><!-- top -->")));
  }

  @Test
  void markupIsLeftOutAndProseKeepsItsParagraphs() {
    String text =
        Designs.text(
            "frequency='35 GHz'",
            "<!-- <ring count='3'\n taper='0'><element index='1'/>\n</ring> -->",
            "<!-- taper=\"0.5\" --> <!-- ======= -->",
            "<!-- Too wide:\n <ring count='3'/>\n -->",
            "<!-- Keep a < b,\n and add <radar>.\n\n Open:\n - one\n - two -->",
            Designs.RECEIVER);
    assertEquals(
        Stream.of("Too wide:", "Keep a < b, and add <radar>.", "Open:", "- one", "- two")
            .map("Receiver: "::concat)
            .toList(),
        notes(text.replace("\n", "\r\n")));
  }
}

package org.ringarray.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.custom.StyledText;
import org.junit.jupiter.api.Test;
import org.ringarray.ui.tests.support.Widgets;

class SourceTest extends EditorFixture {
  private static final String BROKEN = DESIGN.replace("taper=\"0\"/>", "taper=0/>");

  @Test
  void textThatDoesNotParseOpensAtItsLineAndIsSavedAsTyped() throws Exception {
    IFile file = write("design.antenna", BROKEN);
    open(file);
    assertEquals("Source", pageName());
    assertEquals(BROKEN.lines().toList().get(4), source().getSelectionText());

    source().replaceTextRange(BROKEN.length(), 0, "<still broken");
    save();
    assertEquals(BROKEN + "<still broken", read(file));
    assertFalse(editor().isDirty());
    assertTrue(Widgets.labels(show("Design")).contains("Correct it on the Source page"));
    assertFalse(field("Receiver", "Radius").isVisible());
  }

  @Test
  void formAndSourceShareOneUndoHistory() throws Exception {
    open(DESIGN);
    type("Receiver", "Taper τ", "0.25");
    String afterForm = DESIGN.replace("\"0.1\"", "\"0.25\"");
    StyledText source = source();
    assertEquals(afterForm, source.getText());

    int offset = afterForm.indexOf("taper=\"0\"");
    for (char key : "rotation=\"7\" ".toCharArray()) {
      source.replaceTextRange(offset++, 0, String.valueOf(key));
    }
    show("Design");
    assertEquals("7", field("Rings", "Rotation").getText());

    undo();
    assertEquals(afterForm, source.getText());
    assertEquals("", field("Rings", "Rotation").getText());
    undo();
    assertEquals(DESIGN, source.getText());
  }

  @Test
  void undoAndRedoPassThroughEveryStateOfRandomEdits() throws Exception {
    Random random = new Random(4);
    open(DESIGN.replace("\n", "\r\n"));
    StyledText source = source();
    List<String> states = new ArrayList<>(List.of(text()));
    List<String> pieces = List.of("\r\n", "\n", "<!-- λ -->", "x\r\n\r\n", "\"\"", "  ");
    while (states.size() < 60) {
      int line = random.nextInt(source.getLineCount());
      int start = source.getOffsetAtLine(line);
      int length = random.nextInt(source.getLine(line).length() + 1);
      int skipped = random.nextBoolean() ? length : 0;
      source.replaceTextRange(
          start + skipped, length - skipped, pieces.get(random.nextInt(pieces.size())));
      session().closeStep();
      if (!text().equals(states.get(states.size() - 1))) {
        states.add(text());
      }
    }
    for (int state = states.size() - 2; state >= 0; state--) {
      session().commands().undo();
      assertEquals(states.get(state), source.getText());
    }
    for (String state : states.subList(1, states.size())) {
      session().commands().redo();
      assertEquals(state, source.getText());
    }
  }

  @Test
  void aWindowsFileKeepsItsEncodingAndLineEnds() throws Exception {
    String windows = "\uFEFF" + DESIGN.replace("\n", "\r\n").replace("UTF-8", "UTF-16");
    IFile file = write("design.antenna", "");
    Files.writeString(pathOf(file), windows, StandardCharsets.UTF_16LE);
    open(file);
    type("System", "Name", "Антенна");
    save();
    assertArrayEquals(
        windows.replace("Test", "Антенна").getBytes(StandardCharsets.UTF_16LE),
        Files.readAllBytes(pathOf(file)));
  }

  @Test
  void anEmptyFileOpens() throws Exception {
    open("");
    assertEquals("Source", pageName());
    source().setText(DESIGN);
    settle(session());
    show("Design");
    assertEquals("30 GHz", field("System", "Frequency").getText());
    assertEquals("Valid", state());
  }

  @Test
  void theFixForANoBreakSpaceIsOneUndoableStep() throws Exception {
    String pasted = DESIGN.replace("<ring ", "<ring\u00a0");
    open(pasted);
    var fix = session().current().findings().get(0).fixes().get(0);
    session().edit(fix.label(), fix::applyTo);
    assertEquals(DESIGN, text());
    undo();
    assertEquals(pasted, text());
  }
}

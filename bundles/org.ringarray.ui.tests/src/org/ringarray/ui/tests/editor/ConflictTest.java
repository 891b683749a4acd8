package org.ringarray.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.junit.jupiter.api.Test;
import org.ringarray.model.merge.DesignMerge;
import org.ringarray.model.merge.Markers;
import org.ringarray.ui.tests.support.Ui;
import org.ringarray.ui.tests.support.Widgets;

class ConflictTest extends EditorFixture {
  private static final String OURS = DESIGN.replace("Test", "Mine").replace("\"19\"", "\"18\"");
  private static final String THEIRS = OVERLAPPING.replace("Test", "Yours");

  private static void press(String button) {
    Widgets.press(root(), button);
    Ui.flush();
    settle(session());
  }

  private static void follow(String link) {
    Event enter = new Event();
    enter.character = '\r';
    Widgets.find(root(), Hyperlink.class, it -> it.getText().equals(link))
        .notifyListeners(SWT.KeyDown, enter);
    Ui.flush();
  }

  private static void awaitLabel(String words) {
    Ui.waitUntil(words, () -> Widgets.labels(root()).contains(words));
  }

  @Test
  void eachChoiceShowsItsOutcomeAndCanBeUndone() throws CoreException {
    String merged = DesignMerge.of(DESIGN, OURS, THEIRS, Markers.USUAL);
    open(merged);
    assertEquals("Source", pageName());
    awaitLabel("Conflict 1 of 2, lines 2–6");
    follow("Next conflict");
    awaitLabel("System gain ");
    awaitLabel("Error: ring 1: 20 elements");
    press("Keep Ours");
    awaitLabel("name=\"Yours\"");
    press("Keep Theirs");
    assertEquals(OURS.replace("Mine", "Yours"), text());
    assertEquals("Valid", state());
    assertFalse(Widgets.labels(root()).contains("Conflict"));
    undo();
    awaitLabel("Conflict 1 of 1");
    undo();
    assertEquals(merged, text());
  }

  @Test
  void markersOfPlainGitWithABaseMergeByMeaning() throws CoreException {
    String ring = DESIGN.lines().filter(it -> it.contains("<ring")).findAny().orElseThrow() + "\n";
    String ours = ring.replace("19", "18");
    String theirs = ring.replace("4.8", "4.7");
    String sides = ours + "||||||| base\n" + ring + "=======\n" + theirs;
    open(DESIGN.replace(ring, "<<<<<<< HEAD\n" + sides + ">>>>>>> horns\n"));
    assertTrue(Widgets.labels(root()).contains("elementRadius=\"4.7 lambda\" (horns)"));
    press("Keep Both");
    assertEquals(DESIGN.replace(ring, ours + theirs), text());
    undo();
    follow("Merge by meaning");
    assertEquals(DESIGN.replace(ring, ours.replace("4.8", "4.7")), text());
  }
}

package org.ringarray.ui.tests.views;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.core.runtime.CoreException;
import org.junit.jupiter.api.Test;
import org.ringarray.ui.session.DesignSession;
import org.ringarray.ui.tests.support.Ui;

class FiguresViewTest extends ViewFixture {
  @Test
  void showsTheChangeUntilTheNextSave() throws CoreException {
    DesignSession session = open(BEST_GAIN);
    show("figures");
    assertLine("System gain\t84.46 dB\t");

    session.replaceText("Type", FAILED_AMPLIFIER);
    settle();
    assertLine("System gain\t84.14 dB\t−0.32 dB");
    assertLine("Two-way peak sidelobe\t−14.33 dB\t+1.64 dB");

    Ui.page().saveAllEditors(false);
    settle();
    assertLine("System gain\t84.14 dB\t");
  }

  @Test
  void givesEachRequirementItsVerdictAndMargin() throws CoreException {
    open(withPart(BEST_GAIN, "<requirements minGain=\"84 dB\" maxSidelobe=\"-20 dB\"/>"));
    show("figures");

    assertLine("System gain ≥ 84 dB\t+0.46 dB\tpass");
    assertLine("Two-way peak sidelobe ≤ −20 dB\t−4.03 dB\tFAIL");
  }

  private void assertLine(String line) {
    assertTrue(tables().lines().anyMatch(line::equals), () -> line + " in\n" + tables());
  }
}

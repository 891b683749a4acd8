package org.ringarray.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.source.SourceViewer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.ringarray.ui.source.SourceConfiguration;

/** Content assist and hovers on the Source page. A bar in a text stands for the caret. */
class AssistTest extends EditorFixture {
  private static final String END = "</antenna:";

  @BeforeEach
  void openSource() throws CoreException {
    open(DESIGN);
    source();
  }

  @Test
  void itProposesTheElementsThatMayStillCome() {
    assertEquals(
        List.of("centre", "ring", "steering", "requirements", "radar", "tolerances"),
        names(END, "|" + END));
    assertEquals(List.of("ring", "requirements", "radar"), names(END, "<r|\n" + END));
    assertEquals(List.of("horn", "element"), names("taper=\"0\"/>", "taper=\"0\">|</ring>"));
    assertEquals(List.of(), names("supplier", "|supplier"));
    assertAccepted(END, "<ri|" + END, "<ring elementRadius=\"|\"/>" + END);
  }

  @Test
  void itProposesTheAttributesThatAreMissing() {
    assertEquals(List.of("exponent", "efficiency"), names("count=", "e| count="));
    assertAccepted("count=", "rot| count=", "rotation=\"|\" count=");
    assertAccepted("count=", "cou|t=", "count|=");
    assertEquals(List.of("theta", "phi"), names(END, "<steering |\n" + END));
  }

  @Test
  void itProposesUnitsChoicesAndFiles() throws CoreException {
    write("horn & co.csv", "");
    assertEquals(List.of("Hz", "kHz", "MHz", "GHz", "THz"), names("30 GHz", "30|"));
    assertAccepted("30 GHz", "30 m|Hz", "30 MHz|");
    assertAccepted("taper=\"0\"", "illumination=\"cor|\"", "illumination=\"corrugated|\"");
    assertAccepted("taper=\"0\"", "patternFile=\"h|\"", "patternFile=\"horn &amp; co.csv|\"");
  }

  @Test
  void itKnowsMetal() {
    String dish = "taper=\"0.1\"/>";
    assertEquals(List.of("dish"), names(dish, "><horn/>|</receiver>"));
    assertAccepted(dish, "><h|</receiver>", "><horn length=\"|\"/></receiver>");
    assertEquals(List.of("focalLength", "feedFocus"), names(dish, "><dish f|/></receiver>"));
    assertEquals(List.of("conical", "corrugated"), names(dish, "><horn kind=\"co|\"/></receiver>"));
    assertTrue(hoverAt("horn").startsWith("A horn by its dimensions."));
  }

  @Test
  void noCaretInNoFragmentMakesItFail() {
    Random random = new Random(15);
    for (int trial = 0; trial < 300; trial++) {
      int cut = random.nextInt(DESIGN.length());
      String text =
          DESIGN.substring(0, cut)
              + DESIGN.substring(Math.min(DESIGN.length(), cut + random.nextInt(60)));
      session().document().set(text);
      for (ICompletionProposal proposal :
          proposalsAt(random.nextBoolean() ? cut : random.nextInt(text.length() + 1))) {
        Document copy = new Document(text);
        proposal.apply(copy);
        assertTrue(copy.get().contains(proposal.getDisplayString()), text);
      }
    }
  }

  @Test
  void aHoverGivesTheFindingAndTheHelp() {
    session().replaceText("Type", DESIGN.replace("30 GHz", "30 kg"));
    settle(session());
    String hover = hoverAt("frequency").replace('\n', ' ');
    assertTrue(hover.contains("unknown unit") && hover.contains("Required."), hover);
    assertEquals("The receive dish at the centre.", hoverAt("eceiver"));
    assertNull(hoverAt("supplier"));
  }

  private static SourceViewer viewer() {
    return (SourceViewer) editor().getActiveEditor().getAdapter(ITextOperationTarget.class);
  }

  private static String hoverAt(String word) {
    ITextHover hover =
        new SourceConfiguration(session(), null)
            .getTextHover(viewer(), IDocument.DEFAULT_CONTENT_TYPE);
    return ((ITextHoverExtension2) hover)
                .getHoverInfo2(viewer(), hover.getHoverRegion(viewer(), text().indexOf(word)))
            instanceof String words
        ? words
        : null;
  }

  private static List<ICompletionProposal> proposalsAt(int offset) {
    return List.of(
        new SourceConfiguration(session(), null)
            .getContentAssistant(viewer())
            .getContentAssistProcessor(IDocument.DEFAULT_CONTENT_TYPE)
            .computeCompletionProposals(viewer(), offset));
  }

  private static List<ICompletionProposal> proposals(String old, String typed) {
    String text = DESIGN.replace(old, typed);
    session().replaceText("Type", text.replace("|", ""));
    return proposalsAt(text.indexOf('|'));
  }

  private static List<String> names(String old, String typed) {
    return proposals(old, typed).stream().map(ICompletionProposal::getDisplayString).toList();
  }

  private static void assertAccepted(String old, String typed, String expected) {
    ICompletionProposal first = proposals(old, typed).get(0);
    first.apply(session().document());
    int caret = first.getSelection(session().document()).x;
    assertEquals(
        DESIGN.replace(old, expected), new StringBuilder(text()).insert(caret, '|').toString());
  }
}

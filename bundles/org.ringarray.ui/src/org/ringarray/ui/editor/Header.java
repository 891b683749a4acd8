package org.ringarray.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.ui.forms.widgets.Form;
import org.ringarray.engine.analysis.Verdict;
import org.ringarray.model.design.Design;
import org.ringarray.ui.Words;

/** The design's name and its state in a few words, above every page. */
final class Header {
  private Header() {}

  static void show(Form form, Design design, Optional<List<Verdict>> verdicts) {
    String title = Words.literal(design.title());
    if (!title.equals(form.getText())) {
      form.setText(title);
    }
    int errors = design.errors().size();
    int warnings = design.findings().size() - errors;
    long missed = verdicts.orElse(List.of()).stream().filter(it -> !it.passed()).count();
    List<String> parts = new ArrayList<>();
    if (errors > 0) {
      parts.add(Words.count(errors, "error"));
    }
    if (warnings > 0) {
      parts.add(Words.count(warnings, "warning"));
    }
    if (errors == 0 && missed > 0) {
      parts.add("misses " + Words.count(missed, "requirement"));
    }
    int type = errors > 0 ? IMessageProvider.ERROR : IMessageProvider.WARNING;
    if (parts.isEmpty()) {
      parts.add(verdicts.isPresent() ? "meets its requirements" : "valid");
      type = IMessageProvider.NONE;
    }
    String message = Words.sentence(String.join(", ", parts) + " ").strip();
    if (!message.equals(form.getMessage())) {
      form.setMessage(message, type);
    }
  }
}

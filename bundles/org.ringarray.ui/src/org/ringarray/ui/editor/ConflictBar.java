package org.ringarray.ui.editor;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Queue;
import java.util.function.IntConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.ringarray.base.Monitor;
import org.ringarray.engine.analysis.PatternFigures;
import org.ringarray.engine.figure.Figure;
import org.ringarray.formats.io.Excerpts;
import org.ringarray.model.design.Design;
import org.ringarray.model.merge.Conflict;
import org.ringarray.model.merge.DesignMerge;
import org.ringarray.operations.DesignAnalysis;
import org.ringarray.report.content.Wording;
import org.ringarray.ui.Controls;
import org.ringarray.ui.LatestJob;
import org.ringarray.ui.UiThread;
import org.ringarray.ui.WidgetText;
import org.ringarray.ui.session.DesignSession;

/** The choices for one merge conflict at a time, each with the figures that it leads to. */
final class ConflictBar {
  /** The text is the whole design with this choice, and with ours in every other conflict. */
  private record Preview(String text, Label outcome) {}

  private final FormToolkit toolkit;
  private final DesignSession session;
  private final IntConsumer revealLine;
  private final Composite bar;
  private final Queue<Preview> previews = new ArrayDeque<>();
  private final LatestJob job = new LatestJob("Analyse the choices", this::showOutcome);
  private String text = "";
  private List<Conflict> conflicts = List.of();
  private int position;

  ConflictBar(
      FormToolkit toolkit, Composite parent, DesignSession session, IntConsumer revealLine) {
    this.toolkit = toolkit;
    this.session = session;
    this.revealLine = revealLine;
    bar = toolkit.createComposite(parent);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(8, 6).spacing(8, 8).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).exclude(true).applyTo(bar);
    bar.addDisposeListener(event -> job.cancel());
  }

  boolean isShown() {
    return !conflicts.isEmpty();
  }

  void refresh() {
    String now = session.content().text();
    if (!now.equals(text)) {
      boolean shown = isShown();
      text = now;
      conflicts = Conflict.allIn(text);
      if (shown || isShown()) {
        rebuild();
      }
    }
  }

  private void rebuild() {
    job.cancel();
    previews.clear();
    for (Control child : bar.getChildren()) {
      child.dispose();
    }
    position = position < conflicts.size() ? position : 0;
    if (isShown()) {
      offer(conflicts.get(position));
    }
    Controls.include(bar, isShown());
    bar.getParent().layout(true, true);
  }

  private void offer(Conflict conflict) {
    String title = "Conflict " + (position + 1) + " of " + conflicts.size();
    wide(title + ", lines " + conflict.line() + "–" + conflict.lastLine())
        .setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    String ours = conflict.ours().text();
    String theirs = conflict.theirs().text();

    previews.add(choice("Keep Ours", describe(conflict, conflict.ours()), conflict, ours));
    previews.add(choice("Keep Theirs", describe(conflict, conflict.theirs()), conflict, theirs));
    if (conflict.allowsBoth()) {
      previews.add(choice("Keep Both", "Ours, then theirs", conflict, ours + theirs));
    }
    if (conflicts.size() > 1) {
      wide("The figures take ours in the other conflicts.");
    }
    links();
    analyseNext();
  }

  private void links() {
    Composite row = toolkit.createComposite(bar);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(16, 0).applyTo(row);
    GridDataFactory.fillDefaults().span(2, 1).applyTo(row);
    if (conflicts.size() > 1) {
      link(row, "Next conflict", this::next);
    }
    if (conflicts.stream().allMatch(it -> it.base().isPresent())) {
      link(row, "Merge by meaning", () -> apply("Merge by Meaning", DesignMerge.again(text)));
    }
  }

  private Label wide(String words) {
    Label label = toolkit.createLabel(bar, words, SWT.WRAP);
    GridDataFactory.fillDefaults().span(2, 1).hint(0, SWT.DEFAULT).applyTo(label);
    return label;
  }

  private static String describe(Conflict conflict, Conflict.Side side) {
    boolean named = !List.of("", "ours", "theirs").contains(side.label());
    return conflict.gist(side) + (named ? " (" + Excerpts.shorten(side.label()) + ")" : "");
  }

  private Preview choice(String name, String description, Conflict conflict, String lines) {
    Button button = toolkit.createButton(bar, name, SWT.PUSH);
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.BEGINNING).applyTo(button);
    // Later, since the work disposes of the button, and so does any other change of the text.
    button.addListener(
        SWT.Selection,
        event -> UiThread.later(button, () -> apply(name, conflict.resolve(text, lines))));
    Composite words = toolkit.createComposite(bar);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(words);
    GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT).applyTo(words);
    line(words, description);
    Label outcome = line(words, "Computing…");
    outcome.setData("org.eclipse.e4.ui.css.CssClassName", "ringarray-hint");
    return new Preview(
        Conflict.resolveAll(text, it -> it.equals(conflict) ? lines : it.ours().text()), outcome);
  }

  private Label line(Composite parent, String words) {
    Label label = toolkit.createLabel(parent, WidgetText.literal(words), SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(label);
    return label;
  }

  private void link(Composite parent, String label, Runnable work) {
    toolkit
        .createHyperlink(parent, label, SWT.NONE)
        .addHyperlinkListener(
            IHyperlinkListener.linkActivatedAdapter(it -> UiThread.later(parent, work)));
  }

  private void next() {
    position++;
    rebuild();
    reveal();
  }

  private void apply(String label, String changed) {
    session.replaceText(label, changed);
    reveal();
  }

  /** Goes to the conflict that is shown. */
  void reveal() {
    if (isShown()) {
      revealLine.accept(conflicts.get(position).line());
    }
  }

  private void analyseNext() {
    if (!previews.isEmpty()) {
      String chosen = previews.element().text();
      Path file = session.file().orElse(null);
      job.replace(monitor -> outcome(Design.parse(chosen, file), monitor), this::showOutcome);
    }
  }

  private void showOutcome(String words) {
    previews.remove().outcome().setText(WidgetText.literal(words));
    bar.getParent().layout(true, true);
    analyseNext();
  }

  private static String outcome(Design design, Monitor monitor) {
    if (!design.isValid()) {
      // The remedy, after the semicolon, can wait until the choice is made.
      return "Error: " + design.errors().get(0).message().split("; ")[0];
    }
    DesignAnalysis result = DesignAnalysis.of(design, monitor);
    PatternFigures system = result.analysis().twoWay();
    List<String> parts =
        new ArrayList<>(List.of(level(Figure.SYSTEM_GAIN.label(), system.gainDb())));
    system.peakSidelobeDb().ifPresent(db -> parts.add(level("sidelobe", db)));
    long missed = result.verdicts(monitor).stream().filter(it -> !it.passed()).count();
    if (missed > 0) {
      parts.add("misses " + Wording.count(missed, "requirement"));
    }
    return String.join(", ", parts);
  }

  private static String level(String name, double decibels) {
    return String.format(Locale.ROOT, "%s %.2f dB", name, decibels).replace('-', '−');
  }
}

package org.ringarray.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.eclipse.ui.forms.widgets.ImageHyperlink;
import org.eclipse.ui.handlers.IHandlerService;
import org.ringarray.engine.figure.Figure;
import org.ringarray.engine.figure.Verdict;
import org.ringarray.model.design.Design;
import org.ringarray.model.validation.Severity;
import org.ringarray.operations.CheckRequest;
import org.ringarray.report.content.FigureCells;
import org.ringarray.report.content.Idealisation;
import org.ringarray.report.content.Verdicts;
import org.ringarray.report.content.Wording;
import org.ringarray.ui.Controls;
import org.ringarray.ui.ErrorDialogs;
import org.ringarray.ui.Icon;
import org.ringarray.ui.WidgetText;
import org.ringarray.ui.form.SeverityImages;

/**
 * The design's name and its state in a few words, above every page. A form's own heading would wrap
 * or widen with a long name, and move the field that is being typed in.
 */
final class Header {
  private static final String IF_IDEAL = "Meets requirements if ideal";

  private final CLabel title;
  private final ImageHyperlink state;
  private final Hyperlink inMetal;

  Header(FormToolkit toolkit, Composite parent, Runnable onClick) {
    Composite row = toolkit.createComposite(parent);
    GridLayoutFactory.fillDefaults().numColumns(3).extendedMargins(5, 8, 3, 0).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    title = new CLabel(row, SWT.NONE);
    toolkit.adapt(title);
    title.setFont(JFaceResources.getBannerFont());
    GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT).applyTo(title);
    state = toolkit.createImageHyperlink(row, SWT.NONE);
    state.setUnderlined(false);
    state.addHyperlinkListener(IHyperlinkListener.linkActivatedAdapter(event -> onClick.run()));
    inMetal = toolkit.createHyperlink(row, "In metal…", SWT.NONE);
    inMetal.setToolTipText("Search for real horns and a real dish that meet the requirements");
    inMetal.addHyperlinkListener(IHyperlinkListener.linkActivatedAdapter(event -> designInMetal()));
    GridDataFactory.swtDefaults().applyTo(inMetal);
    Controls.include(inMetal, false);
  }

  private static void designInMetal() {
    try {
      PlatformUI.getWorkbench()
          .getActiveWorkbenchWindow()
          .getService(IHandlerService.class)
          .executeCommand("org.ringarray.ui.designInMetal", null);
    } catch (CommandException e) {
      ErrorDialogs.show("Cannot open the Studies view", e);
    }
  }

  void showLoading(String name) {
    title.setText(WidgetText.literal(name));
    state.setText("Reading linked files…");
    state.requestLayout();
  }

  void show(Design design, Optional<CheckRequest.Result> result) {
    title.setText(WidgetText.literal(design.title()));
    int errors = design.errors().size();
    int warnings = design.findings().size() - errors;
    long missed = result.map(CheckRequest.Result::missed).orElse(0L);
    boolean unknown =
        !design.requirements().isEmpty() && result.map(CheckRequest.Result::pending).orElse(true);
    Optional<Verdict> lowYield = result.flatMap(CheckRequest.Result::lowYield);
    Optional<String> ideal = design.antenna().flatMap(Idealisation::of);
    state.setToolTipText(
        lowYield.map(Verdicts::warning).map(WidgetText::sentence).or(() -> ideal).orElse(null));
    List<String> parts = new ArrayList<>();
    if (errors > 0) {
      parts.add(Wording.count(errors, "error"));
    } else if (missed > 0) {
      parts.add("Misses " + Wording.count(missed, "requirement"));
    } else if (lowYield.isPresent()) {
      parts.add(
          "Low yield: "
              + FigureCells.of(Figure.YIELD, lowYield.get().actual().orElseThrow()).text());
    }
    if (warnings > 0) {
      parts.add(Wording.count(warnings, "warning"));
    }
    if (parts.isEmpty()) {
      String judged =
          unknown
              ? result.isEmpty() ? "Valid, checking…" : "Valid, checking the yield…"
              : ideal.isPresent() ? IF_IDEAL : "Meets requirements";
      parts.add(design.requirements().isEmpty() ? "Valid" : judged);
    }
    Image image =
        errors == 0 && missed > 0
            ? Icon.FAIL.image()
            : SeverityImages.imageOfWorst(design.findings())
                .orElse(
                    lowYield.isPresent()
                        ? SeverityImages.image(Severity.WARNING)
                        : unknown ? null : Icon.PASS.image());
    if (!String.join(", ", parts).equals(state.getText())) {
      state.setText(String.join(", ", parts));
      state.setImage(image);
      Controls.include(inMetal, parts.contains(IF_IDEAL));
      state.requestLayout();
    }
  }
}

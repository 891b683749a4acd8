package org.ringarray.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.ImageHyperlink;
import org.ringarray.engine.figure.Figure;
import org.ringarray.engine.figure.Verdict;
import org.ringarray.model.design.Design;
import org.ringarray.model.validation.Severity;
import org.ringarray.operations.CheckRequest;
import org.ringarray.report.content.FigureCells;
import org.ringarray.report.content.Idealisation;
import org.ringarray.report.content.Verdicts;
import org.ringarray.report.content.Wording;
import org.ringarray.ui.Icon;
import org.ringarray.ui.WidgetText;
import org.ringarray.ui.form.SeverityImages;

/**
 * The design's name and its state in a few words, above every page. A form's own heading would wrap
 * or widen with a long name, and move the field that is being typed in.
 */
final class Header {
  private final CLabel title;
  private final ImageHyperlink state;

  Header(FormToolkit toolkit, Composite parent, Runnable onClick) {
    Composite row = toolkit.createComposite(parent);
    GridLayoutFactory.fillDefaults().numColumns(2).extendedMargins(5, 8, 3, 0).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    title = new CLabel(row, SWT.NONE);
    toolkit.adapt(title);
    title.setFont(JFaceResources.getBannerFont());
    GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT).applyTo(title);
    state = toolkit.createImageHyperlink(row, SWT.NONE);
    state.setUnderlined(false);
    state.addHyperlinkListener(IHyperlinkListener.linkActivatedAdapter(event -> onClick.run()));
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
              : ideal.isPresent() ? "Meets requirements if ideal" : "Meets requirements";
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
      state.requestLayout();
    }
  }
}

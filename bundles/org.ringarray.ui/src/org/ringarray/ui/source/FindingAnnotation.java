package org.ringarray.ui.source;

import org.eclipse.jface.text.source.Annotation;
import org.ringarray.model.validation.Finding;
import org.ringarray.ui.WidgetText;

/** A finding as a squiggle and as an icon in the ruler. */
final class FindingAnnotation extends Annotation {
  private static final String TYPES = "org.eclipse.ui.workbench.texteditor.";

  FindingAnnotation(Finding finding) {
    super(
        TYPES + (finding.isError() ? "error" : "warning"),
        false,
        WidgetText.sentence(finding.message()));
  }
}

package org.ringarray.ui.editor;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.ringarray.model.change.QuickFix;
import org.ringarray.model.validation.Finding;
import org.ringarray.ui.Controls;
import org.ringarray.ui.UiThread;
import org.ringarray.ui.WidgetText;
import org.ringarray.ui.form.SeverityImages;
import org.ringarray.ui.session.DesignSession;

/**
 * One finding in full, with its quick fixes, or a notice. It lies below the pages, so that a field
 * does not move when half-typed text makes it appear.
 */
final class ProblemBar {
  private final FormToolkit toolkit;
  private final DesignSession session;
  private final Consumer<Finding> reveal;
  private final Composite bar;
  private List<Finding> findings = List.of();
  private int position;
  private String notice;

  ProblemBar(
      FormToolkit toolkit, Composite parent, DesignSession session, Consumer<Finding> reveal) {
    this.toolkit = toolkit;
    this.session = session;
    this.reveal = reveal;
    bar = toolkit.createComposite(parent);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(8, 6).spacing(6, 2).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).exclude(true).applyTo(bar);
  }

  void refresh(List<Finding> shown) {
    List<Finding> now =
        shown.stream().sorted(Comparator.comparing(finding -> !finding.isError())).toList();
    if (!now.equals(findings)) {
      findings = now;
      position = 0;
      rebuild();
    }
  }

  /** Shows the text, ahead of any finding, until the user dismisses it; null takes it away. */
  void setNotice(String text) {
    notice = text;
    rebuild();
  }

  /** Goes to the place of the finding that is shown. */
  void revealFinding() {
    if (!findings.isEmpty()) {
      reveal.accept(findings.get(position));
    }
  }

  private void rebuild() {
    for (Control child : bar.getChildren()) {
      child.dispose();
    }
    if (notice != null) {
      ISharedImages images = PlatformUI.getWorkbench().getSharedImages();
      message(images.getImage(ISharedImages.IMG_OBJS_INFO_TSK), notice);
      link("Dismiss", () -> setNotice(null));
    } else if (!findings.isEmpty()) {
      describe(findings.get(position));
    }
    Controls.include(bar, bar.getChildren().length > 0);
    bar.getParent().layout(true);
    bar.layout(true);
  }

  private void describe(Finding finding) {
    message(SeverityImages.imageOfWorst(List.of(finding)).orElseThrow(), finding.message())
        .addListener(SWT.MouseUp, event -> revealFinding());
    for (QuickFix fix : finding.fixes()) {
      link(
          fix.label(),
          () -> {
            // A second click, before the result of the first is in, must not apply it again.
            if (session.isSettled() && session.current().findings().contains(finding)) {
              session.edit(fix.label(), fix::applyTo);
            }
          });
    }
    if (findings.size() > 1) {
      link("Next problem (" + (position + 1) + " of " + findings.size() + ")", this::next);
    }
  }

  private void next() {
    position = (position + 1) % Math.max(1, findings.size());
    rebuild();
    revealFinding();
  }

  private Label message(Image image, String text) {
    Label icon = toolkit.createLabel(bar, "");
    icon.setImage(image);
    GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(icon);
    Label message =
        toolkit.createLabel(bar, WidgetText.literal(WidgetText.sentence(text)), SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT).applyTo(message);
    return message;
  }

  private void link(String label, Runnable work) {
    toolkit.createLabel(bar, "");
    Hyperlink link = toolkit.createHyperlink(bar, WidgetText.literal(label), SWT.NONE);
    GridDataFactory.swtDefaults().grab(true, false).minSize(1, 1).applyTo(link);
    // Later, since the work disposes of the link.
    link.addHyperlinkListener(
        IHyperlinkListener.linkActivatedAdapter(event -> UiThread.later(bar, work)));
  }
}

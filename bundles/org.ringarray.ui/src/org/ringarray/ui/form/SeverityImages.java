package org.ringarray.ui.form;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.ringarray.model.validation.Finding;
import org.ringarray.model.validation.Severity;

/** The workbench's pictures for findings. */
public final class SeverityImages {
  private SeverityImages() {}

  public static Optional<Image> imageOfWorst(List<Finding> findings) {
    boolean error = findings.stream().anyMatch(Finding::isError);
    return findings.isEmpty()
        ? Optional.empty()
        : Optional.of(image(error ? Severity.ERROR : Severity.WARNING));
  }

  public static Image image(Severity severity) {
    return PlatformUI.getWorkbench()
        .getSharedImages()
        .getImage(
            severity == Severity.ERROR
                ? ISharedImages.IMG_OBJS_ERROR_TSK
                : ISharedImages.IMG_OBJS_WARN_TSK);
  }
}

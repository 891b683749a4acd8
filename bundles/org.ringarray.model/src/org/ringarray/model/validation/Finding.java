package org.ringarray.model.validation;

import java.util.List;
import org.ringarray.model.change.Place;
import org.ringarray.model.change.QuickFix;

/**
 * An error or a warning, with the numbers and the remedy in its message.
 *
 * @param line in the design's text, counted from 1
 * @param place the field at fault; {@link Place#ROOT} for the file as a whole
 */
public record Finding(
    Severity severity, int line, String message, Place place, List<QuickFix> fixes) {
  public boolean isError() {
    return severity == Severity.ERROR;
  }
}

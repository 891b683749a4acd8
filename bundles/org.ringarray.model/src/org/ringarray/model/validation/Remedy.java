package org.ringarray.model.validation;

import org.ringarray.model.change.Edit;
import org.ringarray.model.change.QuickFix;

/**
 * A change that has been tried and removes a misfit.
 *
 * @param advice for the message, such as "reduce the radius to 4.71 λ"
 */
record Remedy(String advice, QuickFix fix) {
  /** One whose fix is labelled with the advice. */
  Remedy(String advice, Edit... edits) {
    this(
        advice, new QuickFix(Character.toUpperCase(advice.charAt(0)) + advice.substring(1), edits));
  }
}

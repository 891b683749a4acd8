package org.ringarray.model.validation;

import org.ringarray.model.change.QuickFix;

/**
 * A change that has been tried and removes a misfit.
 *
 * @param advice for the message, such as "reduce the radius to 4.71 λ"
 */
record Remedy(String advice, QuickFix fix) {}

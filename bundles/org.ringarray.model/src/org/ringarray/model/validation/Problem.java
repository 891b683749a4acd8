package org.ringarray.model.validation;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.ringarray.model.edit.QuickFix;

/**
 * What a rule found in a live model.
 *
 * @param attribute the name of the attribute at fault; "" for the object as a whole
 */
public record Problem(
    Severity severity, EObject object, String attribute, String message, List<QuickFix> fixes) {}

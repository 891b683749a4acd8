package org.ringarray.model.validation;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EValidator;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.ringarray.model.antenna.AntennaPackage;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.design.Finding;
import org.ringarray.model.file.SourceMap;
import org.ringarray.model.resolve.Limits;
import org.ringarray.model.resolve.Resolution;

/** The one set of rules for the editor, the builder and the command line. */
public final class AntennaValidator implements EValidator {
  /** Using it also registers it for EMF's {@link Diagnostician}. */
  public static final AntennaValidator INSTANCE = new AntennaValidator();

  private static final String SOURCE = "org.ringarray.model";

  static {
    EValidator.Registry.INSTANCE.put(AntennaPackage.eINSTANCE, INSTANCE);
  }

  private final List<Rule> rules =
      List.of(
          new StrayRule(),
          new ValueRule(),
          new LimitRule(),
          new ApertureRule(),
          new PatternFileRule(),
          new GeometryRule(),
          new ExcitationRule(),
          new SteeringRule());

  private AntennaValidator() {}

  /** For a caller that needs the resolution too, and so has it already. */
  public List<Finding> findings(Resolution design, SourceMap source) {
    Findings findings = new Findings(source);
    // Thousands of rings could keep the other rules busy for minutes.
    boolean tooMany = design.system().getRings().size() > Limits.MOST_RINGS;
    (tooMany ? List.<Rule>of(new LimitRule()) : rules)
        .forEach(rule -> rule.check(design, findings));
    return findings.list();
  }

  /**
   * Judges a whole system when given its root; the rules span objects. Each diagnostic's data are
   * the object, its feature or null, and the {@link Finding}.
   */
  @Override
  public boolean validate(EObject object, DiagnosticChain chain, Map<Object, Object> context) {
    if (!(object instanceof AntennaSystem system)) {
      return true;
    }
    boolean valid = true;
    for (Finding finding : findings(new Resolution(system), new SourceMap(system))) {
      boolean error = finding.isError();
      valid &= !error;
      if (chain != null) {
        EObject subject = finding.place().objectIn(system).orElseThrow();
        Object[] data = {
          subject, subject.eClass().getEStructuralFeature(finding.place().attribute()), finding
        };
        int severity = error ? Diagnostic.ERROR : Diagnostic.WARNING;
        chain.add(new BasicDiagnostic(severity, SOURCE, 0, finding.message(), data));
      }
    }
    return valid;
  }

  @Override
  public boolean validate(
      EClass type, EObject object, DiagnosticChain chain, Map<Object, Object> context) {
    return validate(object, chain, context);
  }

  @Override
  public boolean validate(
      EDataType type, Object value, DiagnosticChain chain, Map<Object, Object> context) {
    return true;
  }
}

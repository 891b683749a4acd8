package org.ringarray.model.validation;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.emf.ecore.EObject;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.file.SourceMap;
import org.ringarray.model.resolve.Limits;
import org.ringarray.model.resolve.Resolution;

/** The one set of rules for the editor, the builder and the command line. */
public final class Rules {
  private static final String SOURCE = "org.ringarray.model";
  private static final Map<Finding.Kind, Rule> ALL =
      new TreeMap<>(
          Map.ofEntries(
              Map.entry(Finding.Kind.UNKNOWN_NAME, new StrayRule()),
              Map.entry(Finding.Kind.VALUE, new ValueRule()),
              Map.entry(Finding.Kind.LIMIT, new LimitRule()),
              Map.entry(Finding.Kind.APERTURE, new ApertureRule()),
              Map.entry(Finding.Kind.METAL, new MetalRule()),
              Map.entry(Finding.Kind.PATTERN_FILE, new PatternFileRule()),
              Map.entry(Finding.Kind.COUPLING_FILE, new CouplingFileRule()),
              Map.entry(Finding.Kind.RADAR, new RadarRule()),
              Map.entry(Finding.Kind.AIR, new AirRule()),
              Map.entry(Finding.Kind.GEOMETRY, new GeometryRule()),
              Map.entry(Finding.Kind.SHADOW, new ShadowRule()),
              Map.entry(Finding.Kind.EXCITATION, new ExcitationRule()),
              Map.entry(Finding.Kind.STEERING, new SteeringRule()),
              Map.entry(Finding.Kind.REQUIREMENT, new NeedRule())));

  private Rules() {}

  /** For a caller that needs the resolution too, and so has it already. */
  public static List<Finding> findings(Resolution design, SourceMap source) {
    Findings findings = new Findings(source);
    // Thousands of rings could keep the other rules busy for minutes.
    boolean tooMany = design.system().getRings().size() > Limits.MOST_RINGS;
    ALL.forEach(
        (kind, rule) -> {
          if (!tooMany || kind == Finding.Kind.LIMIT) {
            rule.check(design, findings.about(kind));
          }
        });

    return findings.list();
  }

  /** The model's invariant. Each diagnostic's data are the object, and its feature if any. */
  public static boolean validate(AntennaSystem system, DiagnosticChain chain) {
    List<Finding> findings = findings(new Resolution(system), new SourceMap(system));
    if (chain != null) {
      findings.forEach(finding -> chain.add(diagnostic(finding, system)));
    }
    return findings.stream().noneMatch(Finding::isError);
  }

  private static Diagnostic diagnostic(Finding finding, AntennaSystem system) {
    EObject object = finding.place().objectIn(system).orElseThrow();
    Object feature = object.eClass().getEStructuralFeature(finding.place().attribute());
    Object[] data = feature == null ? new Object[] {object} : new Object[] {object, feature};
    int severity = finding.isError() ? Diagnostic.ERROR : Diagnostic.WARNING;
    return new BasicDiagnostic(severity, SOURCE, 0, finding.message(), data);
  }
}

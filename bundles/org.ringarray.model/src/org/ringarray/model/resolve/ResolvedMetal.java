package org.ringarray.model.resolve;

import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.ringarray.metal.shape.Shape;
import org.ringarray.model.antenna.Part;

/**
 * What the metal of a radiator comes to.
 *
 * @param shape in wavelengths; empty if the values give none. The solver may still refuse it
 * @param fault why it cannot be solved; empty too where a value is unusable on its own, or the
 *     table cannot be read
 */
public record ResolvedMetal(Optional<Shape> shape, Optional<Fault> fault) {
  static final ResolvedMetal UNUSABLE = new ResolvedMetal(Optional.empty(), Optional.empty());

  /**
   * The place, and the cause with its remedy.
   *
   * @param attribute null for the part as a whole
   */
  public record Fault(Part part, EAttribute attribute, String message) {}

  static ResolvedMetal failed(Part part, EAttribute attribute, String message) {
    return new ResolvedMetal(Optional.empty(), Optional.of(new Fault(part, attribute, message)));
  }

  public Optional<Shape> solvable() {
    return shape.filter(it -> fault.isEmpty());
  }
}

package org.ringarray.model.resolve;

import static org.ringarray.model.antenna.AntennaPackage.Literals.METAL_DISH__FEED_FOCUS;
import static org.ringarray.model.antenna.AntennaPackage.Literals.METAL_DISH__FOCAL_LENGTH;
import static org.ringarray.model.antenna.AntennaPackage.Literals.METAL_DISH__HOLE_RADIUS;
import static org.ringarray.model.antenna.AntennaPackage.Literals.METAL_DISH__KIND;
import static org.ringarray.model.antenna.AntennaPackage.Literals.METAL_DISH__REFLECTOR;
import static org.ringarray.model.antenna.AntennaPackage.Literals.METAL_DISH__RIM_RADIUS;
import static org.ringarray.model.antenna.AntennaPackage.Literals.METAL_DISH__SUBREFLECTOR;
import static org.ringarray.model.antenna.AntennaPackage.Literals.METAL_DISH__SUBREFLECTOR_RADIUS;
import static org.ringarray.model.antenna.AntennaPackage.Literals.METAL_DISH__THICKNESS;
import static org.ringarray.model.antenna.AntennaPackage.Literals.METAL_HORN__FIRST_SLOT_DEPTH;
import static org.ringarray.model.antenna.AntennaPackage.Literals.METAL_HORN__GUIDE_RADIUS;
import static org.ringarray.model.antenna.AntennaPackage.Literals.METAL_HORN__KIND;
import static org.ringarray.model.antenna.AntennaPackage.Literals.METAL_HORN__LENGTH;
import static org.ringarray.model.antenna.AntennaPackage.Literals.METAL_HORN__MOUTH_RADIUS;
import static org.ringarray.model.antenna.AntennaPackage.Literals.METAL_HORN__PHASING_LENGTH;
import static org.ringarray.model.antenna.AntennaPackage.Literals.METAL_HORN__PITCH;
import static org.ringarray.model.antenna.AntennaPackage.Literals.METAL_HORN__POSITION;
import static org.ringarray.model.antenna.AntennaPackage.Literals.METAL_HORN__RADII;
import static org.ringarray.model.antenna.AntennaPackage.Literals.METAL_HORN__SLOT_DEPTH;
import static org.ringarray.model.antenna.AntennaPackage.Literals.METAL_HORN__SLOT_WIDTH;
import static org.ringarray.model.antenna.AntennaPackage.Literals.METAL_HORN__STEP_RADIUS;
import static org.ringarray.model.antenna.AntennaPackage.Literals.METAL_HORN__WALL;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.ringarray.metal.shape.Assembly;
import org.ringarray.metal.shape.DishShape;
import org.ringarray.metal.shape.HornShape;
import org.ringarray.model.antenna.AntennaFactory;
import org.ringarray.model.antenna.DishKind;
import org.ringarray.model.antenna.HornKind;
import org.ringarray.model.antenna.MetalDish;
import org.ringarray.model.antenna.MetalHorn;
import org.ringarray.model.antenna.Part;
import org.ringarray.model.antenna.Radiator;
import org.ringarray.model.antenna.Receiver;
import org.ringarray.model.field.Field;
import org.ringarray.model.field.ValueWriter;

/** Writes a horn or a dish by its dimensions. What is automatic stays so, where it still holds. */
final class MetalWriter {
  private final ValueWriter out;
  private final double ratio;

  private MetalWriter(ValueWriter out, double ratio) {
    this.out = out;
    this.ratio = ratio;
  }

  /** The ratio turns the assembly's lengths into wavelengths of the writer's frequency. */
  static void write(Assembly assembly, double ratio, Radiator radiator, ValueWriter out) {
    if (radiator.getHorn() == null) {
      radiator.setHorn(AntennaFactory.eINSTANCE.createMetalHorn());
    }
    if (radiator instanceof Receiver receiver
        && assembly.dish().isPresent() != (receiver.getDish() != null)) {
      receiver.setDish(
          assembly.dish().isPresent() ? AntennaFactory.eINSTANCE.createMetalDish() : null);
    }
    var writer = new MetalWriter(out, ratio);
    // A feed's position and its dish's focus each stand in for the other, so the dish goes twice.
    assembly.dish().ifPresent(dish -> writer.dish(dish, ((Receiver) radiator).getDish()));
    writer.horn(assembly, radiator.getHorn());
    assembly.dish().ifPresent(dish -> writer.dish(dish, ((Receiver) radiator).getDish()));
  }

  private void horn(Assembly assembly, MetalHorn horn) {
    HornShape shape = assembly.horn();
    if (shape.flare() instanceof HornShape.DualMode step) {
      choose(horn, METAL_HORN__KIND, HornKind.DUAL_MODE);
      set(horn, METAL_HORN__STEP_RADIUS, step.stepRadius());
      set(horn, METAL_HORN__PHASING_LENGTH, step.phasingLength());
    } else if (shape.flare() instanceof HornShape.Smooth wall) {
      choose(horn, METAL_HORN__KIND, HornKind.SPLINE);
      set(horn, METAL_HORN__RADII, wall.radii());
    } else if (shape.flare() instanceof HornShape.Corrugated grooves) {
      choose(horn, METAL_HORN__KIND, HornKind.CORRUGATED);
      set(horn, METAL_HORN__PITCH, grooves.pitch());
      set(horn, METAL_HORN__SLOT_WIDTH, grooves.slotWidth());
      set(horn, METAL_HORN__SLOT_DEPTH, grooves.slotDepth());
      set(horn, METAL_HORN__FIRST_SLOT_DEPTH, grooves.firstSlotDepth());
    } else {
      choose(horn, METAL_HORN__KIND, HornKind.CONICAL);
    }
    set(horn, METAL_HORN__WALL, shape.wall());
    set(horn, METAL_HORN__GUIDE_RADIUS, shape.guideRadius());
    set(horn, METAL_HORN__MOUTH_RADIUS, shape.mouthRadius());
    set(horn, METAL_HORN__LENGTH, shape.length());
    set(horn, METAL_HORN__POSITION, assembly.position());
  }

  private void dish(DishShape shape, MetalDish dish) {
    if (shape.optics() instanceof DishShape.Cassegrain optics) {
      choose(dish, METAL_DISH__KIND, DishKind.CASSEGRAIN);
      set(dish, METAL_DISH__FOCAL_LENGTH, optics.focalLength());
      set(dish, METAL_DISH__SUBREFLECTOR_RADIUS, optics.subreflectorRadius());
      set(dish, METAL_DISH__FEED_FOCUS, optics.feedFocus());
    } else if (shape.optics() instanceof DishShape.Shaped optics) {
      choose(dish, METAL_DISH__KIND, DishKind.SHAPED);
      set(dish, METAL_DISH__SUBREFLECTOR_RADIUS, optics.subreflectorRadius());
      set(dish, METAL_DISH__REFLECTOR, optics.reflectorHeights());
      set(dish, METAL_DISH__SUBREFLECTOR, optics.subreflectorHeights());
    } else {
      choose(dish, METAL_DISH__KIND, DishKind.PRIME_FOCUS);
      set(dish, METAL_DISH__FOCAL_LENGTH, ((DishShape.PrimeFocus) shape.optics()).focalLength());
    }
    set(dish, METAL_DISH__RIM_RADIUS, shape.rimRadius());
    set(dish, METAL_DISH__HOLE_RADIUS, shape.holeRadius());
    set(dish, METAL_DISH__THICKNESS, shape.thickness());
  }

  /** The kind is written even if it is the default, for the reader of the file. */
  private static void choose(Part part, EAttribute kind, Object choice) {
    Field field = Field.of(kind);
    if (part.eGet(kind) != choice
        || Field.allOf(part.eClass()).stream().noneMatch(it -> it.isGiven(part))
        || field.unknownChoice(part).isPresent()) {
      field.set(part, choice.toString());
    }
    Illuminations.dropUnused(part);
  }

  private void set(Part part, EAttribute attribute, double length) {
    if (!ValueWriter.same(
        new MetalShapes(out.frequencyHz()).length(part, attribute), ratio * length)) {
      out.set(part, attribute, ratio * length);
    }
  }

  private void set(Part part, EAttribute attribute, List<Double> lengths) {
    out.set(part, attribute, lengths.stream().map(it -> ratio * it).toList());
  }
}

package org.ringarray.metal.shape;

import java.util.List;
import java.util.Optional;

/**
 * A horn, or a dish with its feed, by their dimensions.
 *
 * @param position the height of the horn's mouth
 */
public record Assembly(HornShape horn, double position, Optional<DishShape> dish) implements Shape {
  public Assembly(HornShape horn, double position) {
    this(horn, position, Optional.empty());
  }

  @Override
  public Metal metal() {
    if (dish.isEmpty()) {
      return new Metal(horn.points(position, 1));
    }
    DishShape shape = dish.get();
    List<Point> subreflector = shape.optics().subreflector(shape.rimRadius());
    return new Metal(
        horn.points(position, subreflector.isEmpty() ? -1 : 1),
        subreflector,
        shape.optics().reflector(shape.holeRadius(), shape.rimRadius()));
  }

  @Override
  public String label() {
    return dish.map(it -> it.optics().label() + " with a ").orElse("") + horn.flare().label();
  }
}

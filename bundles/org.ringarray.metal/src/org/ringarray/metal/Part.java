package org.ringarray.metal;

import java.util.List;
import org.ringarray.metal.shape.Body;

/**
 * One thing to be made, in wavelengths. Its body's heights are those in the antenna.
 *
 * @param name unique in its antenna, such as "Ring 2 horn"
 * @param places where its axis stands, once for each piece
 * @param holes through a plate
 * @param assumed whether its thickness is ours, because the design gives none
 */
public record Part(
    String name, Role role, Body body, List<Place> places, List<Hole> holes, boolean assumed) {
  /** What a part is for. */
  public enum Role {
    HORN,
    FEED,
    SUBREFLECTOR,
    REFLECTOR,
    PLATE
  }

  /**
   * @param ring as in an element, or {@link #AXIS}
   * @param index within the ring
   */
  public record Place(int ring, int index, double x, double y) {
    /** Of the receiver's parts and the plate. */
    public static final Place AXIS = new Place(Integer.MIN_VALUE, 0, 0, 0);
  }

  /** For the horn at a place. */
  public record Hole(Place place, double radius) {}

  public Part {
    places = List.copyOf(places);
    holes = List.copyOf(holes);
  }

  public int quantity() {
    return places.size();
  }

  /** Whether a piece of it belongs to the ring of this number. */
  public boolean isIn(int ring) {
    return places.stream().anyMatch(it -> it.ring() == ring);
  }

  /** Of one piece. */
  public double volume() {
    return Math.abs(body.signedVolume())
        - holes.stream().mapToDouble(it -> Math.PI * it.radius * it.radius).sum()
            * body.thickness();
  }
}

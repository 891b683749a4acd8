package org.ringarray.model.validation;

import java.util.List;
import org.ringarray.model.change.Place;
import org.ringarray.model.change.QuickFix;

/**
 * An error or a warning, with the numbers and the remedy in its message.
 *
 * @param line in the design's text, counted from 1
 * @param places the fields at fault, of which the line has the first; {@link Place#ROOT} for the
 *     file as a whole
 */
public record Finding(
    Kind kind,
    Severity severity,
    int line,
    String message,
    List<Place> places,
    List<QuickFix> fixes) {

  /** What a finding is about. Code asks this, and never the message. */
  public enum Kind {
    TEXT,
    UNKNOWN_NAME,
    VALUE,
    LIMIT,
    APERTURE,
    METAL,
    PATTERN_FILE,
    COUPLING_FILE,
    RADAR,
    AIR,
    GEOMETRY,
    SHADOW,
    EXCITATION,
    STEERING,
    REQUIREMENT
  }

  public Finding(
      Kind kind, Severity severity, int line, String message, Place place, List<QuickFix> fixes) {
    this(kind, severity, line, message, List.of(place), fixes);
  }

  public Place place() {
    return places.get(0);
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }
}

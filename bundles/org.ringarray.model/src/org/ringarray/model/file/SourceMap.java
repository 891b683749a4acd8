package org.ringarray.model.file;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.ringarray.formats.io.LineIndex;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.antenna.Stray;

/** The text of a model as it is now, and where each object and attribute stands in it. */
public final class SourceMap {
  /** From the offset {@code start} up to, but without, {@code end}. Lines count from 1. */
  public record Span(int line, int start, int end) {}

  private record Key(EObject object, String attribute) {}

  private final Map<Key, int[]> offsets = new HashMap<>();
  private final String text;
  private final LineIndex lines;

  public SourceMap(AntennaSystem system) {
    text =
        DesignWriter.write(
            system,
            (object, attribute, start, end) ->
                offsets.put(new Key(object, attribute), new int[] {start, end}));
    lines = new LineIndex(text);
  }

  public String text() {
    return text;
  }

  /** The attribute with its value; the object's name if the attribute is absent or "". */
  public Span spanOf(EObject object, String attribute) {
    if (object instanceof Stray stray && stray.getValue() != null) {
      return spanOf(stray.eContainer(), stray.getName());
    }
    int[] found = offsets.get(new Key(object, attribute));
    int[] span = found == null ? offsets.get(new Key(object, "")) : found;
    return new Span(lines.lineAt(span[0]), span[0], span[1]);
  }
}

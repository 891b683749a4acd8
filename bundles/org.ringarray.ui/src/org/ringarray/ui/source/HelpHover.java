package org.ringarray.ui.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.ISourceViewer;
import org.ringarray.model.xml.LooseTag;

/** The findings under the pointer, and the model's help on the element or attribute there. */
record HelpHover(ISourceViewer source)
    implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
  /** Plain text, as findings quote the user's. */
  static final IInformationControlCreator PLAIN =
      shell ->
          new DefaultInformationControl(
              shell, (DefaultInformationControl.IInformationPresenter) null);

  private record Help(IRegion region, String text) {}

  @Override
  public IRegion getHoverRegion(ITextViewer viewer, int offset) {
    return helpAt(offset).map(Help::region).orElse(new Region(offset, 1));
  }

  @Override
  public String getHoverInfo(ITextViewer viewer, IRegion region) {
    return getHoverInfo2(viewer, region);
  }

  @Override
  public String getHoverInfo2(ITextViewer viewer, IRegion region) {
    List<String> parts = new ArrayList<>();
    IAnnotationModel annotations = source.getAnnotationModel();
    annotations
        .getAnnotationIterator()
        .forEachRemaining(
            it -> {
              Position position = annotations.getPosition(it);
              if (it instanceof FindingAnnotation
                  && position != null
                  && position.overlapsWith(region.getOffset(), region.getLength())) {
                parts.add(it.getText());
              }
            });
    helpAt(region.getOffset()).map(Help::text).ifPresent(parts::add);
    return parts.isEmpty() ? null : wrapped(String.join("\n\n", parts));
  }

  @Override
  public IInformationControlCreator getHoverControlCreator() {
    return PLAIN;
  }

  /** A hover cuts long lines off, and the one beside a proposal is narrow. */
  static String wrapped(String text) {
    return text.replaceAll("(?m)(?:^|\\G)(?=.{43})(.{1,42}) ", "$1\n");
  }

  private Optional<Help> helpAt(int offset) {
    LooseTag tag = LooseTag.scan(source.getDocument().get(), offset).inside();
    if (tag == null) {
      return Optional.empty();
    }
    for (LooseTag.Attribute it : tag.attributes()) {
      int end = Math.max(it.start() + it.name().length(), it.valueEnd());
      if (it.start() <= offset && offset <= end) {
        return Schema.fieldOf(tag, it)
            .map(field -> new Help(new Region(it.start(), end - it.start()), Schema.help(field)));
      }
    }
    return Schema.typeOf(tag)
        .filter(type -> tag.nameHolds(offset))
        .map(type -> new Help(new Region(tag.start() + 1, tag.name().length()), Schema.help(type)));
  }
}

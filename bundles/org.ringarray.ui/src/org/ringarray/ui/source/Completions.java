package org.ringarray.ui.source;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.CompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.ringarray.model.field.Field;
import org.ringarray.model.file.DesignFiles;
import org.ringarray.model.file.LinkedPaths;
import org.ringarray.model.file.XmlNames;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.model.quantity.Unit;
import org.ringarray.model.xml.LooseTag;
import org.ringarray.ui.session.DesignSession;

/** Proposes the elements, attributes, units and values that the Ecore model allows at the caret. */
record Completions(DesignSession session) implements IContentAssistProcessor {
  private static final Pattern NUMBER = Pattern.compile("\\s*[-+−]?[\\d.,]*(?:[eE][-+]?\\d+)?");

  /** Where the caret goes in a proposal's text. No file or name holds this character. */
  private static final String CARET = "\0";

  /** The stretch of text that a proposal replaces, and what is typed of it before the caret. */
  private record Word(int start, int end, String typed) {
    Stream<ICompletionProposal> offer(String name, String text, String help) {
      int caret = text.contains(CARET) ? text.indexOf(CARET) : text.length();
      return name.regionMatches(true, 0, typed, 0, typed.length())
          ? Stream.of(
              new CompletionProposal(
                  text.replace(CARET, ""),
                  start,
                  end - start,
                  caret,
                  null,
                  name,
                  null,
                  HelpHover.wrapped(help)))
          : Stream.empty();
    }
  }

  @Override
  public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
    return proposals(session.document().get(), offset).toArray(ICompletionProposal[]::new);
  }

  private Stream<ICompletionProposal> proposals(String text, int offset) {
    LooseTag.Scan scan = LooseTag.scan(text, offset);
    LooseTag tag = scan.inside();
    if (scan.inert()) {
      return Stream.empty();
    }
    if (tag == null) {
      int start = offset;
      while (start > 0 && Character.isLetter(text.charAt(start - 1))) {
        start--;
      }
      return elements(
          scan, scan.around(), new Word(start, offset, text.substring(start, offset)), true);
    }
    if (tag.nameHolds(offset)) {
      Word name =
          new Word(
              tag.start(),
              tag.start() + 1 + tag.name().length(),
              text.substring(tag.start() + 1, offset));
      return elements(scan, tag.parent(), name, text.substring(name.end(), tag.end()).isBlank());
    }
    for (LooseTag.Attribute it : tag.attributes()) {
      if (it.valueHolds(offset)) {
        Word value =
            new Word(it.valueStart(), it.valueEnd(), text.substring(it.valueStart(), offset));
        return Schema.fieldOf(tag, it).stream()
            .flatMap(field -> values(field, value, name -> it.spell(text, name)));
      }
      if (it.nameHolds(offset) && offset > it.start()) {
        Word name =
            new Word(
                it.start(), it.start() + it.name().length(), text.substring(it.start(), offset));
        return attributes(tag, name, "", it.valueStart() < 0 ? "=\"" + CARET + "\"" : "");
      }
    }
    String before = Character.isWhitespace(text.charAt(offset - 1)) ? "" : " ";
    String after = offset < text.length() && Character.isLetter(text.charAt(offset)) ? " " : "";
    return attributes(tag, new Word(offset, offset, ""), before, "=\"" + CARET + "\"" + after);
  }

  /** A whole element comes with the attributes that it needs. */
  private static Stream<ICompletionProposal> elements(
      LooseTag.Scan scan, LooseTag parent, Word word, boolean whole) {
    List<String> present =
        scan.tags().stream()
            .filter(tag -> tag.parent() == parent && tag != scan.inside())
            .map(LooseTag::name)
            .toList();
    return Schema.typeOf(parent).stream()
        .flatMap(type -> XmlNames.childrenOf(type).stream())
        .filter(child -> child.isMany() || !present.contains(XmlNames.of(child)))
        .flatMap(
            child ->
                word.offer(
                    XmlNames.of(child),
                    "<"
                        + XmlNames.of(child)
                        + (whole ? required(child.getEReferenceType()) + "/>" : ""),
                    Schema.help(child.getEReferenceType())));
  }

  private static String required(EClass type) {
    String attributes =
        Field.allOf(type).stream()
            .filter(field -> field.attribute().isRequired())
            .map(field -> " " + field.name() + "=\"\"")
            .collect(Collectors.joining());
    return attributes.isEmpty() ? " " + CARET : attributes.replaceFirst("\"", "\"" + CARET);
  }

  private static Stream<ICompletionProposal> attributes(
      LooseTag tag, Word word, String before, String after) {
    List<String> present =
        tag.attributes().stream()
            .filter(it -> it.start() != word.start() || word.typed().isEmpty())
            .map(LooseTag.Attribute::name)
            .toList();
    return Schema.typeOf(tag).stream()
        .flatMap(type -> Field.allOf(type).stream())
        .filter(field -> !present.contains(field.name()))
        .flatMap(
            field -> word.offer(field.name(), before + field.name() + after, Schema.help(field)));
  }

  private Stream<ICompletionProposal> values(Field field, Word value, UnaryOperator<String> spell) {
    String help = Schema.help(field);
    if (field.dimension().isEmpty()) {
      List<String> words =
          LinkedPaths.isLink(field.name()) ? files(value.typed()) : field.choices();
      return words.stream().flatMap(word -> value.offer(word, spell.apply(word), help));
    }
    Matcher number = NUMBER.matcher(value.typed());
    int digits = number.lookingAt() ? number.end() : 0;
    Word unit =
        new Word(value.start() + digits, value.end(), value.typed().substring(digits).strip());
    boolean empty = value.start() == value.end();
    if (digits == 0 && !empty) {
      return Stream.empty();
    }
    return Stream.concat(
        Stream.ofNullable(empty ? field.fallback() : null)
            .map(Quantity::toString)
            .flatMap(it -> value.offer(it, it, help)),
        field.dimension().get().units().stream()
            .map(Unit::symbol)
            .filter(symbol -> !symbol.isEmpty())
            .flatMap(symbol -> unit.offer(symbol, (empty ? CARET : "") + " " + symbol, help)));
  }

  /** What lies in the folder that is typed so far, beside the design. */
  private List<String> files(String typed) {
    String folder = typed.substring(0, typed.lastIndexOf('/') + 1);
    return session
        .file()
        .flatMap(design -> LinkedPaths.resolve(design.getParent(), folder + "."))
        .map(path -> path.toFile().listFiles())
        .stream()
        .flatMap(Stream::of)
        .filter(file -> !file.getName().startsWith(".") && !DesignFiles.isDesign(file.getName()))
        .map(file -> folder + file.getName() + (file.isDirectory() ? "/" : ""))
        .sorted()
        .toList();
  }

  @Override
  public char[] getCompletionProposalAutoActivationCharacters() {
    return new char[] {'<'};
  }

  @Override
  public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
    return new IContextInformation[0];
  }

  @Override
  public char[] getContextInformationAutoActivationCharacters() {
    return new char[0];
  }

  @Override
  public IContextInformationValidator getContextInformationValidator() {
    return null;
  }

  @Override
  public String getErrorMessage() {
    return null;
  }
}

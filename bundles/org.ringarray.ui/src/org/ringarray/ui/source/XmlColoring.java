package org.ringarray.ui.source;

import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.TextAttribute;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.rules.DefaultDamagerRepairer;
import org.eclipse.jface.text.rules.FastPartitioner;
import org.eclipse.jface.text.rules.IPredicateRule;
import org.eclipse.jface.text.rules.IToken;
import org.eclipse.jface.text.rules.IWordDetector;
import org.eclipse.jface.text.rules.MultiLineRule;
import org.eclipse.jface.text.rules.RuleBasedPartitionScanner;
import org.eclipse.jface.text.rules.RuleBasedScanner;
import org.eclipse.jface.text.rules.SingleLineRule;
import org.eclipse.jface.text.rules.Token;
import org.eclipse.jface.text.rules.WordRule;
import org.eclipse.swt.graphics.Color;

/** Colours tags, values and comments, in mid tones that read on a light and on a dark page. */
final class XmlColoring {
  static final String COMMENT = "comment";

  private static final IWordDetector TAG =
      new IWordDetector() {
        @Override
        public boolean isWordStart(char c) {
          return c == '<' || c == '/' || c == '>';
        }

        @Override
        public boolean isWordPart(char c) {
          return Character.isLetterOrDigit(c) || "/?:>".indexOf(c) >= 0;
        }
      };

  private XmlColoring() {}

  static void partition(IDocument document) {
    RuleBasedPartitionScanner scanner = new RuleBasedPartitionScanner();
    IPredicateRule comment = new MultiLineRule("<!--", "-->", new Token(COMMENT), (char) 0, true);
    scanner.setPredicateRules(new IPredicateRule[] {comment});
    FastPartitioner partitioner = new FastPartitioner(scanner, new String[] {COMMENT});
    partitioner.connect(document);
    document.setDocumentPartitioner(partitioner);
  }

  static IPresentationReconciler reconciler() {
    IToken value = color(0x2e, 0x9e, 0x55);
    RuleBasedScanner markup = new RuleBasedScanner();
    markup.setRules(
        new SingleLineRule("\"", "\"", value),
        new SingleLineRule("'", "'", value),
        new WordRule(TAG, color(0x35, 0x8a, 0xe0)));
    RuleBasedScanner comments = new RuleBasedScanner();
    comments.setDefaultReturnToken(color(0x7d, 0x88, 0x96));
    PresentationReconciler reconciler = new PresentationReconciler();
    install(reconciler, markup, IDocument.DEFAULT_CONTENT_TYPE);
    install(reconciler, comments, COMMENT);
    return reconciler;
  }

  private static void install(
      PresentationReconciler reconciler, RuleBasedScanner scanner, String type) {
    DefaultDamagerRepairer painter = new DefaultDamagerRepairer(scanner);
    reconciler.setDamager(painter, type);
    reconciler.setRepairer(painter, type);
  }

  private static IToken color(int red, int green, int blue) {
    return new Token(new TextAttribute(new Color(red, green, blue)));
  }
}

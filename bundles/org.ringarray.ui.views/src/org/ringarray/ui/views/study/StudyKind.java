package org.ringarray.ui.views.study;

/** The studies on offer, each with the question that it answers. */
enum StudyKind {
  OPTIMISE("Optimise", "the best design within an envelope"),
  MATCH("Match", "the smallest system with the gain of two dishes"),
  SYNTHESISE("Synthesise", "the best rings under a sidelobe limit"),
  TRADEOFF("Trade-off", "how much gain each sidelobe level costs"),
  SWEEP("Sweep", "how the figures depend on one parameter"),
  PAPER("Paper", "the figures of Somov and Vavriv for this envelope");

  private final String label;
  private final String question;

  StudyKind(String label, String question) {
    this.label = label;
    this.question = question;
  }

  String label() {
    return label;
  }

  String invitation() {
    return "Press Run to find "
        + question
        + ". An empty field takes the value that it shows in grey.";
  }
}

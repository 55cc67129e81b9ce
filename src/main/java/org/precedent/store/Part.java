package org.precedent.store;

/** A kind of derived data, which is built and repaired as a whole. */
enum Part {
  /** The segments: for each a corpus file, a Lucene folder and a file of origins. */
  SEGMENTS("examples and their index"),
  ALIGNER("alignment model"),
  LM("language model"),
  CONVENTIONS("writing conventions"),
  DICTIONARY("dictionary"),
  GLOSSARY("glossary");

  private final String title;

  Part(String title) {
    this.title = title;
  }

  String title() {
    return title;
  }

  boolean comesFromExamples() {
    return this != DICTIONARY && this != GLOSSARY;
  }
}

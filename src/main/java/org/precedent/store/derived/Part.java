package org.precedent.store.derived;

import java.util.Locale;
import org.precedent.snapshot.Grammar;
import org.precedent.snapshot.Import;

/** A kind of derived data, which is built and repaired as a whole. */
public enum Part {
  /** The background's segment and models. The team's parts are built on top of them. */
  BACKGROUND("background"),
  /** The team's segments: for each a corpus file, a Lucene folder and a file of origins. */
  SEGMENTS("examples and their index"),
  ALIGNER("alignment model"),
  LM("language model"),
  CONTEXT("context models"),
  CONVENTIONS("writing conventions"),
  DICTIONARY("dictionary"),
  GLOSSARY("glossary"),
  STSG("STSG rule table"),
  SCFG("SCFG rule table"),
  RELATIONS("dependency language model");

  private final String title;

  Part(String title) {
    this.title = title;
  }

  /** The rule table of a grammar. */
  public static Part of(Grammar grammar) {
    return grammar == Grammar.STSG ? STSG : SCFG;
  }

  /** What is built from an import of this kind. */
  public static Part of(Import.Kind kind) {
    return switch (kind) {
      case EXAMPLES, CORRECTIONS, BACKGROUND, PHRASEBOOK -> SEGMENTS;
      case DICTIONARY -> DICTIONARY;
      case GLOSSARY -> GLOSSARY;
      case MONOLINGUAL -> LM;
    };
  }

  public String title() {
    return title;
  }

  /** Whether it is built from the team's examples. */
  boolean comesFromExamples() {
    return this != DICTIONARY && this != GLOSSARY && !isOptional();
  }

  /** Whether it has rows of its own, and no file while there are none. */
  boolean isOptional() {
    return this == BACKGROUND || this == STSG || this == SCFG || this == RELATIONS;
  }

  /** How the name of its file ends. */
  String extension() {
    return "." + name().toLowerCase(Locale.ROOT);
  }
}

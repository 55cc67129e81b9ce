package org.precedent.engine.stsg;

import org.precedent.search.Feature;

/** The features of {@link StsgEngine}. The first seven are those of the paper. */
enum StsgFeature implements Feature {
  /** The log relative frequency of a rule's target among those of its source. */
  SELECTION(0.33),
  /** The log relative frequency of its source among those of its target. */
  INVERSE_SELECTION(0.13),
  /** The log lexical weight of the target given the source. */
  WORD_TRANSLATION(0.07),
  /** The log lexical weight of the source given the target. */
  INVERSE_WORD_TRANSLATION(0.11),
  WORD_MODEL(0.13),
  RULES(-0.6),
  WORDS(0.29),

  CHARACTER_MODEL(0.21),
  CHARACTERS(0.42),

  /** Nodes whose parts are joined in source order, without a rule. */
  JOINS(-1.4),
  /** Words that are translated without a rule, as the examples' links have them. */
  LOOSE_WORDS(-0.7),
  /** Words that are copied although the examples or the dictionary know them. */
  COPIED(-8),
  /** Words taken from the dictionary. */
  DICTIONARY(-2),
  /** The log of their rank there. */
  DICTIONARY_RANK(-0.5),
  /** Words that are copied although the dictionary translates them. */
  DICTIONARY_IGNORED(-4),

  // The rest belong to soft labels, and are 0 with strict ones.

  /** Spans glued on at the top, in source order. */
  GLUE(-0.25),
  /** Rules whose root is a run of siblings in the input. */
  SIBLING_ROOTS(-0.17),
  /** Rules whose root crosses the border of one of the input's constituents. */
  CROSSING_ROOTS(-0.17),
  /** Slots that are filled by such a span. */
  CROSSING_SLOTS(-0.75),
  /** Rules that were seen with the input's labels at their root and slots. */
  SAME_LABELS(0.07),
  /** Rules that were seen with exactly the input's tree. */
  SAME_TREE(0.06),
  /** How much likelier the target is with the input's labels, as a log ratio. */
  LABEL_SELECTION(0.25),
  /** The same, with exactly the input's tree. */
  TREE_SELECTION(0.18),
  /** For each slot, how likely its filler is to have the target label that the rule asks for. */
  TARGET_LABELS(0.88),
  /** One over the number of times that a rule was extracted. */
  RARITY(-0.6),
  SLOTS(-0.22),
  /** Rules without source words. */
  BARE_RULES(-0.32),
  /** Rules that put their slots in another order, or move one across their words. */
  REORDERINGS(0.44),
  /** Source words without a link. */
  DROPPED(-0.06),
  /** Target words without a link. */
  INSERTED(0.23);

  static final int COUNT = values().length;

  private final double defaultWeight;

  StsgFeature(double defaultWeight) {
    this.defaultWeight = defaultWeight;
  }

  @Override
  public double defaultWeight() {
    return defaultWeight;
  }

  /** A vector with 1 for this feature. */
  float[] once() {
    float[] features = new float[ordinal() + 1];
    add(features, 1);
    return features;
  }
}

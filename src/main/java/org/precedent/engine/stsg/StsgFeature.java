package org.precedent.engine.stsg;

import org.precedent.search.Feature;

/** The features of {@link StsgEngine}. The first seven are those of the paper. */
enum StsgFeature implements Feature {
  /** The log relative frequency of a rule's target among those of its source. */
  SELECTION(0.25),
  /** The log relative frequency of its source among those of its target. */
  INVERSE_SELECTION(0.12),
  /** The log lexical weight of the target given the source. */
  WORD_TRANSLATION(0.15),
  /** The log lexical weight of the source given the target. */
  INVERSE_WORD_TRANSLATION(0.2),
  WORD_MODEL(0.2),
  RULES(-0.1),
  WORDS(0.3),

  CHARACTER_MODEL(0.25),
  CHARACTERS(0.7),

  /** Nodes whose parts are joined in source order, without a rule. */
  JOINS(-0.6),
  /** Words that are translated without a rule, as the examples' links have them. */
  LOOSE_WORDS(-0.7),
  /** Words that are copied although the examples or the dictionary know them. */
  COPIED(-3),
  /** Words taken from the dictionary. */
  DICTIONARY(-2),
  /** The log of their rank there. */
  DICTIONARY_RANK(-0.5),

  // The rest belong to soft labels, and are 0 with strict ones.

  /** Spans glued on at the top, in source order. */
  GLUE(-0.1),
  /** Rules whose root is a run of siblings in the input. */
  SIBLING_ROOTS(0),
  /** Rules whose root crosses the border of one of the input's constituents. */
  CROSSING_ROOTS(-0.15),
  /** Slots that are filled by such a span. */
  CROSSING_SLOTS(-0.1),
  /** Rules that were seen with the input's labels at their root and slots. */
  SAME_LABELS(0.1),
  /** Rules that were seen with exactly the input's tree. */
  SAME_TREE(0.05),
  /** How much likelier the target is with the input's labels, as a log ratio. */
  LABEL_SELECTION(0.15),
  /** The same, with exactly the input's tree. */
  TREE_SELECTION(0.05),
  /** For each slot, how likely its filler is to have the target label that the rule asks for. */
  TARGET_LABELS(0.1),
  /** One over the number of times that a rule was extracted. */
  RARITY(-0.3),
  SLOTS(0),
  /** Rules without source words. */
  BARE_RULES(-0.1),
  /** Rules that put their slots in another order, or move one across their words. */
  REORDERINGS(0),
  /** Source words without a link. */
  DROPPED(-0.1),
  /** Target words without a link. */
  INSERTED(0);

  static final int COUNT = values().length;

  private final double defaultWeight;

  StsgFeature(double defaultWeight) {
    this.defaultWeight = defaultWeight;
  }

  @Override
  public double defaultWeight() {
    return defaultWeight;
  }

  /** Adds a value of this feature to a vector. */
  void add(float[] features, double value) {
    features[ordinal()] += (float) value;
  }

  /** A vector with 1 for this feature. */
  float[] once() {
    float[] features = new float[ordinal() + 1];
    add(features, 1);
    return features;
  }
}

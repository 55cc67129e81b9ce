package org.precedent.engine.tsc;

import org.precedent.search.Feature;

/** The features of {@link ForestEngine}. Those of a span come first, so its vector can be short. */
enum ForestFeature implements Feature {
  /** Pieces that cover a node of the binarised tree. */
  CONSTITUENT(0.1),
  /** Pieces that cross a constituent's border. */
  CROSSING(-0.1),
  /** Pieces glued on at the top, in source order. */
  GLUE(0),
  /** Those of them that cross a constituent's border. */
  GLUE_CROSSING(-0.1),
  /** Neighbouring spans joined in source order, without an example. */
  JOIN(-0.6),
  /** The order model's log odds of the swapped pairs of words that head sister nodes. */
  HEAD_ORDER(0.15),
  /** The same, of all other swapped pairs. */
  WORD_ORDER(0.05),

  /** The summed similarity of a TSC's nodes and the input's, by WordNet, for each node. */
  MATCH(0.2),
  /** The similarity of the nearest example that holds a piece, for each of the piece's words. */
  CONTEXT(0.2),
  /** The log lexical weight of the target given the source. */
  WORD_TRANSLATION(0.15),
  /** The log relative frequency of a target among those of its source. */
  SELECTION(0.25),
  /** The word language model's log probability for each word. */
  LANGUAGE_MODEL(0.1),
  /** The log probability of the target's length, given the source's. */
  LENGTH(0.1),

  /** The log lexical weight of the source given the target. */
  INVERSE_WORD_TRANSLATION(0.2),
  /** The log share of the target's occurrences that translate this source. */
  INVERSE_SELECTION(0.1),
  /** The log share of the source's occurrences that could be cut out at all. */
  COHERENCE(0.1),
  /** One over the number of examples that agree. */
  RARITY(-0.3),
  /** How much likelier the target is after the same word, as a log ratio. */
  LEFT_WORD(0.1),
  /** The same, after the same part of speech. */
  LEFT_TAG(0.1),
  /** The same, before the same word. */
  RIGHT_WORD(0.1),
  /** The same, before the same part of speech. */
  RIGHT_TAG(0.1),
  /** The same, in the nearest examples. */
  NEAR_SELECTION(0.15),
  /** How much likelier the sense model finds each word's translation in this sentence. */
  SENSE(0.3),
  /** The presence model's log odds of each common character. */
  PRESENCE(0.1),
  /** The number of those characters. */
  COMMON_CHARACTERS(0.05),

  /** Pieces taken from examples. */
  PIECES(-0.1),
  /** Pieces that put their slots in another order, or move one across their words. */
  REORDERINGS(0),
  /** Pieces that are TSCs. */
  TREE_PIECES(0),
  /** TSCs without source words. */
  BARE_PIECES(0),
  /** Pieces that repair a close example. */
  REPAIRS(0),
  /** Words that are translated apart from the neighbours that they shared a translation with. */
  LOOSE_WORDS(-0.7),
  /** Content words that are left untranslated. */
  DROPPED_CONTENT(-0.5),
  /** Negations that are left untranslated. */
  DROPPED_NEGATION(-0.5),
  /** What touches a placeholder and is left out, such as the dash of -%c. */
  DROPPED_CODE(-3),
  /** Other punctuation and symbols that are left out. */
  DROPPED_SYMBOL(-0.2),
  /** Other words that are left untranslated. */
  DROPPED_FUNCTION(0),
  /** Target words that translate no source word. */
  INSERTED(0),
  /** Source words that follow a user's correction, by the correction's similarity. */
  CORRECTION(2),
  /** Words that are copied although the examples or the dictionary know them. */
  COPIED(-8),
  /** The same, for words with a capital that does not start the sentence. */
  COPIED_NAME(-3),
  /** Words taken from the dictionary. */
  DICTIONARY(-2),
  /** The log of their rank there. */
  DICTIONARY_RANK(-0.5),

  WORD_MODEL(0.2),
  CHARACTER_MODEL(0.25),
  WORDS(0.3),
  CHARACTERS(0.7),

  /** Target characters, each by the best similarity of a near example that has it. */
  SUPPORT_1(0.1),
  /** The same for pairs of characters. */
  SUPPORT_2(0.1),
  /** The same for three and four. */
  SUPPORT_3(0.05),
  /** As the three above, for the nearest example alone. */
  NEAREST_1(0.05),
  NEAREST_2(0.05),
  NEAREST_3(0.05),
  /** As support, by the share of the near examples that have the characters. */
  SHARE_1(0.1),
  SHARE_2(0.1),
  SHARE_3(0.05);

  static final int COUNT = values().length;

  private final double defaultWeight;

  ForestFeature(double defaultWeight) {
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
}

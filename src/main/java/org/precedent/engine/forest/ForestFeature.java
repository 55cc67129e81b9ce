package org.precedent.engine.forest;

import org.precedent.search.Feature;

/**
 * The features of {@link ForestEngine}. Those of a span come first, so its vector can be short.
 * {@link DefaultWeights} has their weights.
 */
enum ForestFeature implements Feature {
  /** Pieces that cover a node of the binarised tree. */
  CONSTITUENT,
  /** Pieces that cross a constituent's border. */
  CROSSING,
  /** Pieces glued on at the top, in source order. */
  GLUE,
  /** Those of them that cross a constituent's border. */
  GLUE_CROSSING,
  /** Neighbouring spans joined in source order, without an example. */
  JOIN,
  /** Sister nodes joined in the other order, without an example. */
  INVERSION,
  /** The order model's log odds of the swapped pairs of words that head sister nodes. */
  HEAD_ORDER,
  /** The same, of all other swapped pairs. */
  WORD_ORDER,

  /** The summed similarity of a TSC's nodes and the input's, by WordNet, for each node. */
  MATCH,
  /** The similarity of the nearest example that holds a piece, for each of the piece's words. */
  CONTEXT,
  /** The log lexical weight of the target given the source. */
  WORD_TRANSLATION,
  /** The log relative frequency of a target among those of its source. */
  SELECTION,
  /** The word language model's log probability for each word. */
  LANGUAGE_MODEL,
  /** The log probability of the target's length, given the source's. */
  LENGTH,

  /** The log lexical weight of the source given the target. */
  INVERSE_WORD_TRANSLATION,
  /** The log share of the target's occurrences that translate this source. */
  INVERSE_SELECTION,
  /** The log share of the source's occurrences that could be cut out at all. */
  COHERENCE,
  /** One over the number of examples that agree. */
  RARITY,
  /** How much likelier the target is after the same word, as a log ratio. */
  LEFT_WORD,
  /** The same, after the same part of speech. */
  LEFT_TAG,
  /** The same, before the same word. */
  RIGHT_WORD,
  /** The same, before the same part of speech. */
  RIGHT_TAG,
  /** The same, in the nearest examples. */
  NEAR_SELECTION,
  /** How much likelier the sense model finds each word's translation in this sentence. */
  SENSE,
  /** The same, by the background's sense model. */
  BACKGROUND_SENSE,
  /** How well the ending of each word's translation fits what the word does in the sentence. */
  FORM,
  /** The log share of the team's examples that translate each content word as the piece does. */
  OWN_TERM,
  /** The same, of all examples and in any form of the word. */
  FIDELITY,
  /** For a content word that one example alone translates so, half the log of how many hold it. */
  OUTVOTED,
  /** Content words beside a piece in its example that it may translate too, for each sighting. */
  STRANDED,
  /** By how many words' length a piece is longer than its content words' usual translations. */
  EXCESS,
  /** For a word that is left out, the log share of the examples that leave it out. */
  OMISSION,
  /** The log relative frequency of a target among the background's alone. */
  BACKGROUND_SELECTION,
  /** Pieces that one example of the team's has, where the background knows their source too. */
  OWN_RARITY,
  /** Target words whose link is to a punctuation mark. */
  FILLER,
  /** Target words that usually translate something, but no word of this input. */
  UNFOUNDED,
  /** How much better target words translate a word outside their piece than one inside it. */
  TRESPASS,
  /** Pieces that only the background has. */
  BORROWED,
  /** For such a piece, the log of how often the team translates its source otherwise. */
  OVERRULED,
  /** Pieces that both the team and the background have. */
  CONFIRMED,
  /** Words that are translated as another of their forms is. */
  OTHER_FORM,
  /** The presence model's log odds of each common character. */
  PRESENCE,
  /** The number of those characters. */
  COMMON_CHARACTERS,

  /** Pieces taken from examples. */
  PIECES,
  /** Those of them that are one word and no slot. */
  SINGLE_WORDS,
  /** Prepositions and conjunctions that are left untranslated. */
  DROPPED_LINKS,
  /** Punctuation marks that translate nothing. */
  INSERTED_MARKS,
  /** Words in lower case that a piece repeats, each by how seldom the team does so. */
  UNTRANSLATED,
  /** Pieces that put their slots in another order, or move one across their words. */
  REORDERINGS,
  /** Pieces that are TSCs. */
  TREE_PIECES,
  /** TSCs without source words. */
  BARE_PIECES,
  /** Pieces that repair a close example. */
  REPAIRS,
  /** Words that are translated apart from the neighbours that they shared a translation with. */
  LOOSE_WORDS,
  /** Content words that are left untranslated. */
  DROPPED_CONTENT,
  /** Negations that are left untranslated. */
  DROPPED_NEGATION,
  /** What touches a placeholder and is left out, such as the dash of -%c. */
  DROPPED_CODE,
  /** Other punctuation and symbols that are left out. */
  DROPPED_SYMBOL,
  /** Other words that are left untranslated. */
  DROPPED_FUNCTION,
  /** Target words that translate no source word. */
  INSERTED,
  /** Words of either side that follow a user's correction, by the correction's similarity. */
  CORRECTION,
  /** Words that are copied although the examples or the dictionary know them. */
  COPIED,
  /** The same, for words with a capital that does not start the sentence. */
  COPIED_NAME,
  /** Words taken from the dictionary. */
  DICTIONARY,
  /** The log of their rank there. */
  DICTIONARY_RANK,

  /** Target words. */
  WORDS,
  /** Their characters. */
  CHARACTERS,

  /** Their letters, in a language that is written with spaces. */
  LETTERS,
  /** The log probability of the target's words. */
  WORD_MODEL,
  /** The same, of its characters. */
  CHARACTER_MODEL,

  /** The same two, by the background's models. */
  BACKGROUND_WORD_MODEL,
  BACKGROUND_CHARACTER_MODEL,
  /** The same two, by an even mixture of the team's model and the background's. */
  MIXED_WORD_MODEL,
  MIXED_CHARACTER_MODEL,
  /** The log probability of the words' endings, in a language that inflects. */
  ENDING_MODEL,
  /** The same, by the background's model and by the mixture. */
  BACKGROUND_ENDING_MODEL,
  MIXED_ENDING_MODEL,
  /** How well the endings of neighbouring words agree. */
  AGREEMENT,
  /** Words that repeat the word before them. */
  STUTTER,
  /** Target characters, each by the best similarity of a near example that has it. */
  SUPPORT_1,
  /** The same for pairs of characters. */
  SUPPORT_2,
  /** The same for three and four. */
  SUPPORT_3,
  /** As the three above, for the nearest example alone. */
  NEAREST_1,
  NEAREST_2,
  NEAREST_3,
  /** As support, by the share of the near examples that have the characters. */
  SHARE_1,
  SHARE_2,
  SHARE_3,
  /** The nine above, for the background's nearest examples. */
  BACKGROUND_SUPPORT_1,
  BACKGROUND_SUPPORT_2,
  BACKGROUND_SUPPORT_3,
  BACKGROUND_NEAREST_1,
  BACKGROUND_NEAREST_2,
  BACKGROUND_NEAREST_3,
  BACKGROUND_SHARE_1,
  BACKGROUND_SHARE_2,
  BACKGROUND_SHARE_3;

  /** The length of a piece's vector. The later features cross the borders of pieces. */
  static final int OF_A_PIECE = WORD_MODEL.ordinal();
}

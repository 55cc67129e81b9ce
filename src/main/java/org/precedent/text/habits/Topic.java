package org.precedent.text.habits;

/**
 * A question of style that a memory can answer, once for each subject. {@link #SPACE} is asked of
 * each junction, {@link #CASE} of each word, and so on.
 */
public enum Topic {
  /** A detail of how accelerators are written. */
  ACCELERATOR(1, 3),
  /** Whether a junction has a space. */
  SPACE(2, 3),
  /** Which character that space is, for a junction or beside a word. */
  SPACE_CHARACTER(1, 3),
  /** How a word is written inside a sentence. */
  CASE(0, 1),
  /** Whether words with some last letters have a capital inside a sentence. */
  CASE_OF_ENDING(1, 3),
  /** Whether a translation starts with a capital though its source does not. */
  FIRST_CAPITAL(3, 3),
  /** Whether a source word is mostly written in capitals. */
  ACRONYM(0, 1),
  /** Whether a source word is ever written in lower case, and so is no mere name. */
  COMMON_WORD(0, 1),
  /** Whether a source in capitals gets a translation in capitals. */
  ALL_CAPITALS(1, 3),

  /** Whether a short word ever starts a clause, ends one, or follows itself. */
  PLACE(1, 1),
  /** Whether a word loses its last vowel before another. */
  ELIDES(1, 1),
  /** Which form a word takes beside one particular word. */
  FORM_BESIDE_WORD(1, 1),
  /** Which form it takes beside a letter, a vowel or a consonant. */
  FORM_BESIDE_SOUND(2, 2),
  /** Whether a word follows the one before it without a space, as a particle does. */
  LEANS(1, 1),
  /** How two particular words are joined: by a space, a hyphen, linking letters or nothing. */
  JOINT(1, 1),
  /** How a word, or a kind of word, is joined to the next in a compound. */
  JOINT_OF_KIND(1, 1),
  /** Whether the language writes compounds as one word. */
  COMPOUNDS(1, 1),
  /** What is attached to a value for a sign of the source, or for an ordinal's ending. */
  AFFIX(1, 2),
  /** The zero of the digits in which numbers are written. */
  DIGITS(1, 3),
  /** Whether the user is addressed in the familiar way. */
  VOICE(1, 1),
  /** Whether a noun is feminine. */
  FEMININE(1, 1),
  /** Which of a word's accepted spellings is used. */
  SPELLING(1, 3),
  /** The quotation marks that stand for those of the source. */
  QUOTES(1, 3),
  /**
   * Whether a pair of quotation marks, or a form of a mark, is one of the styles in use, and no
   * slip.
   */
  IN_USE(25, 25),
  /** The form of a punctuation mark: narrow or wide, three dots or one ellipsis. */
  MARK(1, 3),
  /** The mark that ends a translation, given the one that ends its source. */
  FINAL_MARK(2, 4),
  /** Whether a sentence that another follows ends with a mark. */
  INNER_STOP(1, 3),
  /** The mark that opens a sentence, given the one that ends it: the Spanish ¿. */
  OPENING_MARK(1, 3),
  /** What a number's decimal or grouping mark becomes. */
  NUMBER_MARK(1, 3),
  /** The direction marks around a value, a Latin word or the whole text. */
  DIRECTION(1, 3),
  /** Whether the source's "(s)" or the s of "URLs" is repeated. */
  OPTIONAL_ENDING(1, 3),
  /** Whether a name or a quoted text is left untranslated. */
  KEPT(0, 2),
  /** Whether most names or quoted texts of one shape are. */
  KEPT_SHAPE(1, 3);

  /** The subject of a question that is asked only once, or in general. */
  public static final String ANY = "";

  /** By how many votes an answer must lead the next to count at all. */
  final int minLead;

  /** How many votes it needs to be firm. */
  final int firmVotes;

  Topic(int minLead, int firmVotes) {
    this.minLead = minLead;
    this.firmVotes = firmVotes;
  }
}

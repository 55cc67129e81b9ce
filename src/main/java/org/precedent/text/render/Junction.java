package org.precedent.text.render;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.precedent.text.Brackets;
import org.precedent.text.Characters;
import org.precedent.text.Language;
import org.precedent.text.TokenClass;

/**
 * The meeting of two words, reduced to what decides whether a space stands between them. Each side
 * is a kind of letter, the word of a protected class, a bracket's role with the bracket, or a mark.
 */
record Junction(String left, String right) {
  private static final String LETTER = "letter";
  private static final String UNSPACED = "unspaced";
  private static final String OPENS = "opens";
  private static final String CLOSES = "closes";
  private static final Set<TokenClass> MARKUP =
      EnumSet.of(
          TokenClass.TAG, TokenClass.ENTITY, TokenClass.OPEN, TokenClass.CLOSE, TokenClass.CHOICE);

  static final Junction UNSPACED_WORDS = new Junction(UNSPACED, UNSPACED);

  /** The junction before word number {@code index}. */
  static Junction before(int index, List<String> words, List<String> surfaces, Brackets brackets) {
    return between(index - 1, index, words, surfaces, brackets);
  }

  /** The same as a reader sees it, to whom opening and closing tags are invisible. */
  static Junction seenBefore(
      int index, List<String> words, List<String> surfaces, Brackets brackets) {
    int left = index - 1;
    while (left > 0 && isPairedTag(words.get(left))) {
      left--;
    }
    int right = index;
    while (right + 1 < words.size() && isPairedTag(words.get(right))) {
      right++;
    }
    return between(left, right, words, surfaces, brackets);
  }

  private static boolean isPairedTag(String word) {
    return word.equals(TokenClass.OPEN.word()) || word.equals(TokenClass.CLOSE.word());
  }

  private static Junction between(
      int left, int right, List<String> words, List<String> surfaces, Brackets brackets) {
    String previous = surfaces.get(left);
    String next = surfaces.get(right);
    return new Junction(
        side(words.get(left), previous, previous.endsWith("{"), brackets, left),
        side(words.get(right), next, !next.startsWith("}"), brackets, right));
  }

  private static String side(
      String word, String surface, boolean opensBranch, Brackets brackets, int index) {
    TokenClass type = TokenClass.named(word);
    if (type != null) {
      return switch (type) {
        case OPEN -> OPENS;
        case CLOSE -> CLOSES;
        case CHOICE -> opensBranch ? OPENS : CLOSES;
        default -> word;
      };
    }
    if (brackets.opens(index) || brackets.closes(index)) {
      return (brackets.opens(index) ? OPENS : CLOSES) + surface;
    }
    int first = surface.codePointAt(0);
    if (Characters.isUnspaced(first)) {
      return UNSPACED;
    }
    return Characters.isWordPart(first) ? LETTER : word;
  }

  /**
   * Its names in the team's habits. The space before a stop and just inside a bracket belongs to
   * that mark, whatever is on the other side, so these have a second, more general name. So has a
   * change of script, for the sake of rare values such as paths.
   */
  String[] subjects() {
    String key = left + " " + right;
    if (left.startsWith(OPENS) && !left.equals(OPENS)) {
      return new String[] {key, left + " any"};
    }
    if (changesScript()) {
      return new String[] {key, "change of script"};
    }
    return belongsToMark() ? new String[] {key, "any " + right} : new String[] {key};
  }

  /** Whether it lies before a stop or just inside a quotation mark or bracket. */
  boolean belongsToMark() {
    return (left.startsWith(OPENS) && !left.equals(OPENS))
        || (right.startsWith(CLOSES) && !right.equals(CLOSES))
        || Characters.isStop(right);
  }

  boolean joinsLetters() {
    return left.equals(LETTER) && right.equals(LETTER);
  }

  /** Whether a word meets a placeholder or a number, which will be read as a word too. */
  boolean joinsLetterAndValue() {
    return (left.equals(LETTER) && isValue(right)) || (isValue(left) && right.equals(LETTER));
  }

  /** Whether a word or a side names a class whose tokens are read as words. */
  static boolean isValue(String side) {
    TokenClass type = TokenClass.named(side);
    return type != null && !MARKUP.contains(type);
  }

  /** Whether Han text meets a Latin word, a placeholder or a number. Writers differ here. */
  boolean changesScript() {
    String other = left.equals(UNSPACED) ? right : left;
    return hasUnspacedLetter() && (other.equals(LETTER) || isValue(other));
  }

  boolean hasUnspacedLetter() {
    return left.equals(UNSPACED) || right.equals(UNSPACED);
  }

  /** Whether both sides are Han characters or full-width punctuation. */
  boolean isWide() {
    return isWide(left) && isWide(right);
  }

  private static boolean isWide(String side) {
    return side.equals(UNSPACED) || isWidePunctuation(side);
  }

  private static boolean isWidePunctuation(String side) {
    return Characters.isWidePunctuation(side.charAt(side.length() - 1));
  }

  /** What is usual, for a junction of which the examples say nothing. */
  boolean isSpacedByRule(Language language) {
    if (left.startsWith(OPENS)
        || right.startsWith(CLOSES)
        || isWidePunctuation(left)
        || isWidePunctuation(right)
        || Characters.isStop(right)
        || (right.length() == 1 && "%'’".contains(right))
        || right.equals(TokenClass.PERCENT.word())
        || (left.length() == 1 && "$£€¥#¿¡".contains(left))
        || isTight(left)
        || isTight(right)) {
      return false;
    }
    if (Characters.isStop(left) || !language.isUnspaced()) {
      return true;
    }
    return !left.equals(UNSPACED)
        && !right.equals(UNSPACED)
        && !left.equals(CLOSES + "”")
        && !right.equals(OPENS + "“");
  }

  private static boolean isTight(String side) {
    return (side.length() == 1 && "-/\\·@".contains(side)) || side.equals(TokenClass.TAG.word());
  }
}

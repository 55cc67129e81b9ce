package org.precedent.syntax.corenlp;

import edu.stanford.nlp.process.WordShapeClassifier;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.precedent.text.Characters;

/**
 * One question that the tagger asks about the words around a position. Its answer names a feature.
 *
 * @param from the first word that it looks at, relative to the position
 * @param to the last, which may lie before the first
 * @param parameter the length of an affix, or CoreNLP's number for a kind of word shape
 * @param rareOnly whether it is asked only at words that were rare in training
 */
record TagTemplate(Kind kind, int from, int to, int parameter, boolean rareOnly) {
  /** The kinds of question that the English and Chinese models ask. */
  enum Kind {
    WORDS,
    SHAPES,
    CLUSTERS,
    PREFIX,
    SUFFIX,
    DIGIT,
    DASH,
    LETTER_DIGIT_DASH,
    SYMBOLS_ONLY,
    COMPANY_AHEAD
  }

  /** The word lists of a model. */
  interface Lexicon {
    /** The name of the word's distributional cluster. */
    String cluster(String word);

    /** Whether the word, like "inc.", ends the name of a company. */
    boolean endsCompany(String word);
  }

  private static final String TOO_SHORT = "######";

  static TagTemplate parse(String text) {
    String[] fields = text.split(" ", -1);
    return new TagTemplate(
        Kind.valueOf(fields[0]),
        Integer.parseInt(fields[1]),
        Integer.parseInt(fields[2]),
        Integer.parseInt(fields[3]),
        Boolean.parseBoolean(fields[4]));
  }

  /** The inverse of {@link #parse}. */
  String format() {
    return kind + " " + from + " " + to + " " + parameter + " " + rareOnly;
  }

  /** The answer, spelt as in the model. {@code words} takes an offset from the position. */
  String answer(IntFunction<String> words, Lexicon lexicon) {
    String word = words.apply(from);
    int rest = word.length() - parameter;
    return switch (kind) {
      case WORDS -> joined(words, "!", UnaryOperator.identity());
      case SHAPES -> joined(words, "|", each -> WordShapeClassifier.wordShape(each, parameter));
      case CLUSTERS -> joined(words, "|", lexicon::cluster);
      case PREFIX -> rest < 0 ? TOO_SHORT : word.substring(0, parameter);
      case SUFFIX -> rest < 0 ? TOO_SHORT : word.substring(rest);
      case DIGIT -> flag(Characters.any(word, Character::isDigit));
      case DASH -> flag(word.contains("-"));
      case LETTER_DIGIT_DASH ->
          flag(
              word.contains("-")
                  && Characters.any(word, Character::isDigit)
                  && Characters.any(word, Character::isLetter));
      case SYMBOLS_ONLY -> flag(!Characters.any(word, Character::isLetterOrDigit));
      case COMPANY_AHEAD ->
          flag(joined(words, "", each -> flag(lexicon.endsCompany(each))).contains("1"));
    };
  }

  private String joined(IntFunction<String> words, String separator, UnaryOperator<String> view) {
    String joined = view.apply(words.apply(from));
    for (int offset = from; offset != to; ) {
      offset += Integer.signum(to - from);
      joined = joined.concat(separator).concat(view.apply(words.apply(offset)));
    }
    return joined;
  }

  private static String flag(boolean value) {
    return value ? "1" : "0";
  }
}

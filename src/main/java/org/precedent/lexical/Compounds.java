package org.precedent.lexical;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.precedent.corpus.Corpus;
import org.precedent.text.Negations;
import org.precedent.text.Sentence;
import org.precedent.text.Token;

/**
 * Cuts an English word that the examples lack into words that they hold, as "autocompleted" into
 * "auto" and "completed", or "re-subscribe" into "re" and "subscribe".
 */
public record Compounds(Corpus corpus, WordForms forms) {
  private static final int MIN_PART = 3;

  /** A part must be this frequent, since short strings occur by chance as abbreviations. */
  private static final int MIN_COUNT = 3;

  private static final double MOSTLY_KEPT = 0.3;
  private static final Set<String> PREFIXES = Set.of("re", "un", "de");

  /** The sentence with such words cut. Their parts keep their places in the text. */
  public Sentence split(Sentence sentence) {
    List<Token> tokens = new ArrayList<>();
    for (Token token : sentence.tokens()) {
      tokens.addAll(isUnknown(token, sentence) ? parts(token) : List.of(token));
    }
    return tokens.size() == sentence.size() ? sentence : new Sentence(sentence.text(), tokens);
  }

  private boolean isUnknown(Token token, Sentence sentence) {
    String surface = token.surface();
    return token.kind() == Token.Kind.WORD
        && surface.length() > MIN_PART + 2
        && !corpus.hasSourceWord(token.word())
        && token.end() - token.start() == surface.length()
        && sentence.text().startsWith(surface, token.start())
        && surface
            .chars()
            .skip(1)
            .allMatch(letter -> letter == '-' || (letter >= 'a' && letter <= 'z'))
        && (Character.isLowerCase(surface.charAt(0))
            || token.equals(sentence.token(0))
            || sentence.isInTitleCase())
        && token.word().length() == surface.length()
        && !isKnown(token, 1);
  }

  private List<Token> parts(Token token) {
    String word = token.word();
    if (word.indexOf('-') > 0) {
      return atHyphens(token);
    }
    Optional<String> stem = Negations.withoutPrefix(word).filter(rest -> isOpposite(word, rest));
    if (stem.isPresent()) {
      int cut = word.length() - stem.get().length();
      Token prefix = slice(token, 0, cut);
      return List.of(
          new Token("not", prefix.surface(), prefix.start(), prefix.end(), prefix.kind()),
          slice(token, cut, word.length()));
    }
    List<Token> best = List.of(token);
    boolean english = isEnglish(word);
    int bestLength = 0;
    for (int cut = 2; cut <= word.length() - MIN_PART; cut++) {
      Token first = slice(token, 0, cut);
      Token second = slice(token, cut, word.length());
      // The meaning of a word that WordNet lists is seldom that of its parts, unless the first is a
      // prefix.
      boolean fits =
          PREFIXES.contains(first.word())
              ? word.length() - cut > MIN_PART + 1
              : cut >= MIN_PART + (english ? 1 : 0)
                  && word.length() - cut >= MIN_PART + (english ? 1 : 0);
      int shorter = Math.min(cut, word.length() - cut);
      if (fits
          && shorter > bestLength
          && count(first.word()) >= (PREFIXES.contains(first.word()) ? 1 : MIN_COUNT)
          && isKnown(second, MIN_COUNT)
          && isEnglish(second.word())
          && isTranslated(first.word())) {
        best = List.of(first, second);
        bestLength = shorter;
      }
    }
    return best;
  }

  /**
   * An adjective such as "incompatible" says "not" and the adjective that the examples hold. Only
   * "un" denies a participle: "impaired" is not the opposite of "paired".
   */
  private boolean isOpposite(String word, String stem) {
    return count(stem) > 0
        && (word.startsWith("un") || !(word.endsWith("ed") || word.endsWith("ing")))
        && isTranslated("not")
        && Stream.of(word, stem).noneMatch(one -> forms.wordNet().senses(one, "JJ").isEmpty());
  }

  /**
   * A hyphen is cut only after a prefix. Other hyphenated words that reach this far are
   * identifiers.
   */
  private List<Token> atHyphens(Token token) {
    int hyphen = token.word().indexOf('-');
    int length = token.word().length();
    if (hyphen > 5 || token.word().lastIndexOf('-') != hyphen || hyphen + 1 == length) {
      return List.of(token);
    }
    Token first = slice(token, 0, hyphen);
    Token second = slice(token, hyphen + 1, length);
    return isTranslated(first.word()) && isKnown(second, 1)
        ? List.of(first, slice(token, hyphen, hyphen + 1), second)
        : List.of(token);
  }

  private boolean isKnown(Token token, int times) {
    return count(token.word()) >= times
        || Stream.of("NNS", "VBD")
            .flatMapToInt(tag -> IntStream.of(forms.known(token, tag, corpus)))
            .anyMatch(form -> corpus.sourceCount(new int[] {form}, 0, 1) >= times);
  }

  private boolean isEnglish(String word) {
    return Stream.of("NN", "NNS", "VBD", "JJ", "RB")
        .anyMatch(tag -> !forms.wordNet().senses(word, tag).isEmpty());
  }

  /** Whether the examples hold a word, and seldom keep it as it is. */
  private boolean isTranslated(String word) {
    int id = corpus.vocabulary().id(word);
    return count(word) > 0 && corpus.lexicon().forward(id, id) < MOSTLY_KEPT;
  }

  private int count(String word) {
    return corpus.sourceCount(new int[] {corpus.vocabulary().id(word)}, 0, 1);
  }

  private static Token slice(Token token, int from, int to) {
    return new Token(
        token.word().substring(from, to),
        token.surface().substring(from, to),
        token.start() + from,
        token.start() + to,
        Token.Kind.WORD);
  }
}

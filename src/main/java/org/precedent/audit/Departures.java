package org.precedent.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.precedent.decoding.Attribution;
import org.precedent.decoding.Suspicion;
import org.precedent.lexical.WordRole;
import org.precedent.search.Citation;
import org.precedent.text.Sentence;
import org.precedent.text.Token;

/**
 * Finds where a translation departs from its source or from the team's habits. A good translator
 * uses many words that the examples lack, so a new word in the place of a source word is no doubt
 * unless the team has a usual term for that.
 */
final class Departures {
  private final AlignedPair pair;
  private final List<Attribution> pieces;
  private final List<Suspicion> found = new ArrayList<>();
  private final List<Integer> counterexamples = new ArrayList<>();

  Departures(AlignedPair pair, List<Attribution> pieces) {
    this.pair = pair;
    this.pieces = pieces;
    IntStream.range(0, pair.source.size()).forEach(this::checkToken);
    IntStream.range(0, pair.target.size()).filter(this::isAdded).forEach(this::doubtWord);
    found.sort(Comparator.comparingInt(Suspicion::sourceStart).thenComparing(Suspicion::kind));
  }

  List<Suspicion> suspicions() {
    return List.copyOf(found);
  }

  List<Integer> counterexamples() {
    return List.copyOf(counterexamples);
  }

  private void checkToken(int token) {
    if (isPrescribed(token)) {
      return;
    }
    if (pair.words.role(token) == WordRole.NEGATION) {
      if (pair.words.loses(token, pair.targetIds)) {
        doubtToken(Suspicion.Kind.DROPPED, token);
      }
    } else if (isUnmatchedNumber(pair.source.token(token), pair.target)) {
      doubtToken(Suspicion.Kind.DROPPED, token);
    } else if (pair.isExpected(token) && pair.isCopied(token)) {
      doubtToken(Suspicion.Kind.UNTRANSLATED, token);
    } else if (pair.words.isContent(token)) {
      checkContent(token);
    }
  }

  private void checkContent(int token) {
    Optional<UsualTerm> missed =
        UsualTerm.of(pair, token).filter(term -> !term.isIn(pair.target.text()));
    if (missed.isPresent() && isReplaced(token)) {
      counterexamples.add(missed.get().example());
      doubtToken(Suspicion.Kind.TERM, token);
    } else if ((missed.isPresent() || (pair.isExpected(token) && pair.isUnmatched(token)))
        && !isReplaced(token)) {
      doubtToken(Suspicion.Kind.DROPPED, token);
    }
  }

  /**
   * Links are unsure where the words are new, so any word without a source may stand for a token.
   */
  private boolean isReplaced(int token) {
    return Arrays.stream(pair.wordsOf(token, token + 1)).anyMatch(pair::isWritten)
        || IntStream.range(0, pair.target.size()).anyMatch(pair::isSpare);
  }

  /** The glossary outranks habit, and so does the team's own way with a longer phrase. */
  private boolean isPrescribed(int token) {
    Token word = pair.source.token(token);
    return pieces.stream()
        .filter(piece -> piece.sourceStart() <= word.start() && word.end() <= piece.sourceEnd())
        .anyMatch(piece -> piece.kind() != Citation.Kind.EXAMPLE || contentOf(piece) > 1);
  }

  private long contentOf(Attribution piece) {
    return IntStream.range(0, pair.source.size())
        .filter(pair.words::isContent)
        .mapToObj(pair.source::token)
        .filter(word -> piece.sourceStart() <= word.start() && word.end() <= piece.sourceEnd())
        .count();
  }

  /**
   * While a source word has no known counterpart, a word without a source may be its paraphrase.
   */
  private boolean isAdded(int word) {
    int[] all = IntStream.range(0, pair.source.size()).toArray();
    boolean unexplained =
        (pair.isWritten(word)
                && !pair.isFounded(word)
                && pair.polarity.invents(pair.targetIds[word], all))
            || (pair.isUnfounded(word) && pair.tokensOf(word, word + 1).length == 0);
    return isUnmatchedNumber(pair.target.token(word), pair.source)
        || (unexplained && Arrays.stream(all).noneMatch(pair::isUnmatched));
  }

  /** Languages group digits differently, so only the digits are compared. */
  private static boolean isUnmatchedNumber(Token token, Sentence other) {
    return token.kind() == Token.Kind.WORD
        && token.surface().matches("\\d[\\d.,]*")
        && !digits(other.text()).contains(digits(token.surface()));
  }

  private static String digits(String text) {
    StringBuilder digits = new StringBuilder();
    text.codePoints()
        .filter(Character::isDigit)
        .forEach(c -> digits.append(Character.digit(c, 10)));
    return digits.toString();
  }

  private void doubtToken(Suspicion.Kind kind, int token) {
    Token word = pair.source.token(token);
    int[] linked = kind == Suspicion.Kind.DROPPED ? new int[0] : pair.wordsOf(token, token + 1);
    int end = endOfLast(linked.length > 0 ? linked : pair.wordsOf(0, token), pair.target);
    int start = linked.length > 0 ? pair.target.token(linked[0]).start() : end;
    found.add(new Suspicion(kind, word.start(), word.end(), start, end));
  }

  private void doubtWord(int word) {
    int at = endOfLast(pair.tokensOf(0, word), pair.source);
    Token added = pair.target.token(word);
    found.add(new Suspicion(Suspicion.Kind.ADDED, at, at, added.start(), added.end()));
  }

  private static int endOfLast(int[] tokens, Sentence sentence) {
    return Arrays.stream(tokens).map(token -> sentence.token(token).end()).max().orElse(0);
  }
}

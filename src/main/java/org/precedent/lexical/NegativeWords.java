package org.precedent.lexical;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.precedent.corpus.Corpus;
import org.precedent.corpus.Lexicon;
import org.precedent.corpus.Occurrence;
import org.precedent.corpus.Pattern;
import org.precedent.corpus.StoredExample;
import org.precedent.text.Negations;

/**
 * Finds the source words that the examples translate with a negation, as German does "unable" and
 * "failed" with "konnte … nicht". The negation may stand far away and be linked to another word or
 * to none, so whole targets are searched for it.
 *
 * @param negates tells whether a target word is a negation
 */
record NegativeWords(Corpus corpus, IntPredicate negates) {
  private static final int SAMPLE = 30;

  /** A word is negative if so many of its examples, and this share, owe it their negation. */
  private static final int MIN_EXAMPLES = 2;

  private static final double MIN_SHARE = 0.25;

  /** A target word says what a source word says if this share of its links lead to that word. */
  private static final double DEVOTED = 0.1;

  /**
   * What the examples show of one source word.
   *
   * @param standIns the translations that are negative by themselves, as "fehlgeschlagen" is for
   *     "failed". Any other translation of a negative word needs a negation beside it.
   */
  record Sense(boolean isNegative, IntSet standIns) {
    static final Sense POSITIVE = new Sense(false, IntSet.of());
  }

  Sense of(int word) {
    int negated = 0;
    int plain = 0;
    // For each translation: its examples without a negation, less those with one.
    Int2IntOpenHashMap balance = new Int2IntOpenHashMap();
    for (Occurrence place : corpus.sample(new Pattern(word), SAMPLE)) {
      StoredExample example = place.example();
      if (holdsNegation(example)) {
        continue;
      }
      int token = place.tokens()[0];
      boolean hasNegation = false;
      boolean causesNegation = false;
      for (int target = 0; target < example.targetLength(); target++) {
        if (negates.test(example.targetWord(target))) {
          hasNegation = true;
          causesNegation |= explainsBest(word, example.targetWord(target), example);
        }
      }
      negated += causesNegation ? 1 : 0;
      plain += hasNegation ? 0 : 1;
      int last = hasNegation == causesNegation ? example.lastTargetOf(token) : -1;
      for (int target = Math.max(0, example.firstTargetOf(token)); target <= last; target++) {
        balance.addTo(example.targetWord(target), hasNegation ? -1 : 1);
      }
    }
    if (negated < MIN_EXAMPLES || negated < MIN_SHARE * (negated + plain)) {
      return Sense.POSITIVE;
    }
    IntSet standIns = new IntOpenHashSet(balance.keySet());
    standIns.removeIf(
        (int target) ->
            balance.get(target) <= 0 || corpus.lexicon().backward(word, target) < DEVOTED);
    return new Sense(true, standIns);
  }

  /** An example with a "not" of its own proves nothing about its other words, such as "any". */
  private boolean holdsNegation(StoredExample example) {
    return IntStream.of(example.sourceWords())
        .anyMatch(word -> Negations.WORDS.contains(corpus.vocabulary().word(word)));
  }

  /** "Reason" may occur only after "Unable to", but the negation is not its doing. */
  private boolean explainsBest(int word, int negation, StoredExample example) {
    Lexicon lexicon = corpus.lexicon();
    if (lexicon.count(word, negation) == 0) {
      return false;
    }
    double own = lexicon.forward(word, negation);
    for (int other : example.sourceWords()) {
      if (lexicon.forward(other, negation) > own) {
        return false;
      }
    }
    return true;
  }
}

package org.precedent.lexical;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.precedent.corpus.Corpus;
import org.precedent.corpus.Occurrence;
import org.precedent.corpus.Pattern;
import org.precedent.corpus.StoredExample;
import org.precedent.text.Lists;
import org.precedent.text.Negations;

/**
 * Finds the source words that the examples translate with a negation, as German does "unable" and
 * "failed" with "konnte … nicht". The negation may stand far away and be linked to another word or
 * to none, so links are ignored and whole targets are searched for it. Threads may share it.
 */
final class NegativeWords {
  private static final int SAMPLE = 30;

  /** A word is negative if so many of its examples, and this share, owe it their negation. */
  private static final int MIN_EXAMPLES = 2;

  private static final double MIN_SHARE = 0.25;

  /** So many examples without a negation are assumed of every word. */
  private static final double PRIOR = 4;

  /** A target word says what a source word says if this share of its links lead to that word. */
  private static final double DEVOTED = 0.1;

  private final Corpus corpus;
  private final IntPredicate negates;
  private final IntPredicate denies;
  private final Map<Integer, Double> shares = new ConcurrentHashMap<>();

  /**
   * What the examples show of one source word.
   *
   * @param standIns the translations that are negative by themselves, as "fehlgeschlagen" is for
   *     "failed". Any other translation of a negative word needs a negation beside it.
   */
  record Sense(boolean isNegative, IntSet standIns) {
    static final Sense POSITIVE = new Sense(false, IntSet.of());
  }

  /** {@code negates} tells whether a target word is a negation. */
  NegativeWords(Corpus corpus, IntPredicate negates) {
    this.corpus = corpus;
    this.negates = negates;
    denies = word -> Negations.WORDS.contains(corpus.vocabulary().word(word));
  }

  Sense of(int word) {
    if (negatedShare(word) < MIN_SHARE / 2) {
      return Sense.POSITIVE;
    }
    int negated = 0;
    int plain = 0;
    // For each translation: its examples without a negation, less those with one.
    Int2IntOpenHashMap balance = new Int2IntOpenHashMap();
    for (Occurrence place : affirmativeSample(word)) {
      StoredExample example = place.example();
      boolean isNegated = isNegated(example);
      if (isNegated && !explainsBest(word, example)) {
        continue;
      }
      negated += isNegated ? 1 : 0;
      plain += isNegated ? 0 : 1;
      int token = place.tokens()[0];
      for (int at = Math.max(0, example.firstTargetOf(token));
          at <= example.lastTargetOf(token);
          at++) {
        balance.addTo(example.targetWord(at), isNegated ? -1 : 1);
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
  private List<Occurrence> affirmativeSample(int word) {
    return Lists.filter(
        corpus.sample(new Pattern(word), SAMPLE),
        place -> IntStream.of(place.example().sourceWords()).noneMatch(denies));
  }

  private boolean isNegated(StoredExample example) {
    return IntStream.range(0, example.targetLength()).map(example::targetWord).anyMatch(negates);
  }

  /** The share of a word's examples whose targets alone have a negation. A few prove little. */
  private double negatedShare(int word) {
    return shares.computeIfAbsent(
        word,
        unused -> {
          List<Occurrence> sample = affirmativeSample(word);
          return sample.stream().filter(place -> isNegated(place.example())).count()
              / (sample.size() + PRIOR);
        });
  }

  /**
   * "Reason" may occur only after "Unable to", but the negation is not its doing. Without a
   * background the examples are few, so another word must lead by more than one of them is worth.
   */
  private boolean explainsBest(int word, StoredExample example) {
    double lead = corpus.hasBackground() ? 0 : 1 / (affirmativeSample(word).size() + PRIOR);
    double bar = negatedShare(word) + lead;
    return IntStream.of(example.sourceWords()).allMatch(other -> negatedShare(other) <= bar);
  }
}

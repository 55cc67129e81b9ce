package org.precedent.align;

import static org.precedent.align.Statistic.ALL;

import java.util.Arrays;
import java.util.List;
import org.precedent.text.Alignment;
import org.precedent.text.Sentence;
import org.precedent.text.SentencePair;
import org.precedent.text.Token;

/**
 * Finds the link posteriors of a new pair in one direction, from fixed counts.
 *
 * <p>Translation probabilities are smoothed after Witten and Bell: a word takes a new partner as
 * readily as it has done so far. A frequent word with one translation therefore repels unknown
 * words, and an unknown word, which has nothing but new partners, attracts them.
 */
final class DirectionalModel {
  /** How much likelier a new word is to translate another new word than a known one. */
  private static final double NEW_WORD_AFFINITY = 60;

  /** Added to totals, so that a tiny corpus does not make every word look likely. */
  private static final double UNSEEN_WORDS = 5000;

  /** How much likelier than chance shared characters can make a new partner. */
  private static final double MAX_AFFINITY = 300;

  /** The share of a word's occurrences that is unlinked, before any is seen. */
  private static final double UNLINKED_PRIOR = 0.02;

  /** The share of a word's occurrences that has several links, before any is seen. */
  private static final double FERTILE_PRIOR = 0.2;

  private final CountTable counts;
  private final boolean forward;
  private final Trellis trellis;

  /** The weights of {@link Trellis#posteriors}, from the words alone. */
  private final double[][] linked;

  private final double[] unlinked;

  /** For each given word, the probability that it takes more than one link. */
  private final double[] fertile;

  DirectionalModel(CountTable counts, boolean forward, SentencePair pair) {
    this.counts = counts;
    this.forward = forward;
    Sentence given = forward ? pair.source() : pair.target();
    Sentence emitted = forward ? pair.target() : pair.source();
    List<Word> givenWords = given.words().stream().map(Word::new).toList();
    trellis = new Trellis(jumps(given.size()));
    fertile = givenWords.stream().mapToDouble(this::fertileProbability).toArray();
    linked = new double[emitted.size()][given.size()];
    unlinked = new double[emitted.size()];
    for (int token = 0; token < emitted.size(); token++) {
      if (emitted.token(token).kind() != Token.Kind.WORD) {
        unlinked[token] = 1;
        continue;
      }
      Word word = new Word(emitted.token(token).word());
      unlinked[token] = unlinkedProbability(word);
      for (int position = 0; position < given.size(); position++) {
        if (given.token(position).kind() == Token.Kind.WORD) {
          linked[token][position] = probability(givenWords.get(position), word);
        }
      }
    }
    Alignment twins = pair.twins();
    for (int twin = 0; twin < twins.size(); twin++) {
      int token = forward ? twins.target(twin) : twins.source(twin);
      linked[token][forward ? twins.source(twin) : twins.target(twin)] = 1;
      unlinked[token] = 0;
    }
  }

  /**
   * The probability of each link, by emitted token and then by given token, improving on an earlier
   * estimate. A link gains as far as the opposite direction believes in it. It loses as far as
   * other tokens hold its given word and that word takes only one.
   */
  float[][] refine(Posteriors earlier) {
    float[][] own = forward ? earlier.forward() : earlier.backward();
    float[][] opposite = forward ? earlier.backward() : earlier.forward();
    double[][] weights = new double[linked.length][fertile.length];
    for (int position = 0; position < fertile.length; position++) {
      double taken = 0;
      for (float[] row : own) {
        taken += row[position];
      }
      for (int token = 0; token < linked.length; token++) {
        double byOthers = Math.min(1, taken - own[token][position]);
        weights[token][position] =
            linked[token][position]
                * Math.pow(Sampler.AGREEMENT, opposite[position][token])
                * (1 - byOthers * (1 - fertile[position]));
      }
    }
    return trellis.posteriors(weights, unlinked);
  }

  private double fertileProbability(Word given) {
    return (ofGiven(Statistic.FERTILE, given.stem) + FERTILE_PRIOR)
        / (ofGiven(Statistic.OCCURRENCES, given.stem) + 1);
  }

  private double probability(Word given, Word emitted) {
    double seen = counts.get(Statistic.PAIR.key(forward, given.stem, emitted.stem));
    double identical = given.stem == emitted.stem ? 1 : 0;
    double novelty = ofGiven(Statistic.PARTNERS, given.stem) + 1;
    double asNewPartner =
        (ofEmitted(Statistic.PARTNERS, emitted.stem) + 1)
            / (ofEmitted(Statistic.PARTNERS, ALL) + UNSEEN_WORDS)
            * affinity(given, emitted);
    if (isNew(given, forward) && isNew(emitted, !forward)) {
      asNewPartner *= NEW_WORD_AFFINITY;
    }
    double opportunities =
        ofGiven(Statistic.LINKS, given.stem) + ofGiven(Statistic.UNLINKED, given.stem);
    return (seen + identical + novelty * Math.min(1, asNewPartner)) / (opportunities + novelty);
  }

  private boolean isNew(Word word, boolean inSource) {
    return counts.get(Statistic.OCCURRENCES.key(inSource, word.stem)) == 0
        && counts.get(Statistic.PARTNERS.key(inSource, word.stem)) == 0;
  }

  /** How much more often than by chance the characters of two words have been linked. */
  private double affinity(Word given, Word emitted) {
    double sum = 0;
    for (long from : given.units) {
      for (long to : emitted.units) {
        double expected =
            ofGiven(Statistic.UNIT_LINKS, from)
                * ofEmitted(Statistic.UNIT_LINKS, to)
                / (ofGiven(Statistic.UNIT_LINKS, ALL) + 1);
        double seen = counts.get(Statistic.UNIT_PAIR.key(forward, from, to));
        sum += Math.min(MAX_AFFINITY, (seen + 0.02) / (expected + 0.02));
      }
    }
    return 0.5 + 0.5 * sum / (given.units.length * emitted.units.length);
  }

  private double unlinkedProbability(Word emitted) {
    return (ofEmitted(Statistic.UNLINKED, emitted.stem) + UNLINKED_PRIOR)
        / (ofEmitted(Statistic.OCCURRENCES, ALL) + UNSEEN_WORDS);
  }

  /** Jump probabilities for {@link Trellis}. Without data, a step of one is the likeliest. */
  private double[] jumps(int length) {
    double total = ofGiven(Statistic.JUMPS, ALL) + 3;
    double[] jumps = new double[2 * length + 2];
    Arrays.setAll(
        jumps,
        index -> {
          int width = index - length;
          return (ofGiven(Statistic.JUMPS, width) + 1.0 / (1 + Math.abs(width - 1))) / total
              + Sampler.FREE_JUMPS / (length + 1);
        });
    return jumps;
  }

  private double ofGiven(Statistic statistic, long word) {
    return counts.get(statistic.key(forward, word));
  }

  private double ofEmitted(Statistic statistic, long word) {
    return counts.get(statistic.key(!forward, word));
  }
}

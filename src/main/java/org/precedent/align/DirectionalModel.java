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

  private final double allUnitLinks;

  /**
   * A word with those of its counts that no partner changes, so that they are looked up once.
   *
   * @param opportunities its links, and its occurrences without one
   * @param partnerShare its share of the distinct linked pairs, smoothed
   * @param unitLinks the links of each of its units
   */
  private record Counted(
      Word word,
      boolean isNew,
      double partners,
      double partnerShare,
      double opportunities,
      double[] unitLinks) {}

  DirectionalModel(CountTable counts, boolean forward, SentencePair pair) {
    this.counts = counts;
    this.forward = forward;
    Sentence given = forward ? pair.source() : pair.target();
    Sentence emitted = forward ? pair.target() : pair.source();
    List<Counted> givenWords = given.words().stream().map(word -> count(word, forward)).toList();
    allUnitLinks = ofGiven(Statistic.UNIT_LINKS, ALL) + 1;
    trellis = new Trellis(jumps(given.size()));
    fertile =
        givenWords.stream().map(Counted::word).mapToDouble(this::fertileProbability).toArray();
    linked = new double[emitted.size()][given.size()];
    unlinked = new double[emitted.size()];
    for (int token = 0; token < emitted.size(); token++) {
      if (emitted.token(token).kind() != Token.Kind.WORD) {
        unlinked[token] = 1;
        continue;
      }
      Counted word = count(emitted.token(token).word(), !forward);
      unlinked[token] = unlinkedProbability(word.word());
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

  private Counted count(String spelling, boolean inSource) {
    Word word = new Word(spelling);
    double partners = of(Statistic.PARTNERS, inSource, word.stem);
    return new Counted(
        word,
        partners == 0 && of(Statistic.OCCURRENCES, inSource, word.stem) == 0,
        partners,
        (partners + 1) / (of(Statistic.PARTNERS, inSource, ALL) + UNSEEN_WORDS),
        of(Statistic.LINKS, inSource, word.stem) + of(Statistic.UNLINKED, inSource, word.stem),
        Arrays.stream(word.units)
            .mapToDouble(unit -> of(Statistic.UNIT_LINKS, inSource, unit))
            .toArray());
  }

  private double probability(Counted given, Counted emitted) {
    double seen = counts.get(Statistic.PAIR.key(forward, given.word.stem, emitted.word.stem));
    double identical = given.word.stem == emitted.word.stem ? 1 : 0;
    double novelty = given.partners + 1;
    double asNewPartner = emitted.partnerShare * affinity(given, emitted);
    if (given.isNew && emitted.isNew) {
      asNewPartner *= NEW_WORD_AFFINITY;
    }
    return (seen + identical + novelty * Math.min(1, asNewPartner))
        / (given.opportunities + novelty);
  }

  /** How much more often than by chance the characters of two words have been linked. */
  private double affinity(Counted given, Counted emitted) {
    long[] from = given.word.units;
    long[] to = emitted.word.units;
    double sum = 0;
    for (int i = 0; i < from.length; i++) {
      for (int j = 0; j < to.length; j++) {
        double expected = given.unitLinks[i] * emitted.unitLinks[j] / allUnitLinks;
        double seen = counts.get(Statistic.UNIT_PAIR.key(forward, from[i], to[j]));
        sum += Math.min(MAX_AFFINITY, (seen + 0.02) / (expected + 0.02));
      }
    }
    return 0.5 + 0.5 * sum / (from.length * to.length);
  }

  private double unlinkedProbability(Word emitted) {
    return (of(Statistic.UNLINKED, !forward, emitted.stem) + UNLINKED_PRIOR)
        / (of(Statistic.OCCURRENCES, !forward, ALL) + UNSEEN_WORDS);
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
    return of(statistic, forward, word);
  }

  private double of(Statistic statistic, boolean inSource, long word) {
    return counts.get(statistic.key(inSource, word));
  }
}

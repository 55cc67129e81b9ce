package org.precedent.align;

import static org.precedent.align.Direction.NONE;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.precedent.text.SentencePair;

/**
 * A collapsed Gibbs sampler over the links of one direction (Östling and Tiedemann 2016). The only
 * state is one link for each emitted unit and the counts that those links imply. A step takes one
 * link out of the counts, draws it anew given all the others, and puts it back.
 */
final class Sampler {
  /** The factors that a sweep uses. Each stage gives the next a good place to start. */
  enum Stage {
    /** Which words translate which: IBM model 1. */
    LEXICAL,
    /** Also how far each link lands from the one before: the hidden Markov model. */
    JUMPS,
    /** Also how many links each word takes. */
    FERTILITY
  }

  /** How much likelier a link is when the opposite direction holds it too. */
  static final float AGREEMENT = 32;

  /**
   * The weight, beside the learnt jumps, of a jump to anywhere in the sentence. Without it the
   * sampler is so sure of the usual order that it misses most words that move.
   */
  static final float FREE_JUMPS = 0.08f;

  private static final float NULL_PRIOR = 0.15f;
  private static final float JUMP_PRIOR = 0.5f;

  private final Units given;
  private final Units emitted;
  private final boolean forward;
  private final Cooccurrences met;
  private final SplittableRandom random;
  private final short[] links;
  private final LexicalCounts lexicon;
  private final FertilityCounts fertilities;

  /** The count of jumps of each width is at {@link #noJump} plus the width. */
  private final int[] jumps;

  private final int noJump;
  private int jumpTotal;

  // The pair being resampled, by given position. The gain of a closed unit is 0.
  private final int[] types;
  private final int[] fertility;
  private final float[] gains;
  private final float[] cumulative;
  private int length;
  private float jumpFloor;

  // Its grid of co-occurrences, and how far apart two given and two emitted positions are in that.
  private int[] grid = {};
  private int givenStep;
  private int emittedStep;

  /** The links of the opposite direction, by given position. */
  private final short[] opposite;

  Sampler(
      Direction direction,
      Cooccurrences met,
      List<SentencePair> pairs,
      Priors priors,
      SplittableRandom random) {
    given = direction.given();
    emitted = direction.emitted();
    forward = direction.forward();
    this.met = met;
    this.random = random;
    links = direction.forcedLinks(pairs);
    lexicon = new LexicalCounts(direction, met, priors);
    fertilities = new FertilityCounts(given.typeCount());
    int longest = 0;
    for (int pair = 0; pair < pairs.size(); pair++) {
      longest = Math.max(longest, given.length(pair));
    }
    noJump = longest + 1;
    jumps = new int[2 * noJump + 1];
    types = new int[longest];
    fertility = new int[longest];
    gains = new float[longest];
    opposite = new short[longest];
    cumulative = new float[longest];
    for (int pair = 0; pair < pairs.size(); pair++) {
      linkAtRandom(pair);
    }
  }

  private void linkAtRandom(int pair) {
    load(pair);
    int previous = -1;
    for (int unit = emitted.starts[pair]; unit < emitted.starts[pair + 1]; unit++) {
      if (emitted.types[unit] != Units.CLOSED) {
        int link = length == 0 || random.nextDouble() < NULL_PRIOR ? NONE : random.nextInt(length);
        links[unit] = (short) (link == NONE || types[link] == Units.CLOSED ? NONE : link);
        countWords(emitted.types[unit], unit - emitted.starts[pair], links[unit], 1);
      }
      if (links[unit] != NONE) {
        countJump(links[unit] - previous, 1);
        previous = links[unit];
      }
    }
    countJump(length - previous, 1);
    load(pair);
    countFertilities(1);
  }

  /** Resamples every open link of the corpus once, in view of the opposite direction. */
  void sweep(Stage stage, Sampler other) {
    fertilities.updatePrior();
    for (int pair = 0; pair < emitted.starts.length - 1; pair++) {
      load(pair);
      System.arraycopy(other.links, given.starts[pair], opposite, 0, length);
      jumpFloor = JUMP_PRIOR + FREE_JUMPS * jumpTotal / (length + 1);
      countFertilities(-1);
      for (int position = 0; position < length; position++) {
        updateGain(position, stage);
      }
      resample(emitted.starts[pair], emitted.starts[pair + 1], stage);
      countFertilities(1);
    }
  }

  /** For each emitted unit, 1 plus the index of the given token that explains it, or 0. */
  byte[] sample() {
    byte[] sample = new byte[links.length];
    for (int pair = 0; pair < emitted.starts.length - 1; pair++) {
      for (int unit = emitted.starts[pair]; unit < emitted.starts[pair + 1]; unit++) {
        if (links[unit] != NONE) {
          sample[unit] = (byte) (1 + given.token(given.starts[pair] + links[unit]));
        }
      }
    }
    return sample;
  }

  private void load(int pair) {
    length = given.length(pair);
    grid = met.grid(pair);
    givenStep = forward ? emitted.length(pair) : 1;
    emittedStep = forward ? 1 : length;
    System.arraycopy(given.types, given.starts[pair], types, 0, length);
    Arrays.fill(fertility, 0, length, 0);
    for (int unit = emitted.starts[pair]; unit < emitted.starts[pair + 1]; unit++) {
      if (links[unit] != NONE) {
        fertility[links[unit]]++;
      }
    }
  }

  /** Jumps pass over unlinked units; they start before the sentence and end after it. */
  private void resample(int from, int to, Stage stage) {
    int previous = -1;
    int following = from;
    for (int unit = from; unit < to; unit++) {
      while (following < to && (following <= unit || links[following] == NONE)) {
        following++;
      }
      int next = following < to ? links[following] : length;
      int type = emitted.types[unit];
      if (type != Units.CLOSED) {
        countWords(type, unit - from, links[unit], -1);
        countPlace(links[unit], previous, next, stage, -1);
        links[unit] = (short) draw(type, unit - from, previous, next, stage);
        countWords(type, unit - from, links[unit], 1);
        countPlace(links[unit], previous, next, stage, 1);
      }
      if (links[unit] != NONE) {
        previous = links[unit];
      }
    }
  }

  private int draw(int type, int emittedPosition, int previous, int next, Stage stage) {
    boolean ordered = stage != Stage.LEXICAL;
    float sum = 0;
    int cell = emittedPosition * emittedStep;
    for (int position = 0; position < length; position++) {
      float weight = lexicon.probability(grid[cell], types[position]) * gains[position];
      cell += givenStep;
      if (opposite[position] == emittedPosition) {
        weight *= AGREEMENT;
      }
      sum += ordered ? weight * jump(position - previous) * jump(next - position) : weight;
      cumulative[position] = sum;
    }
    float unlinked = NULL_PRIOR * lexicon.unlinkedProbability(type);
    if (ordered) {
      // A link makes two jumps and its absence one, so one normaliser does not cancel.
      unlinked *= jump(next - previous) * (jumpTotal + JUMP_PRIOR * jumps.length);
    }
    double threshold = random.nextDouble() * (sum + unlinked);
    for (int position = 0; position < length; position++) {
      if (threshold < cumulative[position]) {
        return position;
      }
    }
    return NONE;
  }

  private void countWords(int type, int emittedPosition, int link, int change) {
    if (link == NONE) {
      lexicon.addUnlinked(type, change);
    } else {
      lexicon.add(grid[link * givenStep + emittedPosition * emittedStep], types[link], change);
    }
  }

  private void countPlace(int link, int previous, int next, Stage stage, int change) {
    if (link == NONE) {
      countJump(next - previous, change);
    } else {
      countJump(link - previous, change);
      countJump(next - link, change);
      fertility[link] += change;
      updateGain(link, stage);
    }
  }

  private void updateGain(int position, Stage stage) {
    if (types[position] == Units.CLOSED) {
      gains[position] = 0;
    } else {
      gains[position] =
          stage == Stage.FERTILITY ? fertilities.gain(types[position], fertility[position]) : 1;
    }
  }

  private void countFertilities(int change) {
    for (int position = 0; position < length; position++) {
      if (types[position] != Units.CLOSED) {
        fertilities.add(types[position], fertility[position], change);
      }
    }
  }

  private void countJump(int width, int change) {
    jumps[noJump + width] += change;
    jumpTotal += change;
  }

  private float jump(int width) {
    return jumps[noJump + width] + jumpFloor;
  }
}

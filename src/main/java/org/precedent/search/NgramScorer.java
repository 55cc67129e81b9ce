package org.precedent.search;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.List;
import org.precedent.lm.LanguageModel;

/**
 * All n-gram features of one sentence as a single automaton, built as it is walked. The search thus
 * keeps one int of state however many models there are, and a repeated step costs one look-up.
 *
 * <p>A walk from {@link #OPEN} is open while some model still remembers every word of it. Only the
 * words read up to that point can score differently once the words before them are known.
 */
public final class NgramScorer {
  /** The state before a string whose left context is not known yet. */
  public static final int OPEN = 0;

  /** The lowest bit of a state, which is set once its walk is no longer open. */
  private static final int CLOSED = 1;

  private final List<NgramFeature> listed;
  private final NgramFeature[] features;

  /** For each state: the state of each feature, then a bit for each that is still open. */
  private int[] tuples = new int[1024];

  private int size;

  private final LongMemo states = new LongMemo(256);
  private final LongMemo steps = new LongMemo(512);
  private final int[] tuple;
  private final int begin;

  /** With no features every walk stays open, so that hypotheses keep all their words. */
  public NgramScorer(List<NgramFeature> features) {
    this.features = features.toArray(new NgramFeature[0]);
    listed = features;
    tuple = new int[features.size() + 1];
    tuple[features.size()] = features.isEmpty() ? 1 : (1 << features.size()) - 1;
    intern();
    for (int index = 0; index < features.size(); index++) {
      tuple[index] = features.get(index).begin();
    }
    tuple[features.size()] = features.isEmpty() ? 1 : 0;
    begin = intern();
  }

  /** The state at the start of a sentence. */
  public int begin() {
    return begin;
  }

  List<NgramFeature> features() {
    return listed;
  }

  static boolean isOpen(int state) {
    return (state & CLOSED) == 0;
  }

  /** Where a state's tuple starts. */
  private static int row(int state) {
    return state >>> 1;
  }

  /** The weighted score of a word and the next state, joined by {@link LanguageModel#pack}. */
  public long step(int state, int word) {
    long key = (long) state << 32 | word;
    int slot = steps.slotOf(key);
    return steps.isFilled(slot) ? steps.value(slot) : steps.fill(slot, key, compute(state, word));
  }

  private long compute(int state, int word) {
    int row = row(state);
    int open = tuples[row + features.length];
    float score = 0;
    for (int index = 0; index < features.length; index++) {
      NgramFeature feature = features[index];
      int before = tuples[row + index];
      long step = feature.step(before, word);
      score += LanguageModel.score(step);
      tuple[index] = LanguageModel.state(step);
      if ((open >> index & 1) != 0
          && feature.length(tuple[index]) < feature.length(before) + feature.units(word)) {
        open &= ~(1 << index);
      }
    }
    tuple[features.length] = open;
    return LanguageModel.pack(score, intern());
  }

  private int intern() {
    long hash = 0;
    for (int value : tuple) {
      hash = HashCommon.mix(hash + value) + 1;
    }
    int slot = states.slotOf(hash);
    if (states.isFilled(slot)) {
      return (int) states.value(slot);
    }
    int state = size << 1 | (tuple[features.length] == 0 ? CLOSED : 0);
    tuples = IntArrays.grow(tuples, size + tuple.length);
    for (int value : tuple) {
      tuples[size++] = value;
    }
    return (int) states.fill(slot, hash, state);
  }

  /** The weighted score of ending the sentence. */
  public float end(int state) {
    float score = 0;
    for (int index = 0; index < features.length; index++) {
      score += features[index].end(tuples[row(state) + index]);
    }
    return score;
  }

  /** The score of a rule's words, with nothing known of its slots or surroundings. */
  public float estimate(int[] target) {
    float score = 0;
    int state = OPEN;
    for (int symbol : target) {
      long step = symbol < 0 ? LanguageModel.pack(0, OPEN) : step(state, symbol);
      score += LanguageModel.score(step);
      state = LanguageModel.state(step);
    }
    return score;
  }
}

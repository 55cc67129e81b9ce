package org.precedent.engine.tsc;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import org.precedent.corpus.Neighbour;
import org.precedent.corpus.StoredExample;
import org.precedent.lm.LanguageModel;
import org.precedent.search.Feature;
import org.precedent.search.Input;
import org.precedent.search.LongMemo;
import org.precedent.search.NgramFeature;
import org.precedent.search.TargetWords;
import org.precedent.search.Weights;

/**
 * Credits a translation for the character n-grams that it shares with the translations of the
 * nearest examples. Their n-grams form a trie with suffix links, whose nodes are the states.
 */
public final class Support implements NgramFeature {
  private static final int ORDER = 4;

  /** Stands for the start and the end of a sentence among the characters' hashes. */
  private static final int EDGE = 0;

  /** The kinds of credit: by the best near example that has an n-gram, the nearest, and all. */
  private static final int KINDS = 3;

  /** Single characters, pairs and longer n-grams each have their own feature. */
  private static final int LENGTHS = 3;

  private final Feature[][] kinds;
  private final Input input;
  private final TargetWords spellings;
  private final LongMemo children = new LongMemo(512);
  private final int[] suffixes;
  private final int[] lengths;
  private final int[] lastSeenIn;
  private final float[] credits;

  /** The weighted credit of each n-gram together with all its suffixes. */
  private final float[] scores;

  private int size = 1;

  /**
   * Builds the trie.
   *
   * @param kinds for each of the three kinds of credit, its features for single characters, pairs
   *     and longer n-grams. If three more follow, the background's examples earn those instead.
   */
  public Support(
      Input input,
      List<Neighbour> neighbours,
      TargetWords spellings,
      Weights weights,
      Feature[][] kinds) {
    this.kinds = kinds;
    this.input = input;
    this.spellings = spellings;
    int capacity = 1;
    double[] masses = new double[kinds.length];
    for (Neighbour neighbour : neighbours) {
      masses[firstKind(neighbour)] += vote(neighbour);
      capacity += 2 * ORDER;
      for (int token = 0; token < neighbour.example().targetLength(); token++) {
        capacity += ORDER * units(neighbour.example().targetWord(token));
      }
    }
    suffixes = new int[capacity];
    lengths = new int[capacity];
    lastSeenIn = new int[capacity];
    credits = new float[capacity * kinds.length];
    for (int rank = 0; rank < neighbours.size(); rank++) {
      Neighbour neighbour = neighbours.get(rank);
      boolean nearest = rank == 0 || firstKind(neighbours.get(rank - 1)) != firstKind(neighbour);
      add(neighbour, rank, nearest, (float) (vote(neighbour) / masses[firstKind(neighbour)]));
    }
    scores = new float[size];
    float[] byKind = new float[LENGTHS * kinds.length];
    for (int at = 0; at < byKind.length; at++) {
      byKind[at] = weights.of(kinds[at % kinds.length][at / kinds.length]);
    }
    for (int ngram = 1; ngram < size; ngram++) {
      scores[ngram] = scores[suffixes[ngram]];
      int row = (Math.min(lengths[ngram], LENGTHS) - 1) * kinds.length;
      for (int kind = 0; kind < kinds.length; kind++) {
        scores[ngram] += byKind[row + kind] * credits[ngram * kinds.length + kind];
      }
    }
  }

  /**
   * The features that the constructor takes, where an engine lists them in a row from {@code
   * first}.
   */
  public static Feature[][] kinds(Feature[] all, Feature first, boolean background) {
    Feature[][] kinds = new Feature[background ? 2 * KINDS : KINDS][];
    Arrays.setAll(
        kinds,
        kind ->
            Arrays.copyOfRange(all, first.ordinal() + 3 * kind, first.ordinal() + 3 * kind + 3));
    return kinds;
  }

  /** How much a near example counts beside the others. */
  public static float vote(Neighbour neighbour) {
    return neighbour.similarity() * neighbour.similarity();
  }

  private int feature(int kind, int ngram) {
    return kinds[kind][Math.min(lengths[ngram], LENGTHS) - 1].ordinal();
  }

  private int firstKind(Neighbour neighbour) {
    return kinds.length > KINDS && neighbour.example().isBackground() ? KINDS : 0;
  }

  private void add(Neighbour neighbour, int rank, boolean nearest, float share) {
    int first = firstKind(neighbour);
    StoredExample example = neighbour.example();
    int state = child(0, EDGE);
    for (int token = 0; token <= example.targetLength(); token++) {
      boolean end = token == example.targetLength();
      for (int unit : end ? new int[] {EDGE} : hashes(example.targetWord(token))) {
        state = child(shorten(state), unit);
        // An n-gram that this example has had already was credited with all its suffixes.
        for (int ngram = state;
            ngram != 0 && lastSeenIn[ngram] != rank + 1;
            ngram = suffixes[ngram]) {
          int row = ngram * kinds.length + first;
          if (neighbour.similarity() > credits[row]) {
            credits[row] = neighbour.similarity();
          }
          credits[row + 1] = nearest ? neighbour.similarity() : credits[row + 1];
          credits[row + 2] += share;
          lastSeenIn[ngram] = rank + 1;
        }
      }
    }
  }

  /** The n-gram that extends another by a unit. If it is new, it is added after its suffixes. */
  private int child(int parent, int unit) {
    int child = known(parent, unit);
    if (child == 0) {
      int suffix = parent == 0 ? 0 : child(suffixes[parent], unit);
      child = size++;
      suffixes[child] = suffix;
      lengths[child] = lengths[parent] + 1;
      long key = key(parent, unit);
      children.fill(children.slotOf(key), key, child);
    }
    return child;
  }

  /** The n-gram that extends another by a unit, or 0 if there is none. */
  private int known(int parent, int unit) {
    return (int) children.value(children.slotOf(key(parent, unit)));
  }

  private static long key(int parent, int unit) {
    return (long) unit << 32 | parent;
  }

  private int shorten(int ngram) {
    return lengths[ngram] == ORDER ? suffixes[ngram] : ngram;
  }

  /** The longest known n-gram that ends with a unit after a state. */
  private int follow(int state, int unit) {
    int context = state;
    int next = known(context, unit);
    while (next == 0 && context != 0) {
      context = suffixes[context];
      next = known(context, unit);
    }
    return next;
  }

  private int[] hashes(int word) {
    return spellings.spelling(word, input).hashes();
  }

  @Override
  public int begin() {
    return follow(0, EDGE);
  }

  @Override
  public long step(int start, int word) {
    float score = 0;
    int state = start;
    for (int unit : hashes(word)) {
      int ngram = follow(state, unit);
      score += scores[ngram];
      state = shorten(ngram);
    }
    return LanguageModel.pack(score, state);
  }

  @Override
  public float end(int state) {
    return scores[follow(state, EDGE)];
  }

  @Override
  public int length(int state) {
    return lengths[state];
  }

  @Override
  public int units(int word) {
    return hashes(word).length;
  }

  @Override
  public void addTo(float[] features, int[] words) {
    IntArrayList units = new IntArrayList();
    for (int word : words) {
      units.addElements(units.size(), hashes(word));
    }
    units.add(EDGE);
    int state = begin();
    for (int index = 0; index < units.size(); index++) {
      state = follow(shorten(state), units.getInt(index));
      for (int ngram = state; ngram != 0; ngram = suffixes[ngram]) {
        for (int kind = 0; kind < kinds.length; kind++) {
          features[feature(kind, ngram)] += credits[ngram * kinds.length + kind];
        }
      }
    }
  }
}

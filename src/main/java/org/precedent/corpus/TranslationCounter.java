package org.precedent.corpus;

import java.util.Arrays;
import java.util.List;
import org.precedent.corpus.Translations.Option;

/** Counts the fragments of a sample, to make {@link Translations}. */
public final class TranslationCounter {
  /** Fragments that agree seldom differ in their links, so only the first few are weighed. */
  private static final int WEIGHED = 4;

  private long[] keys;
  private Group[] groups;
  private int size;

  /** By fragment: its context, and the number of its group or -1. */
  private long[] contexts;

  private int[] chosen;
  private int fragments;
  private int borrowed;
  private int occurrences;
  private final float earlierTotal;

  /** The fragments that translate alike. */
  private static final class Group {
    Fragment best;
    float forward = Float.NEGATIVE_INFINITY;
    float backward;
    int count;
    int borrowed;
    float merit;
    int rank = -1;

    Group(Fragment first) {
      best = first;
    }

    void add(Fragment fragment, boolean background) {
      int own = count++ - borrowed;
      borrowed += background ? 1 : 0;
      if (background ? own == 0 && count <= WEIGHED : own < WEIGHED) {
        float itsForward = fragment.forwardWeight();
        float itsBackward = fragment.backwardWeight();
        // The team's example is cited wherever there is one.
        if (itsForward + itsBackward > forward + backward || (!background && own == 0)) {
          best = fragment;
          forward = itsForward;
          backward = itsBackward;
        }
      }
    }
  }

  /**
   * Goes on from an earlier sample, whose pruned translations stay pruned.
   *
   * @param expected about how many occurrences will be added
   */
  public TranslationCounter(Translations earlier, int expected) {
    size = earlier.size();
    keys = new long[size + expected + 1];
    groups = new Group[keys.length];
    for (int index = 0; index < size; index++) {
      Option option = earlier.option(index);
      Group group = new Group(option.fragment());
      group.forward = option.forwardWeight();
      group.backward = option.backwardWeight();
      group.count = option.count();
      group.borrowed = option.borrowed();
      groups[index] = group;
      keys[index] = option.fragment().translationKey();
    }
    fragments = earlier.fragments();
    contexts = Arrays.copyOf(earlier.contexts, fragments + expected + 1);
    chosen = new int[contexts.length];
    for (int fragment = 0; fragment < fragments; fragment++) {
      chosen[fragment] = earlier.chosen[fragment];
    }
    borrowed = earlier.borrowed();
    occurrences = earlier.occurrences();
    earlierTotal = earlier.total;
  }

  /** Adds one occurrence with the fragments that it gave, which may be none. */
  public void add(List<Fragment> cut, Translations.Describer describer) {
    add(cut, cut.isEmpty() ? 0 : describer.describe(cut.get(0)));
  }

  /** The same, given its context. */
  public void add(List<Fragment> cut, long context) {
    occurrences++;
    for (int index = 0; index < cut.size(); index++) {
      Fragment fragment = cut.get(index);
      boolean background = fragment.example().isBackground();
      int group = groupOf(fragment);
      groups[group].add(fragment, background);
      if (fragments == contexts.length) {
        contexts = Arrays.copyOf(contexts, 2 * fragments);
        chosen = Arrays.copyOf(chosen, 2 * fragments);
      }
      contexts[fragments] = context;
      chosen[fragments++] = group;
      borrowed += background ? 1 : 0;
    }
  }

  private int groupOf(Fragment fragment) {
    long key = fragment.translationKey();
    for (int group = 0; group < size; group++) {
      if (keys[group] == key) {
        return group;
      }
    }
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
      groups = Arrays.copyOf(groups, 2 * size);
    }
    keys[size] = key;
    groups[size] = new Group(fragment);
    return size++;
  }

  /**
   * Keeps the {@code limit} best translations, which is at most 127.
   *
   * @param total how many occurrences in the corpus the added ones stand for
   */
  public Translations build(int limit, float total) {
    Group[] best = best(Math.min(limit, size));
    Option[] options = new Option[best.length];
    for (int rank = 0; rank < best.length; rank++) {
      Group group = best[rank];
      group.rank = rank;
      options[rank] =
          new Option(group.best, group.count, group.borrowed, group.forward, group.backward);
    }
    byte[] ranks = new byte[fragments];
    for (int fragment = 0; fragment < fragments; fragment++) {
      ranks[fragment] = (byte) (chosen[fragment] < 0 ? -1 : groups[chosen[fragment]].rank);
    }
    return new Translations(
        options,
        borrowed,
        occurrences,
        earlierTotal + total,
        Arrays.copyOf(contexts, fragments),
        ranks);
  }

  /**
   * Like {@link #build}, for a sample of only those occurrences that can be cut out.
   *
   * @param sampled how many the sample has
   * @param coherence the share of all occurrences that can be cut out
   */
  public Translations buildFromShare(int limit, int sampled, float coherence) {
    int all = Math.round(sampled / coherence);
    occurrences += all - sampled;
    return build(limit, all);
  }

  /** Frequency decides; lexical weights order the many translations seen equally often. */
  private Group[] best(int count) {
    Group[] best = new Group[count];
    for (int number = 0; number < size; number++) {
      Group group = groups[number];
      group.merit =
          Translations.share(group.count, group.borrowed, fragments, borrowed) * fragments
              + (group.forward + group.backward) / 1000;
      for (int rank = Math.min(number, count); ; rank--) {
        boolean settled = rank == 0 || best[rank - 1].merit >= group.merit;
        if (rank < count) {
          best[rank] = settled ? group : best[rank - 1];
        }
        if (settled) {
          break;
        }
      }
    }
    return best;
  }
}

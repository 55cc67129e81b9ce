package org.precedent.corpus;

import java.util.Arrays;

/**
 * How a fragment's source maps to its target, apart from the example that it stands in. A source
 * symbol is written as its number among the words, or as {@code ~k} for gap k.
 *
 * @param target word ids, with {@code ~k} for the slot of gap k
 * @param links for each target symbol, the first source word that it is linked to, or -1
 * @param translations for each source word, the id of the first target word linked to it, or -1
 * @param inserted the number of target words without a link
 * @param wordSwaps the pairs of words, earlier and later, that the target has in the other order
 * @param gapSwaps the same, for the pairs that include a gap
 */
public record Layout(
    int[] target, int[] links, int[] translations, int inserted, int[] wordSwaps, int[] gapSwaps) {
  private static final int[] NONE = {};

  /** {@code slots} holds the first and last target token of each gap, 16 bits each. */
  static Layout of(Fragment fragment, int[] gaps, int[] slots) {
    StoredExample example = fragment.example();
    int[] target = fragment.targetTokens();
    int[] links = new int[target.length];
    int inserted = 0;
    for (int index = 0; index < target.length; index++) {
      links[index] = -1;
      int token = target[index];
      if (token >= 0) {
        int source = example.firstSourceOf(token);
        links[index] = source < 0 ? -1 : fragment.wordsBefore(source);
        inserted += source < 0 ? 1 : 0;
        target[index] = example.targetWord(token);
      }
    }
    int[] translations = new int[fragment.words()];
    // For each source symbol: its first target token, and itself.
    int[] places = new int[2 * (translations.length + slots.length)];
    for (int at = 0, word = 0, gap = 0, token = fragment.from(); at < places.length; at += 2) {
      if (gap < slots.length && gaps[2 * gap] == token) {
        places[at] = slots[gap] >>> 16;
        token = gaps[2 * gap + 1];
        places[at + 1] = ~gap++;
      } else {
        places[at] = example.firstTargetOf(token++);
        translations[word] = places[at] < 0 ? -1 : example.targetWord(places[at]);
        places[at + 1] = word++;
      }
    }
    return new Layout(
        target, links, translations, inserted, swaps(places, false), swaps(places, true));
  }

  private static int[] swaps(int[] places, boolean withGap) {
    int[] pairs = NONE;
    for (int later = 2; later < places.length; later += 2) {
      for (int earlier = 0; places[later] >= 0 && earlier < later; earlier += 2) {
        if (places[earlier] > places[later]
            && withGap == (places[earlier + 1] < 0 || places[later + 1] < 0)) {
          pairs = Arrays.copyOf(pairs, pairs.length + 2);
          pairs[pairs.length - 2] = places[earlier + 1];
          pairs[pairs.length - 1] = places[later + 1];
        }
      }
    }
    return pairs;
  }
}

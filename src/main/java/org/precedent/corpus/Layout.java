package org.precedent.corpus;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * How a fragment's source maps to its target, apart from the example that it stands in. A source
 * symbol is written as its number among the words, or as {@code ~k} for gap k.
 *
 * @param translations for each source word, the id of the first target word linked to it, or -1
 * @param inserted the number of target words without a link
 * @param wordSwaps the pairs of words, earlier and later, that the target has in the other order
 * @param gapSwaps the same, for the pairs that include a gap
 */
public record Layout(int[] translations, int inserted, int[] wordSwaps, int[] gapSwaps) {
  private static final int[] NONE = {};

  static Layout of(Fragment fragment, int[] gaps) {
    StoredExample example = fragment.example();
    int[] translations = new int[fragment.sourceTokens().length];
    int[] symbols = new int[translations.length + gaps.length / 2];
    int[] positions = new int[symbols.length];
    for (int symbol = 0, word = 0, gap = 0, token = fragment.from();
        token < fragment.to();
        symbol++) {
      if (2 * gap < gaps.length && gaps[2 * gap] == token) {
        positions[symbol] = example.targetSpan(token, gaps[2 * gap + 1]) >>> 16;
        token = gaps[2 * gap + 1];
        symbols[symbol] = ~gap++;
      } else {
        positions[symbol] = example.firstTargetOf(token++);
        translations[word] = positions[symbol] < 0 ? -1 : example.targetWord(positions[symbol]);
        symbols[symbol] = word++;
      }
    }
    int inserted = 0;
    for (int token : fragment.targetTokens()) {
      inserted += token >= 0 && example.firstSourceOf(token) < 0 ? 1 : 0;
    }
    return new Layout(
        translations, inserted, swaps(symbols, positions, false), swaps(symbols, positions, true));
  }

  private static int[] swaps(int[] symbols, int[] positions, boolean withGap) {
    IntArrayList pairs = new IntArrayList();
    for (int later = 1; later < symbols.length; later++) {
      for (int earlier = 0; positions[later] >= 0 && earlier < later; earlier++) {
        if (positions[earlier] > positions[later]
            && withGap == (symbols[earlier] < 0 || symbols[later] < 0)) {
          pairs.add(symbols[earlier]);
          pairs.add(symbols[later]);
        }
      }
    }
    return pairs.isEmpty() ? NONE : pairs.toIntArray();
  }
}

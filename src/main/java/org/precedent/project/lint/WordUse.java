package org.precedent.project.lint;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Which source words a language's translations use each of their words for. Two words go together
 * as far as they stand in the same entries, by the Dice coefficient.
 */
final class WordUse {
  /** The forms of a word are counted together under so many of its first letters. */
  private static final int PREFIX = 5;

  /** A frequent word is judged by an even sample of its entries. */
  private static final int SAMPLE = 200;

  /** Is added to the counts of both words, so that one or two entries prove little. */
  private static final int SMOOTHING = 4;

  /** Each word of the translations, with the source words of each entry that has it. */
  private final Map<String, List<Set<String>>> sourcesByWord = new HashMap<>();

  private final Map<String, Integer> sourceCounts = new HashMap<>();

  /**
   * How closely the other entries tie some words to a source word, from 0 to 1.
   *
   * @param here to the likeliest one that a given source has
   * @param elsewhere to the likeliest one that it lacks
   */
  record Support(double here, double elsewhere) {}

  WordUse(List<Reviewed> entries) {
    for (Reviewed entry : entries) {
      Set<String> source = prefixes(FoldedWords.of(entry.source()));
      source.forEach(word -> sourceCounts.merge(word, 1, Integer::sum));
      for (String word : prefixes(FoldedWords.of(entry.target()))) {
        sourcesByWord.computeIfAbsent(word, unused -> new ArrayList<>()).add(source);
      }
    }
  }

  /**
   * The support for some words in the translation of a source.
   *
   * @param entries how many entries have that source. They are no evidence for themselves
   */
  Support of(FoldedWords words, FoldedWords source, int entries) {
    Set<String> own = prefixes(source);
    double here = 0;
    double elsewhere = 0;
    for (String word : prefixes(words)) {
      List<Set<String>> others = sourcesByWord.getOrDefault(word, List.of());
      int step = 1 + others.size() / SAMPLE;
      int uses = 0;
      Map<String, Integer> together = new HashMap<>();
      for (int index = 0; index < others.size(); index += step) {
        if (!others.get(index).equals(own)) {
          uses += step;
          others.get(index).forEach(other -> together.merge(other, step, Integer::sum));
        }
      }
      for (Map.Entry<String, Integer> pair : together.entrySet()) {
        boolean isHere = own.contains(pair.getKey());
        int count = sourceCounts.getOrDefault(pair.getKey(), 0) - (isHere ? entries : 0);
        double dice = 2.0 * pair.getValue() / (uses + Math.max(count, pair.getValue()) + SMOOTHING);
        here = isHere ? Math.max(here, dice) : here;
        elsewhere = isHere ? elsewhere : Math.max(elsewhere, dice);
      }
    }
    return new Support(here, elsewhere);
  }

  private static Set<String> prefixes(FoldedWords text) {
    return text.words().stream()
        .map(word -> word.substring(0, Math.min(PREFIX, word.length())))
        .collect(Collectors.toUnmodifiableSet());
  }
}

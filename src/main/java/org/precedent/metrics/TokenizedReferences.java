package org.precedent.metrics;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.List;
import org.precedent.text.Language;

/** The references of a test set as numbered words. */
final class TokenizedReferences {
  private static final int UNKNOWN = -1;

  private final ScoringTokenizer tokenizer;
  private final Object2IntOpenHashMap<String> numbers = new Object2IntOpenHashMap<>();
  private final List<List<int[]>> sentences;
  private final String signature;

  TokenizedReferences(Language language, List<List<String>> references) {
    tokenizer = ScoringTokenizer.of(language);
    sentences = references.stream().map(texts -> texts.stream().map(this::learn).toList()).toList();
    signature = signature(references) + "|tok:" + tokenizer.label();
  }

  /** The part of a signature that all metrics share. */
  static String signature(List<List<String>> references) {
    List<Integer> sizes = references.stream().map(List::size).distinct().toList();
    if (sizes.contains(0)) {
      throw new IllegalArgumentException("every sentence needs a reference");
    }
    return "nrefs:" + (sizes.size() == 1 ? sizes.get(0).toString() : "var") + "|case:mixed";
  }

  String signature() {
    return signature;
  }

  /** For each sentence, the words of each of its references. */
  List<List<int[]>> sentences() {
    return sentences;
  }

  /** The words of a hypothesis. Those in no reference share a number that matches nothing. */
  int[] words(String hypothesis) {
    List<String> tokens = tokenizer.tokenize(hypothesis);
    int[] words = new int[tokens.size()];
    for (int i = 0; i < words.length; i++) {
      words[i] = number(tokens.get(i));
    }
    return words;
  }

  int number(String word) {
    return numbers.getOrDefault(word, UNKNOWN);
  }

  private int[] learn(String reference) {
    tokenizer.tokenize(reference).forEach(word -> numbers.putIfAbsent(word, numbers.size()));
    return words(reference);
  }
}

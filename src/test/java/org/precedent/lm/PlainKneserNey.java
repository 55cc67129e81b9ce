package org.precedent.lm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Interpolated modified Kneser-Ney straight from its formulas (Chen and Goodman 1998), with KenLM's
 * conventions for the ends of a sentence and for unknown words. It is slow, and easy to check.
 */
final class PlainKneserNey {
  private static final String BEGIN = "<s>";

  private final int order;

  /** The words that follow each context, with their adjusted counts. */
  private final Map<List<String>, Map<String, Integer>> followers = new HashMap<>();

  /** By the length of the context, how many n-grams have each adjusted count up to 4. */
  private final double[][] countsOfCounts;

  PlainKneserNey(int order, List<List<String>> sentences) {
    this.order = order;
    for (List<String> sentence : sentences) {
      List<String> words = padded(sentence);
      for (int at = 1; at < words.size(); at++) {
        count(context(words, at), words.get(at));
      }
    }
    countsOfCounts = new double[order][5];
    followers.forEach(
        (context, counts) ->
            counts.values().stream()
                .filter(count -> count <= 4)
                .forEach(count -> countsOfCounts[context.size()][count]++));
  }

  /** The natural logarithm of a sentence's probability. */
  double sentence(List<String> sentence) {
    List<String> words = padded(sentence);
    double sum = 0;
    for (int at = 1; at < words.size(); at++) {
      sum += Math.log(probability(context(words, at), words.get(at)));
    }
    return sum;
  }

  /** A shorter n-gram is counted once for each different word that comes before it. */
  private void count(List<String> context, String word) {
    int count =
        followers.computeIfAbsent(context, unused -> new HashMap<>()).merge(word, 1, Integer::sum);
    if (count == 1 && !context.isEmpty()) {
      count(context.subList(1, context.size()), word);
    }
  }

  private double probability(List<String> context, String word) {
    Map<String, Integer> counts = followers.get(context);
    double lower =
        context.isEmpty()
            ? 1.0 / (counts.size() + 1)
            : probability(context.subList(1, context.size()), word);
    if (counts == null) {
      return lower;
    }
    double total = 0;
    double freed = 0;
    for (int count : counts.values()) {
      total += count;
      freed += discount(context, count);
    }
    int count = counts.getOrDefault(word, 0);
    return (count - discount(context, count) + freed * lower) / total;
  }

  private double discount(List<String> context, int count) {
    double[] n = countsOfCounts[context.size()];
    int k = Math.min(count, 3);
    return k == 0 ? 0 : k - (k + 1) * n[1] / (n[1] + 2 * n[2]) * n[k + 1] / n[k];
  }

  private List<String> context(List<String> words, int at) {
    return words.subList(Math.max(0, at - order + 1), at);
  }

  private static List<String> padded(List<String> sentence) {
    List<String> words = new ArrayList<>(List.of(BEGIN));
    words.addAll(sentence);
    words.add("</s>");
    return words;
  }
}

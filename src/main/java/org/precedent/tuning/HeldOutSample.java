package org.precedent.tuning;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.precedent.corpus.Example;
import org.precedent.io.PrecedentException;

/**
 * Examples of a store that serve as a development set.
 *
 * @param ids the examples that must be hidden meanwhile: those drawn, and all others with the same
 *     source but for case and punctuation, which would give the answer away
 */
record HeldOutSample(DevelopmentSet sentences, IntSet ids) {
  private static final Pattern NOT_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");

  /** Shorter sources have few of the n-grams that BLEU counts, and longer ones are slow. */
  private static final int MIN_TOKENS = 5;

  private static final int MAX_TOKENS = 50;

  /**
   * Draws up to {@code size} sources, and at most a tenth, so that the rest still resembles the
   * store.
   */
  static HeldOutSample draw(Stream<Example> examples, int size, long seed) {
    Map<String, List<Example>> bySource =
        examples.collect(
            Collectors.groupingBy(HeldOutSample::wording, LinkedHashMap::new, Collectors.toList()));
    if (bySource.size() < 2) {
      throw new PrecedentException(
          "the store has too few examples to hold any out; import more, or give --source and --ref");
    }
    List<List<Example>> groups = new ArrayList<>(bySource.values());
    Collections.shuffle(groups, new Random(seed));
    groups.sort(Comparator.comparing(group -> !hasUsefulLength(group.get(0))));
    List<List<Example>> drawn = groups.subList(0, Math.max(1, Math.min(size, groups.size() / 10)));
    return new HeldOutSample(
        new DevelopmentSet(
            drawn.stream().map(group -> group.get(0).source().text()).toList(),
            drawn.stream().map(group -> List.of(group.get(0).target().text())).toList()),
        new IntOpenHashSet(drawn.stream().flatMap(List::stream).map(Example::id).toList()));
  }

  private static String wording(Example example) {
    return NOT_WORDS.matcher(example.source().text()).replaceAll("").toLowerCase(Locale.ROOT);
  }

  private static boolean hasUsefulLength(Example example) {
    return example.source().size() >= MIN_TOKENS && example.source().size() <= MAX_TOKENS;
  }
}

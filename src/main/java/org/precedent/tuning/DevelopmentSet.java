package org.precedent.tuning;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The sentences that weights are tuned on.
 *
 * @param references for each source, its one or more translations
 */
public record DevelopmentSet(List<String> sources, List<List<String>> references) {
  public DevelopmentSet {
    if (sources.size() != references.size()) {
      throw new IllegalArgumentException(
          sources.size() + " sources, but references for " + references.size());
    }
    sources = List.copyOf(sources);
    references = List.copyOf(references);
  }

  public int size() {
    return sources.size();
  }

  /** The sentences whose sources pass a test. */
  DevelopmentSet filter(Predicate<String> test) {
    List<Integer> kept =
        IntStream.range(0, size()).filter(i -> test.test(sources.get(i))).boxed().toList();
    return new DevelopmentSet(
        kept.stream().map(sources::get).toList(), kept.stream().map(references::get).toList());
  }
}

package org.precedent.corpus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import it.unimi.dsi.fastutil.ints.IntSet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.precedent.syntax.Binarizer;

class CorpusTest {
  @TempDir Path folder;

  private static Example flat(int id, String source, String target) {
    String leaves = source.replaceAll("(\\S+)", "(NN $1)");
    return TinyCorpus.example(id, "(NP " + leaves + ")", target, "0-0");
  }

  private static Example corrected(Example e, long revision) {
    return new Example(e.id(), e.source(), e.target(), e.tree(), e.alignment(), 1, revision);
  }

  private Corpus corpus(List<List<Example>> batches, int... removed) {
    List<Segment> segments = new ArrayList<>();
    for (List<Example> batch : batches) {
      Path file = folder.resolve("segment" + segments.size());
      Segment.write(file, 1, batch, segments);
      segments.add(Segment.open(file));
    }
    return new Corpus(segments, IntSet.of(removed));
  }

  @Test
  void givesBackAnExampleFromAnySegment() {
    Example mary = TinyCorpus.MARY;
    Example found =
        corpus(List.of(List.of(flat(7, "a friend", "朋友")), List.of(mary))).byId(1).get();
    assertThat(found)
        .isEqualTo(
            new Example(
                1,
                mary.source(),
                mary.target(),
                Binarizer.binarize(mary.tree()),
                mary.alignment(),
                1,
                0));
  }

  @Test
  void prefersTheNewestCorrectionAndHidesRemovedExamples() {
    Example first = flat(1, "open it", "甲");
    List<List<Example>> batches =
        List.of(
            List.of(first, corrected(flat(2, "open it", "乙"), 2), flat(3, "open it", "丙")),
            List.of(corrected(first, 3)));
    assertThat(corpus(batches).size()).isEqualTo(3);
    assertThat(corpus(batches).exact("open it").get().id()).isEqualTo(1);
    assertThat(corpus(batches, 1).exact("open it").get().id()).isEqualTo(2);
    Corpus emptied = corpus(batches, 1, 2, 3);
    assertThat(emptied.exact("open it")).isEmpty();
    assertThat(emptied.nearest(first.source(), 5)).isEmpty();
    assertThat(emptied.sample(new Pattern(emptied.vocabulary().id("open")), 10)).isEmpty();
  }

  @Test
  void ranksNeighboursByTheirRareWordsAndWordPairs() {
    Example query = flat(1, "the red door", "甲");
    List<Example> examples =
        List.of(query, flat(2, "the cat", "乙"), flat(3, "a red door", "丙"), flat(4, "no dog", "丁"));
    List<Neighbour> nearest = corpus(List.of(examples)).nearest(query.source(), 5);
    assertThat(nearest).extracting(n -> n.example().id()).containsExactly(1, 3, 2);
    assertThat(nearest.get(0).similarity()).isCloseTo(1, within(1e-5f));
  }

  @Test
  void findsThePatternsThatRegularExpressionsFind() {
    Random random = new Random(3);
    List<String> sources = IntStream.range(0, 150).mapToObj(i -> letters(random, 9)).toList();
    List<Example> examples =
        IntStream.range(0, sources.size())
            .mapToObj(i -> flat(i + 1, String.join(" ", sources.get(i).split("")), "甲"))
            .toList();
    Corpus corpus = corpus(List.of(examples.subList(0, 140), examples.subList(140, 150)));
    for (int trial = 0; trial < 300; trial++) {
      List<String> runs =
          IntStream.rangeClosed(0, random.nextInt(3)).mapToObj(i -> letters(random, 2)).toList();
      int[] symbols =
          String.join("_", runs)
              .chars()
              .map(c -> c == '_' ? Pattern.GAP : corpus.vocabulary().id(Character.toString(c)))
              .toArray();
      String regex = ".*" + String.join(".+", runs) + ".*";
      assertThat(
              corpus.sample(new Pattern(symbols), 5000).stream()
                  .map(o -> o.example().id())
                  .collect(Collectors.toSet()))
          .as(regex + Arrays.toString(symbols))
          .isEqualTo(
              IntStream.rangeClosed(1, sources.size())
                  .filter(id -> sources.get(id - 1).matches(regex))
                  .boxed()
                  .collect(Collectors.toSet()));
    }
  }

  private static String letters(Random random, int most) {
    return random
        .ints(1 + random.nextInt(most), 'a', 'f')
        .mapToObj(Character::toString)
        .collect(Collectors.joining());
  }
}

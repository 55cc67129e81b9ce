package org.precedent.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntSet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SurveyTest {
  private static final FragmentFinder.Limits LIMITS =
      new FragmentFinder.Limits(4, 2, 4, 6, 1, 20, 5);

  @TempDir Path folder;
  private final List<Segment> segments = new ArrayList<>();
  private final List<Integer> read = new ArrayList<>();

  /** Counts a word's occurrences, and notes which segments it had to read. */
  private final class Counting extends Survey<Pattern, Integer> {
    Counting(int... removed) {
      super(new Corpus(segments, IntSet.of(removed)), "counting", Integer.class, 0);
    }

    int count(String word) {
      int id = corpus.vocabulary().id(word);
      return find(new Pattern(id), id, id, corpus.segmentsWith(id));
    }

    @Override
    protected Integer extend(Integer earlier, Pattern word, int segment) {
      read.add(segment);
      return earlier + corpus.sample(word, 100, segment).size();
    }

    @Override
    protected int weigh(Integer result) {
      return 16;
    }
  }

  private static Example pair(int id, String source, String target) {
    String leaves = source.replaceAll("(\\S+)", "(NN $1)");
    return TinyCorpus.example(id, "(NP " + leaves + ")", target, "0-1 1-0");
  }

  private void append(List<Example> examples) {
    Path file = folder.resolve("segment" + segments.size());
    Segment.write(file, 1, examples, segments);
    segments.add(Segment.open(file));
  }

  @Test
  void aCorrectionCostsOnlyItsOwnSegment() {
    append(List.of(pair(1, "red door", "门 红"), pair(2, "red cat", "猫 红")));
    Counting before = new Counting();
    assertThat(List.of(before.count("red"), before.count("cat"))).containsExactly(2, 1);
    read.clear();
    append(List.of(pair(3, "red dog", "狗 红")));
    Counting after = new Counting();
    assertThat(List.of(after.count("red"), after.count("cat"))).containsExactly(3, 1);
    assertThat(read).containsExactly(1);
    assertThat(before.count("red")).isEqualTo(2);
  }

  @Test
  void aRemovedExampleIsGoneAtOnceAndCostsOnlyItsOwnWords() {
    append(List.of(pair(1, "red door", "门 红"), pair(2, "red cat", "猫 红")));
    Counting before = new Counting();
    assertThat(List.of(before.count("red"), before.count("cat"))).containsExactly(2, 1);
    read.clear();
    Counting after = new Counting(1);
    assertThat(after.count("cat")).isEqualTo(1);
    assertThat(read).isEmpty();
    assertThat(after.count("red")).isEqualTo(1);
    assertThat(before.count("red")).isEqualTo(2);
  }

  @Test
  void fragmentsDoNotDependOnWhatEarlierRevisionsLeft() {
    Random random = new Random(5);
    IntSet removed = IntSet.of();
    for (int batch = 0; batch < 6; batch++) {
      int first = 100 * batch + 1;
      append(
          IntStream.range(first, first + (batch == 0 ? 90 : 4))
              .mapToObj(id -> pair(id, words(random, "abc"), words(random, "甲乙丙")))
              .toList());
      removed = batch % 2 == 0 ? removed : IntSet.of(1 + random.nextInt(90), first);
      List<Segment> reopened =
          IntStream.rangeClosed(0, batch)
              .mapToObj(number -> Segment.open(folder.resolve("segment" + number)))
              .toList();
      assertThat(fragments(new Corpus(segments, removed)))
          .isNotEmpty()
          .isEqualTo(fragments(new Corpus(reopened, removed)));
    }
  }

  @Test
  void differentTargetsHaveDifferentKeysWhateverTheirPatterns() {
    Random random = new Random(7);
    append(
        IntStream.rangeClosed(1, 60)
            .mapToObj(id -> pair(id, words(random, "abc"), words(random, "甲乙丙")))
            .toList());
    Map<Long, int[]> targets = new HashMap<>();
    for (StoredExample example : new Corpus(segments, IntSet.of()).examples().toList()) {
      for (int token = 0; token < 2; token++) {
        for (OuterGaps outer : OuterGaps.values()) {
          for (Fragment fragment : new Occurrence(example, new int[] {token}).cut(outer, 1)) {
            assertThat(targets.computeIfAbsent(fragment.translationKey(), key -> fragment.target()))
                .isEqualTo(fragment.target());
          }
        }
      }
    }
    assertThat(targets).hasSize(9);
  }

  private static String words(Random random, String letters) {
    return letters.charAt(random.nextInt(3)) + " " + letters.charAt(random.nextInt(3));
  }

  private static List<String> fragments(Corpus corpus) {
    List<String> found = new ArrayList<>();
    int[] input = corpus.vocabulary().ids(List.of("a", "b", "c", "a"));
    for (Placement placement : new FragmentFinder(corpus, LIMITS).placements(input)) {
      for (Translations sample : placement.samples()) {
        for (Translations.Option option : sample.options()) {
          found.add(option.fragment().example().id() + ":" + option.count() + "/" + sample.scale());
        }
      }
    }
    return found;
  }
}

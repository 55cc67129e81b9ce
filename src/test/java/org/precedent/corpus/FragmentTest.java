package org.precedent.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FragmentTest {
  @TempDir Path folder;

  private List<String> cut(Example example, int from, int to, int slack, int... gaps) {
    Corpus corpus = TinyCorpus.of(folder, example).corpus();
    Vocabulary.Extension vocabulary = new Vocabulary.Extension(corpus.vocabulary());
    return Fragment.cut(corpus.at(0), from, to, gaps, slack).stream()
        .map(fragment -> TinyCorpus.text(fragment.target(), vocabulary))
        .toList();
  }

  @Test
  void cutsThePapersWholeVerbPhrase() {
    assertThat(cut(TinyCorpus.MARY, 1, 7, 2)).containsExactly("从 她 朋友 那里 借 了 一 本 书");
  }

  @Test
  void cutsThePapersVerbPhraseWithTwoSubstitutionNodes() {
    assertThat(cut(TinyCorpus.MARY, 1, 7, 2, 2, 4, 5, 7)).containsExactly("从 [2] 那里 借 了 [1]");
  }

  @Test
  void attachesUnlinkedWordsEitherWay() {
    assertThat(cut(TinyCorpus.MARY, 1, 2, 2)).containsExactly("借", "借 了", "那里 借", "那里 借 了");
  }

  @Test
  void refusesSpansWhoseTargetHasLinksToOtherWords() {
    assertThat(cut(TinyCorpus.MARY, 0, 2, 2)).isEmpty();
    assertThat(cut(TinyCorpus.MARY, 0, 8, 2, 3, 5)).isEmpty();
  }

  @Test
  void refusesPlaceholdersThatAreNotLinkedToTheirTwin() {
    Example crossed = TinyCorpus.example(1, "(VP (VB open) (NN %s))", "打开 %s", "0-1 1-0");
    assertThat(cut(crossed, 0, 1, 0)).isEmpty();
    assertThat(cut(crossed, 1, 2, 0)).isEmpty();
    assertThat(cut(crossed, 0, 2, 0)).isEmpty();
  }

  @Test
  void tellsApartTranslationsThatOnlySwapPlaceholders() {
    String tree = "(NP (NN %s) (IN of) (NN %s))";
    Corpus corpus =
        TinyCorpus.of(
                folder,
                TinyCorpus.example(1, tree, "%s 的 %s", "0-0 1-1 2-2"),
                TinyCorpus.example(2, tree, "%2$s 的 %1$s", "0-2 1-1 2-0"))
            .corpus();
    Fragment straight = Fragment.cut(corpus.at(0), 0, 3, 0).get(0);
    Fragment swapped = Fragment.cut(corpus.at(1), 0, 3, 0).get(0);
    assertThat(swapped.target()).isEqualTo(straight.target());
    assertThat(swapped.translationKey()).isNotEqualTo(straight.translationKey());
  }
}
